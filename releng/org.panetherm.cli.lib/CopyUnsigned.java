import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Copies jars without their signatures: class data sharing skips the classes of a signed jar. */
final class CopyUnsigned {
  private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

  private CopyUnsigned() {}

  /** Takes the folder of the jars, then the folder whose jars the copies replace. */
  public static void main(String[] args) throws IOException {
    Path lib = Files.createDirectories(Path.of(args[1]));
    for (Path old : jars(lib)) {
      Files.delete(old);
    }
    for (Path jar : jars(Path.of(args[0]))) {
      copy(jar, lib.resolve(jar.getFileName()));
    }
  }

  private static List<Path> jars(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (var in = new JarFile(from.toFile(), false)) {
      if (in.stream().anyMatch(entry -> SIGNATURE.matcher(entry.getName()).matches())) {
        unsign(in, to);
      } else {
        Files.copy(from, to);
      }
    }
  }

  private static void unsign(JarFile in, Path to) throws IOException {
    try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : Collections.list(in.entries())) {
        if (SIGNATURE.matcher(entry.getName()).matches()) {
          continue;
        }
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTime(entry.getTime());
        out.putNextEntry(copy);
        if (entry.getName().equals(JarFile.MANIFEST_NAME)) {
          // It holds a digest of each class, and Java would read them all at each start.
          Manifest manifest = in.getManifest();
          manifest.getEntries().clear();
          manifest.write(out);
        } else {
          in.getInputStream(entry).transferTo(out);
        }
      }
    }
  }
}
