package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.analysis.ExportChoice;
import org.panetherm.stress.spatial.Snapshot;

/**
 * CalculiX, an independent program, solves exported decks. Its results are read as their comments
 * say.
 */
class CalculixTest {
  private static final double TOLERANCE = 0.01;

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"method 3D steady", "method 2D steady", "method 2D transient"})
  void calculixMeetsOurTemperaturesAndEdgeStresses(String properties)
      throws IOException, InterruptedException {
    // In 2D the outer panes peak beside a step in temperature, where the two programs' elements
    // differ by over 1 %.
    compare(
        ExportCommandTest.study(directory, "facing SW " + properties),
        properties.contains("3D") ? List.of(0, 1, 2) : List.of(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "window Gable  shadow horizontal 200 mm  method 3D steady | 1",
        "window Drilled  shadow horizontal 200 mm  method 3D steady | 2",
        "module Thin  method 2D steady | 3"
      })
  void calculixMeetsOurPlatesOfTriangles(String check, int peaks)
      throws IOException, InterruptedException {
    Path file = ExportCommandTest.shapes(directory, "climate Frost " + check);
    List<Snapshot.Gauge> ours =
        solve(file).freePanes().stream().flatMap(pane -> pane.peaks().stream()).toList();
    assertEquals(peaks, ours.size());
    List<MatchResult> terms =
        all(
            "node (\\d+): (\\S+) \\* vx \\+ (\\S+) \\* vy - (\\S+) \\* temperature",
            read(directory, "inp"));
    String printed = read(directory, "dat");
    for (int peak = 0; peak < peaks; peak++) {
      double theirs = 0;
      for (MatchResult term : terms.subList(3 * peak, 3 * peak + 3)) {
        String node = "(?m)^ +" + term.group(1);
        MatchResult moved = all(node + " +(\\S+) +(\\S+) +\\S+ *$", printed).get(0);
        theirs +=
            number(term, 2) * number(moved, 1)
                + number(term, 3) * number(moved, 2)
                - number(term, 4) * number(all(node + " +(\\S+) *$", printed).get(0), 1);
      }
      // CalculiX makes a thin wedge of each triangle, and treats its temperature in its own way.
      assertEquals(theirs, ours.get(peak).value() / 1e6, 0.02 * theirs, "peak " + peak);
    }
  }

  private static double number(MatchResult match, int group) {
    return Double.parseDouble(match.group(group));
  }

  /** Has CalculiX solve the deck of a file in its folder. */
  private static Snapshot solve(Path file) throws IOException, InterruptedException {
    Path folder = file.getParent();
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> new File(bin, "ccx").canExecute()),
        "needs ccx");
    Run run = Run.of("export", file, "--format", "inp", "-o", folder.resolve("job.inp"));
    assertEquals(0, run.status(), run.err());
    new ProcessBuilder("ccx", "job")
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("job.log").toFile())
        .start()
        .waitFor();
    assertTrue(read(folder, "log").contains("Job finished"), read(folder, "log"));

    return Run.ENGINE.export().apply(file, ExportChoice.GOVERNING).snapshot().orElseThrow();
  }

  /** Compares all temperatures and some panes. */
  static void compare(Path file, List<Integer> panes) throws IOException, InterruptedException {
    Path folder = file.getParent();
    Snapshot ours = solve(file);
    double[] temperatures = ours.body().temperatures();
    var range = Arrays.stream(temperatures).summaryStatistics();
    String fields = read(folder, "frd");
    List<MatchResult> nodal =
        all("(?m)^ -1(.{10})(.{12})$", fields.substring(fields.indexOf("NDTEMP")));
    for (int node = 0; node < temperatures.length; node++) {
      assertEquals(node + 1, Integer.parseInt(nodal.get(node).group(1).strip()));
      // The zero of the scale is arbitrary, so the share is one of the model's range.
      assertEquals(
          Double.parseDouble(nodal.get(node).group(2)),
          temperatures[node],
          TOLERANCE * (range.getMax() - range.getMin()));
    }

    List<MatchResult> terms =
        all("node (\\d+): (\\S+) \\* v([xy]) - (\\S+) \\* temperature", read(folder, "inp"));
    assertEquals(3 * ours.plates().size(), terms.size());
    for (int pane : panes) {
      double theirs = 0;
      for (MatchResult term : terms.subList(3 * pane, 3 * pane + 3)) {
        theirs += evaluate(term, read(folder, "dat"));
      }
      double own = ours.plates().get(pane).edgeStress().value() / 1e6;

      assertEquals(theirs, own, TOLERANCE * theirs, "pane " + (pane + 1));
    }
  }

  private static double evaluate(MatchResult term, String printed) {
    String node = "(?m)^ +" + term.group(1);
    String moved =
        all(node + " +(\\S+) +(\\S+) +\\S+ *$", printed)
            .get(0)
            .group(term.group(3).equals("x") ? 1 : 2);
    String temperature = all(node + " +(\\S+) *$", printed).get(0).group(1);
    return Double.parseDouble(term.group(2)) * Double.parseDouble(moved)
        - Double.parseDouble(term.group(4)) * Double.parseDouble(temperature);
  }

  private static List<MatchResult> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static String read(Path folder, String extension) throws IOException {
    return Files.readString(folder.resolve("job." + extension));
  }
}
