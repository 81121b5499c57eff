package org.panetherm.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.panetherm.diff.Designs.changes;
import static org.panetherm.diff.Designs.edited;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changes that lie in the files that a design names. */
class DataFilesTest {
  private static final String SPECTRUM =
      IntStream.rangeClosed(6, 50)
          .mapToObj(step -> 50 * step + ",0.8,0.07,0.07\n")
          .collect(
              Collectors.joining(
                  "", "wavelength [nm],transmittance,reflectance front,reflectance back\n", ""));

  private static final String WEATHER =
      IntStream.range(0, 24)
          .mapToObj(hour -> String.format(Locale.ROOT, "2020-03-01T%02d:00+01:00,5,0,0\n", hour))
          .collect(Collectors.joining("", "time,temp_air,ghi,dhi\n", ""));

  private Designs designs;

  @BeforeEach
  void start(@TempDir Path folder) {
    designs = new Designs(folder);
  }

  private Comparison compare(String design, String older, String newer) throws Exception {
    designs.write("a/main.glaz", design);
    designs.write("b/main.glaz", design);
    designs.write("a/data.csv", older);
    designs.write("b/data.csv", newer);
    Comparison comparison = designs.compare("a", "b");
    assertFalse(comparison.hasErrors(), comparison.messages().toString());
    return comparison;
  }

  @Test
  void aSpectrumIsComparedByItsNumbers() throws Exception {
    String design = "glazing G { pane 4 mm { spectrum \"data.csv\" } }";
    Comparison comparison = compare(design, SPECTRUM, edited(SPECTRUM, "\n550,0.8,", "\n550,0.6,"));
    assertEquals(
        List.of("Glazing G, pane 1, spectrum \"data.csv\": transmittance at 550 nm: 0.8 to 0.6"),
        changes(comparison));
    assertEquals("Glazing G", comparison.effects().get(0).subject());
    String respelt = edited(SPECTRUM, "0.8,", "0.800,", "\n", "\r\n");
    assertEquals(List.of(), changes(compare(design, SPECTRUM, respelt)));
  }

  @Test
  void aWeatherFileIsComparedByItsLines() throws Exception {
    String design = Designs.WHOLE + "climate Year { weather \"data.csv\" site Darmstadt }";
    assertEquals(
        List.of(
            "Climate Year, weather \"data.csv\", line 5:"
                + " '2020-03-01T03:00+01:00,5,0,0' to '2020-03-01T03:00+01:00,-2,0,0'"),
        changes(compare(design, WEATHER, edited(WEATHER, "03:00+01:00,5", "03:00+01:00,-2"))));
    assertEquals(
        List.of(
            "Climate Year, weather \"data.csv\": 24 of 25 lines differ, between lines 2 and 25"),
        changes(compare(design, WEATHER, edited(WEATHER, ",5,", ",6,"))));
    assertEquals(List.of(), changes(compare(design, WEATHER, edited(WEATHER, "\n", "\r\n"))));
  }
}
