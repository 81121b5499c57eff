package org.panetherm.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.panetherm.diff.Designs.change;
import static org.panetherm.diff.Designs.changes;
import static org.panetherm.diff.Designs.edited;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.text.Text;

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
        List.of(
            change(
                "Glazing G, pane 1, spectrum \"data.csv\"",
                Text.spaced(
                    ChangeText.TRANSMITTANCE, ChangeText.AT_WAVELENGTH.of("550 nm", 0.8, 0.6)))),
        changes(comparison));
    assertEquals(EffectText.GLAZING.of("G"), comparison.effects().get(0).subjectText());
    String respelt = edited(SPECTRUM, "0.8,", "0.800,", "\n", "\r\n");
    assertEquals(List.of(), changes(compare(design, SPECTRUM, respelt)));
  }

  @Test
  void aWeatherFileIsComparedByItsLines() throws Exception {
    String design = Designs.WHOLE + "climate Year { weather \"data.csv\" site Darmstadt }";
    String place = "Climate Year, weather \"data.csv\"";
    assertEquals(
        List.of(
            change(
                ChangeText.LINE.of(place, 5),
                ChangeText.STEP.of(
                    "'2020-03-01T03:00+01:00,5,0,0'", "'2020-03-01T03:00+01:00,-2,0,0'"))),
        changes(compare(design, WEATHER, edited(WEATHER, "03:00+01:00,5", "03:00+01:00,-2"))));
    assertEquals(
        List.of(change(place, ChangeText.LINES_DIFFER.of(24, 25, 2, 25))),
        changes(compare(design, WEATHER, edited(WEATHER, ",5,", ",6,"))));
    assertEquals(List.of(), changes(compare(design, WEATHER, edited(WEATHER, "\n", "\r\n"))));
  }

  private static final String FACADE =
      edited(Designs.WHOLE, "facing S, W", "schedule \"data.csv\"")
          + edited(Designs.GLAZING, "Triple", "Dark", "9 % treatment toughened", "30 %");

  private static final String SCHEDULE =
      "position,glazing,width [mm],facing\n007,Triple,1000,S\nB,Triple,1250,E\nC,Triple,900,W\n";

  @Test
  void aScheduleIsComparedByItsPositions() throws Exception {
    Comparison comparison =
        compare(FACADE, SCHEDULE, edited(SCHEDULE, "007,Triple,1000", "007,Dark,1100", "C,", "D,"));
    Function<String, Text> place =
        name -> ChangeText.POSITION.of("Check Study, schedule \"data.csv\"", name);
    List<Text> added =
        List.of(
            Text.spaced(ChangeText.GLAZING, "Triple"),
            Text.spaced(ChangeText.WIDTH, "900 mm"),
            Text.spaced(ChangeText.FACING, "W"));
    assertEquals(
        List.of(
            change(place.apply("007"), ChangeText.VALUE.of(ChangeText.GLAZING, "Triple", "Dark")),
            change(place.apply("007"), ChangeText.VALUE.of(ChangeText.WIDTH, "1000 mm", "1100 mm")),
            change(place.apply("D"), ChangeText.ADDED_AS.of(added)),
            change(place.apply("C"), ChangeText.REMOVED.of())),
        changes(comparison));
    assertEquals(
        Stream.of("Study/007", "Study/D", "Study/C").map(EffectText.CHECK::of).toList(),
        comparison.effects().stream().map(Effect::subjectText).toList());
    assertEquals(1, comparison.failedChecks());
  }

  @Test
  void aScheduleInAnotherOrderLanguageAndUnitIsNoChange() throws Exception {
    String german =
        "Breite [m];Pos;Verglasung;Ausrichtung\n0,9;C;triple;270\n1,25;B;Triple;O\n1;007;Triple;Süd\n";
    Comparison comparison = compare(FACADE, SCHEDULE, german);
    assertEquals(List.of(), comparison.changes());
    assertEquals(List.of(), comparison.effects());
  }

  @Test
  void anImportedGlazingThatOnlyAScheduleNamesIsCompared() throws Exception {
    String far = edited(Designs.GLAZING, "Triple", "Far");
    for (String side : List.of("a/", "b/")) {
      designs.write(side + "main.glaz", "import \"far.glaz\"\n" + FACADE);
      designs.write(side + "data.csv", edited(SCHEDULE, "B,Triple", "B,Far"));
    }
    designs.write("a/far.glaz", far);
    designs.write("b/far.glaz", edited(far, "absorptance 4", "absorptance 6"));
    Comparison comparison = designs.compare("a/main.glaz", "b/main.glaz");
    assertEquals(
        List.of(change("Glazing Far, pane 3", ChangeText.VALUE.of("absorptance", "4 %", "6 %"))),
        changes(comparison));
    assertEquals(
        List.of(EffectText.CHECK.of("Study/B")),
        comparison.effects().stream().map(Effect::subjectText).toList());
  }
}
