package org.panetherm.evidence.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Generates the validation page, or checks that it is up to date. Runs in the project's folder. */
public final class Validate {
  private static final Path TOPICS = Path.of("releng/org.panetherm.evidence/validation");
  private static final Path CONDUCTION_CASES = Path.of("../shared/reference/fem");
  private static final Path OPTICAL_CASES = Path.of("../shared/reference/optics");
  private static final Path ROOM_CASES = Path.of("../shared/reference/vdi6007");
  private static final Path MODULE_STUDY = Path.of("examples/bipv-study");
  private static final Path BREAKAGES = Path.of("examples/breakages");
  private static final Path BUILD_UPS =
      Path.of("bundles/org.panetherm.dsl/src/org/panetherm/dsl/library/glazings.glaz");
  private static final Path PAGE = Path.of("docs/validation.md");

  private Validate() {}

  /** The topics, in the order of the page and of its misses: stresses come early. */
  private static List<Section> sections() throws IOException, InterruptedException {
    Results buildUps = Results.ofCheck(BUILD_UPS);
    return List.of(
        topic("steady-1d", check("steady-1d")),
        topic("day-profile", DayProfile.results()),
        topic("finite-elements", check("finite-elements")),
        topic("studies", StressPlanes.results(check("studies"))),
        topic("bipv", Results.ofCheck(MODULE_STUDY).byCheck()),
        new Breakages(Results.ofCheck(BREAKAGES)).section(TOPICS.resolve("breakages")),
        topic("chamber", check("chamber")),
        topic("conduction", ConductionCases.results(CONDUCTION_CASES)),
        topic("u-values", check("u-values").or(buildUps)),
        topic("optics", check("optics").or(buildUps)),
        topic(
            "peers",
            check("peers")
                .or(WinCalcOptics.results(OPTICAL_CASES))
                .or(WoodFrame.results(CONDUCTION_CASES))),
        SolarCases.section(TOPICS.resolve("solar")),
        topic("clear-sky", ClearSkyCases.results()),
        RoomCases.section(TOPICS.resolve("room"), ROOM_CASES),
        topic("room-sheet", RoomSheet.results(ROOM_CASES)),
        topic("surroundings", SurroundingsCases.results(check("surroundings"))));
  }

  private static Section topic(String name, Results results) throws IOException {
    return Section.read(TOPICS.resolve(name), results);
  }

  /** What the command line calculates from the .glaz files in a topic's folder. */
  private static Results check(String topic) throws IOException, InterruptedException {
    return Results.ofCheck(TOPICS.resolve(topic));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    boolean checkOnly = List.of(args).equals(List.of("--check"));
    if (args.length > 0 && !checkOnly) {
      System.err.println("Usage: releng/validate [--check]");
      System.exit(2);
    }
    List<Section> sections = sections();
    write(
        PAGE,
        String.join("\n", part("introduction"), Page.summary(sections), part("left-out")),
        checkOnly);
    write(
        PAGE.resolveSibling(Page.TABLES), part("tables") + "\n" + Page.tables(sections), checkOnly);
  }

  private static String part(String name) throws IOException {
    return Files.readString(TOPICS.resolve(name + ".md"));
  }

  private static void write(Path file, String page, boolean checkOnly) throws IOException {
    if (!checkOnly) {
      Files.writeString(file, page);
      System.err.println("Wrote " + file);
    } else if (!Files.exists(file) || !Files.readString(file).equals(page)) {
      System.err.println(file + " is out of date. Run releng/validate and read the difference.");
      System.exit(1);
    }
  }
}
