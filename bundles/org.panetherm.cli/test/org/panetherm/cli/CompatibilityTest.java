package org.panetherm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.StoredResults;
import org.panetherm.model.results.SubjectResult;

/** What a release offered still works. The expected values are that release's own output. */
class CompatibilityTest {
  private static final String RELEASES = "org.panetherm.cli.Release#all";
  private static final Path DSL = Release.ROOT.resolve("bundles/org.panetherm.dsl/src");

  @TempDir Path out;

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsFilesGiveTheSameQuantitiesAndStresses(Release release) throws IOException {
    String csv = output(release, "check glaz --format csv");
    Set<String> quantities = new TreeSet<>();
    Map<String, Double> stresses = new TreeMap<>();
    for (String line : csv.lines().skip(1).toList()) {
      String[] row = line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1);
      quantities.add("quantity %s: %s [%s]".formatted(row[1], row[5], row[7]));
      quantities.addAll(List.of("facing [" + row[2] + "]", "situation [" + row[3] + "]"));
      quantities.add("part [" + row[4] + "]");
      if (row[5].matches("edge_stress|design_strength|u_value")) {
        String file = Path.of(row[8]).getFileName().toString();
        String key = String.join(", ", file, row[0], row[1], row[4], row[5]);
        stresses.merge(key, Double.parseDouble(row[6]), Math::max);
      }
    }
    quantities.addAll(Shapes.ofCsv("check", csv));
    for (String call : List.of("climate 50 9", "study glaz/studies.glaz")) {
      quantities.addAll(Shapes.ofCsv(call.split(" ")[0], output(release, call + " --format csv")));
    }
    release.assertStillOffered("csv.txt", quantities);
    List<String> values = new ArrayList<>();
    stresses.forEach((key, value) -> values.add(key + " = " + value));
    for (String line : release.pinned("values.txt", values)) {
      String[] sides = line.split(" = ");
      double then = Double.parseDouble(sides[1]);
      assertEquals(then, stresses.getOrDefault(sides[0], Double.NaN), 0.01 * Math.abs(then), line);
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsKeywordsAndLibraryNamesRemain(Release release) throws IOException {
    String grammar = text(DSL, ".xtext").replaceAll("(?m)^terminal.*", "");
    Set<String> names = found("'([a-z][a-z-]*)'", grammar);
    if (release.isBeingPinned()) {
      Set<String> unused = new TreeSet<>(names);
      String files = text(release.file("glaz"), ".glaz").replaceAll("//.*|\"[^\"\n]*\"", "");
      unused.removeAll(found("([\\w-]+)", files));
      assertEquals(Set.of(), unused, "No file of the release uses these keywords");
    }
    names.addAll(found("(?m)^([a-z]+ \\S+) \\{", text(DSL, ".glaz")));
    release.assertStillOffered("names.txt", names);
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsStoredResultsOpenWhole(Release release) throws Exception {
    for (String name : List.of("darmstadt", "facade", "further", "language", "weather")) {
      Path file = release.file("stored/" + name + ".glaz.xmi");
      if (release.isBeingPinned() && !Files.exists(file)) {
        var outcome = Analysis.create().check(release.file("glaz/" + name + ".glaz"));
        Files.createDirectories(file.getParent());
        Files.write(file, StoredResults.of(outcome).toXmi());
      }
      byte[] then = Files.readAllBytes(file);
      Iterator<String> now = Shapes.ofXml(open(file).toXmi()).iterator();
      for (String fact : Shapes.ofXml(then)) {
        boolean kept = fact.matches("[^=]*@(formatVersion|xmlns).*");
        while (!kept && now.hasNext()) {
          kept = now.next().equals(fact);
        }
        assertTrue(kept, () -> file + " loses " + fact);
      }
    }
    SubjectResult study =
        open(release.file("stored/darmstadt.glaz.xmi")).lastOfCheck("Study").orElseThrow();
    // The limit of annealed glass by EN 16612, as the README shows it.
    assertEquals(11.6, study.getPanes().get(0).getVerdict().getDesignStrength(), 0.05);
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsFieldsAndSheetsRemain(Release release) throws Exception {
    Set<String> fields = new TreeSet<>();
    for (String call :
        List.of(
            "check glaz --verbose --format json",
            "study glaz/studies.glaz --format json",
            "advise glaz/darmstadt-annealed.glaz --format json")) {
      fields.addAll(Shapes.ofJson(call.split(" ")[0], output(release, call)));
    }
    String failing = "check glaz/darmstadt-annealed.glaz --format ";
    fields.addAll(Shapes.ofJson("sarif", output(release, failing + "sarif")));
    Shapes.ofXml(output(release, failing + "junit").getBytes(UTF_8))
        .forEach(fact -> fields.add("junit " + fact.substring(0, fact.indexOf('='))));
    for (String name : List.of("facade", "darmstadt")) {
      output(release, "check glaz/%s.glaz --format xlsx -o OUT/%1$s.xlsx".formatted(name));
      fields.addAll(Shapes.ofXlsx("xlsx " + name, out.resolve(name + ".xlsx")));
    }
    release.assertStillOffered("fields.txt", fields);
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsCommandsAndFlagsRemain(Release release) throws IOException {
    Set<String> flags = new TreeSet<>();
    for (String command : found("(?m)^  ([a-z]+)  ", Run.of("--help").out())) {
      String help = Run.of(command, "--help").out();
      for (String names : found("(?m)^ {2,6}((?:-\\w, )?--?[\\w-]+)", help)) {
        Stream.of(names.split(", ")).forEach(flag -> flags.add(command + " " + flag));
      }
    }
    release.assertStillOffered("flags.txt", flags);
    for (String line : Files.readAllLines(release.file("calls.txt"))) {
      Run run = run(release, line.substring(2));
      assertEquals(line.charAt(0) - '0', run.status(), line + "\n" + run.err());
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsExtensionPointsRemain(Release release) throws IOException {
    Set<String> points = new TreeSet<>();
    for (String name : List.of("org.panetherm.analysis", "org.panetherm.report")) {
      Path bundle = Release.ROOT.resolve("bundles").resolve(name);
      String plugin = Files.readString(bundle.resolve("plugin.xml"));
      for (String id : found("<extension-point\\s+id=\"(\\w+)\"", plugin)) {
        String schema = Files.readString(bundle.resolve("schema/" + id + ".exsd"));
        found("<((?:element|attribute) name=\"\\w+\")", schema)
            .forEach(part -> points.add(name + "." + id + " " + part));
      }
    }
    release.assertStillOffered("extension-points.txt", points);
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsApiRemainsAndDemandsNoMoreOfImplementers(Release release) throws Exception {
    Set<String> api = Signatures.ofApi();
    Set<String> then = Set.copyOf(release.pinned("api.txt", api));
    List<String> broken = new ArrayList<>();
    then.stream()
        .filter(line -> !api.contains(line) && !line.contains(Signatures.DEMANDS))
        .forEach(line -> broken.add("gone: " + line));
    api.stream()
        .filter(line -> line.contains(Signatures.DEMANDS) && !then.contains(line))
        .filter(line -> then.contains(line.split(" ")[0] + " is open"))
        .forEach(line -> broken.add("needs a default: " + line));
    assertEquals(List.of(), broken);
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsCompiledPluginRuns(Release release) {
    Run list = run(release, "extensions --plugins plugin/");
    assertEquals(0, list.status(), list.out());
    String table = output(release, "check --plugins plugin/ plugin/sample.glaz --format markdown");
    // 30 MPa / 1.25
    assertTrue(table.contains("| 24.0 MPa | passed |"), table);
  }

  private static StoredResults open(Path file) throws IOException {
    return StoredResults.fromXmi(Files.readAllBytes(file))
        .orElseThrow(() -> new AssertionError(file + " does not open."));
  }

  private String output(Release release, String call) {
    Run run = run(release, call);
    assertFalse(run.status() > 1, call + "\n" + run.err());
    return run.out();
  }

  private Run run(Release release, String call) {
    return Run.of(
        Stream.of(call.split(" "))
            .map(word -> word.matches("glaz.*|plugin/.*") ? release.file(word).toString() : word)
            .map(word -> word.startsWith("OUT/") ? out.resolve(word.substring(4)) : word)
            .toArray());
  }

  private static String text(Path folder, String ending) throws IOException {
    var text = new StringBuilder();
    for (Path file : Release.files(folder, ending)) {
      text.append(Files.readString(file)).append('\n');
    }
    return text.toString();
  }

  private static Set<String> found(String pattern, String text) {
    Set<String> found = new TreeSet<>();
    Pattern.compile(pattern).matcher(text).results().forEach(match -> found.add(match.group(1)));
    return found;
  }
}
