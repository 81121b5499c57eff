import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.mwe2.language.Mwe2StandaloneSetup;
import org.eclipse.emf.mwe2.launch.runtime.Mwe2Runner;

/**
 * Runs Generate.mwe2 unless the generated code already stems from the present inputs. Unlike
 * Mwe2Launcher, it never ends with status 0 after a failure.
 */
final class Generate {
  private static final Path WORKFLOW = Path.of("Generate.mwe2");
  private static final Path MODEL = Path.of("../../bundles/org.panetherm.model");
  private static final Path LANGUAGE = Path.of("../../bundles/org.panetherm.dsl");

  /** Each stamp lies among the code that it vouches for, so they are deleted together. */
  private static final List<Path> STAMPS =
      List.of(MODEL.resolve("src-gen/inputs.sha256"), LANGUAGE.resolve("src-gen/inputs.sha256"));

  /**
   * It warns that this module is no Eclipse project. A logger that nothing holds loses its level.
   */
  private static final Logger SETUP = Logger.getLogger("org.eclipse.emf.mwe.utils");

  private Generate() {}

  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    String digest = digestOfInputs();
    if (isStamped(digest)) {
      System.out.println("The generated code is up to date.");
      return;
    }
    for (Path stamp : STAMPS) {
      Files.deleteIfExists(stamp);
    }
    SETUP.setLevel(Level.SEVERE);
    new Mwe2StandaloneSetup()
        .createInjectorAndDoEMFRegistration()
        .getInstance(Mwe2Runner.class)
        .run(URI.createFileURI(WORKFLOW.toAbsolutePath().toString()), Map.of());
    for (Path stamp : STAMPS) {
      Files.writeString(stamp, digest);
    }
  }

  private static boolean isStamped(String digest) throws IOException {
    for (Path stamp : STAMPS) {
      if (!Files.exists(stamp) || !Files.readString(stamp).equals(digest)) {
        return false;
      }
    }
    return true;
  }

  private static String digestOfInputs() throws IOException, NoSuchAlgorithmException {
    // The POM names the versions of the generators.
    List<Path> inputs = new ArrayList<>(List.of(WORKFLOW, Path.of("pom.xml")));
    inputs.addAll(files(MODEL.resolve("model"), ".*\\.(ecore|genmodel)"));
    // EMF lets a generated class give way to a hand-written one.
    inputs.addAll(files(MODEL.resolve("src"), ".*\\.java"));
    inputs.addAll(files(LANGUAGE.resolve("src"), ".*\\.xtext"));
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (Path input : inputs) {
      digest.update(Files.readAllBytes(input));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static List<Path> files(Path folder, String pattern) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.getFileName().toString().matches(pattern)).sorted().toList();
    }
  }
}
