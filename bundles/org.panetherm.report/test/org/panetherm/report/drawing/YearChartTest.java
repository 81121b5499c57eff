package org.panetherm.report.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.CaseResult;

/** Dark days at 15 °C, with one cold hour on 10 April 2023 and no rows for 5 June. */
class YearChartTest {
  @TempDir Path folder;

  private CaseResult result(int days) throws IOException {
    var rows = new StringBuilder("time (UTC),global,diffuse,temperature\n");
    for (int hour = 0; hour < 24 * days; hour++) {
      LocalDateTime time = LocalDateTime.of(2023, 3, 1, 0, 0).plusHours(hour);
      if (time.getMonthValue() != 6 || time.getDayOfMonth() != 5) {
        rows.append(
            time + ",0,0," + (time.equals(LocalDateTime.of(2023, 4, 10, 6, 0)) ? -20 : 15) + "\n");
      }
    }
    Files.writeString(folder.resolve("w.csv"), rows);
    Path file =
        Files.writeString(
            folder.resolve("main.glaz"),
            """
            site S { latitude 50 ° longitude 9 ° }
            climate K { weather "w.csv" site S }
            glazing G { pane 6 mm { absorptance 45 % } }
            window W { glazing G size 1 m x 1 m frame Timber }
            check C { window W climate K facing S method 1D transient }
            """);
    return Scenes.ANALYSIS.check(file).results().getSubjects().stream()
        .filter(subject -> subject.getName().equals("C"))
        .findFirst()
        .orElseThrow()
        .getCases()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({"365, ' 2023', 2023 to 2024", "800, '', highest of 2023 to 2025"})
  void marksTheWorstMomentAndTheGap(int days, String year, String caption) throws IOException {
    Drawing drawing = Drawings.year(result(days), ResultPart.pane(1), 1000, 500, Locale.ENGLISH);
    String words = Scenes.words(drawing);
    assertTrue(words.contains(caption) && words.contains("on 10 Apr 2023 at 06:00"), words);
    assertTrue(
        Scenes.labels(drawing)
            .containsAll(
                List.of("Jan", "Dec", "12:00", "MPa", DrawingText.WITHOUT_WEATHER.of().english())),
        words);
    double[] ring =
        Scenes.shapes(drawing, Shape.Line.class).stream()
            .filter(line -> line.colour() == Sheet.ALARM)
            .findFirst()
            .orElseThrow()
            .points();
    String underRing = drawing.probe().at(ring[0], (ring[1] + ring[25]) / 2 - 1).orElseThrow();
    assertTrue(underRing.startsWith("10 Apr" + year + ", 06:00 to 07:00: up to"), underRing);
    assertEquals(
        List.of("5 Jun" + year),
        Scenes.probes(drawing, 250).stream()
            .filter(said -> said.endsWith("no weather"))
            .map(said -> said.split(",")[0])
            .distinct()
            .toList());
  }

  @Test
  void aNarrowMapLosesNoPeak() throws IOException {
    CaseResult result = result(365);
    for (int width = 260; width < 266; width++) {
      int[] map =
          Scenes.shapes(
                  Drawings.year(result, ResultPart.pane(1), width, 300, Locale.ENGLISH),
                  Shape.Raster.class)
              .stream()
              .filter(raster -> raster.width() > 100)
              .reduce((below, above) -> above)
              .orElseThrow()
              .pixels();
      assertTrue(
          IntStream.of(map).anyMatch(pixel -> pixel == MapQuantity.STRESS.pixel(1)), width + " px");
    }
  }
}
