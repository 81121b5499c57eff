package org.panetherm.evidence.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;

/** Generates the validation page, or checks that it is up to date. Runs in the project's folder. */
public final class Validate {
  private static final Path TOPICS = Path.of("releng/org.panetherm.evidence/validation");
  private static final Path CONDUCTION_CASES = Path.of("../shared/reference/fem");
  private static final Path ROOM_CASES = Path.of("../shared/reference/vdi6007");
  private static final Path MODULE_STUDY = Path.of("examples/bipv-study");
  private static final Path BREAKAGES = Path.of("examples/breakages");
  private static final Path BUILD_UPS =
      Path.of("bundles/org.panetherm.dsl/src/org/panetherm/dsl/library/glazings.glaz");
  private static final Path PAGE = Path.of("docs/validation.md");

  private Validate() {}

  /** The topics, in the order of the page. */
  private static List<Section> sections() throws IOException, InterruptedException {
    return List.of(
        checked("steady-1d"),
        Section.read(TOPICS.resolve("day-profile"), DayProfile.results()),
        SolarCases.section(TOPICS.resolve("solar")),
        Section.read(TOPICS.resolve("clear-sky"), ClearSkyCases.results()),
        Section.read(
            TOPICS.resolve("surroundings"),
            SurroundingsCases.results(Results.ofCheck(TOPICS.resolve("surroundings")))),
        checked("finite-elements"),
        Section.read(TOPICS.resolve("bipv"), Results.ofCheck(MODULE_STUDY).byCheck()),
        Section.read(TOPICS.resolve("conduction"), ConductionCases.results(CONDUCTION_CASES)),
        checked("u-values"),
        optics(),
        RoomCases.section(TOPICS.resolve("room"), ROOM_CASES),
        new Breakages(Results.ofCheck(BREAKAGES)).section(TOPICS.resolve("breakages")));
  }

  /** From the topic's own files, and from the library's build-ups. */
  private static Section optics() throws IOException, InterruptedException {
    Path folder = TOPICS.resolve("optics");
    var values = new HashMap<>(Results.ofCheck(folder).values());
    values.putAll(Results.ofCheck(BUILD_UPS).values());
    return Section.read(folder, new Results(values));
  }

  /** A topic whose results the command line calculates from the .glaz files in its folder. */
  private static Section checked(String topic) throws IOException, InterruptedException {
    Path folder = TOPICS.resolve(topic);
    return Section.read(folder, Results.ofCheck(folder));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    boolean checkOnly = List.of(args).equals(List.of("--check"));
    if (args.length > 0 && !checkOnly) {
      System.err.println("Usage: releng/validate [--check]");
      System.exit(2);
    }
    String page = Page.render(Files.readString(TOPICS.resolve("introduction.md")), sections());
    if (!checkOnly) {
      Files.writeString(PAGE, page);
      System.err.println("Wrote " + PAGE);
    } else if (!Files.exists(PAGE) || !Files.readString(PAGE).equals(page)) {
      System.err.println(PAGE + " is out of date. Run releng/validate and read the difference.");
      System.exit(1);
    }
  }
}
