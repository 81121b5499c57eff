package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.analysis.Snippet.assertSays;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.dsl.Finding;
import org.panetherm.text.Message;
import org.panetherm.text.Text;

/** Tilted glass, and shadows from sizes, as a user writes them. */
class PlacementTest {
  private static String file(String inWindow, String inCheck) {
    return """
        site D { latitude 49.86 °  longitude 8.68 ° }
        climate K { irradiance 900 W/m²  outdoor 20 °C }
        glazing G {
          pane 4 mm { absorptance 60 %% }
          gap 30 mm { argon 90 %% }
          pane 4 mm { absorptance 0 %% }
          spacer WarmEdge
        }
        window W { glazing G  size 1 m x 1 m  frame Timber { absorptance 0 %% }  %s }
        check C { window W  %s }
        """
        .formatted(inWindow, inCheck);
  }

  private static Map<String, Double> figures(String inWindow, String inCheck) {
    return Snippet.figures(Snippet.check(file(inWindow, inCheck)));
  }

  private static double figure(Map<String, Double> figures, String end) {
    return figures.entrySet().stream()
        .filter(one -> one.getKey().endsWith(end))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  @Test
  void aRightAngleIsAFacade() {
    assertEquals(figures("", "site D"), figures("tilt 90 °", "site D"));
  }

  @ParameterizedTest
  @CsvSource({"1D steady", "1D transient", "2D steady", "3D steady"})
  void aHotPaneAboveAStillGapKeepsMoreOfItsHeat(String method) {
    String check = "climate K  accuracy draft  surfaces { inside 7.7 W/(m² K) }  method " + method;
    String centre = "pane 1|zone2_temperature";
    assertTrue(
        figure(figures("tilt 0 °", check), centre) > figure(figures("", check), centre) + 0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tilt 30 ° | site D | climate-error.tilt-outside-grid; 30",
        "tilt 100 ° | climate K | quantity.out-of-range; 90",
        "tilt 30 ° | climate K  method NF-DTU-39 steady | placement.method-only-vertical",
        "reveal { depth 0.2 m } | climate K  method 2D steady | placement.no-sun-position",
        "reveal { } | site D | definition.property-missing; input.depth",
        "tilt 90 ° | site D  method 2D steady  shadow cast | modelling.nothing-casts",
        "reveal { depth 0.2 m } | site D  method 2D steady  shadow cast 20 mm | modelling.cast-with-options",
        "reveal { depth 0.2 m } | site D  method 2D steady  shadow cast, L, cast | modelling.cast-twice",
        "fin left { depth 1 m }  fin left { depth 2 m } | site D | placement.fin-twice"
      })
  void whatIsNotModelledIsRefused(String inWindow, String inCheck, String message) {
    Outcome outcome = Snippet.check(file(inWindow, inCheck));
    assertTrue(outcome.hasErrors());
    assertSays(message, Snippet.texts(outcome));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tilt 59 ° | climate K | placement.tilt-near-coefficient-step",
        "tilt 60 ° | climate K | placement.tilt-near-coefficient-step",
        "tilt 60 ° | climate K  surfaces { inside 7 W/(m² K) } |",
        "tilt 45 ° | climate K |",
        "tilt 89 ° | climate K | placement.tilt-near-gas-step",
        "tilt 90 ° | site D  facing 359 ° | placement.facing-near-step; facing.n",
        "tilt 90 ° | site D  facing 180 °, 200 ° |"
      })
  void aStepOfASourceIsNamedNearIt(String inWindow, String inCheck, String words) {
    List<Text> steps =
        Snippet.check(file(inWindow, inCheck)).findings().stream()
            .map(Finding::text)
            .filter(one -> one instanceof Message said && said.key().matches("placement\\..*-step"))
            .toList();
    assertEquals(words == null ? 0 : 1, steps.size(), steps.toString());
    steps.forEach(one -> assertSays(words, one));
  }

  @Test
  void onlyStillAirMayLieBesideTiltedGlass() {
    String text =
        file(
                "tilt 20 °  blind inside { transmittance 10 %  reflectance 30 %  distance 50 mm }",
                "climate K")
            .replaceAll(
                "(?<=mm \\{ )absorptance \\d+ %", "solar { transmittance 80 %  reflectance 8 % }");
    assertEquals(List.of(), Snippet.check(text).findings());
    assertSays(
        "placement.tilted-air-flow",
        Snippet.texts(Snippet.check(text.replace("50 mm", "50 mm  openings 20 mm"))));
  }

  @Test
  void theShadowOfAResultIsThatOfItsSun() {
    Map<String, Double> cast =
        figures(
            "overhang { depth 0.5 m }",
            "site D  facing S  situation cold  method 3D steady  accuracy draft  shadow cast");
    double depth =
        0.5
            * Math.tan(Math.toRadians(figure(cast, "pane 1|shadow_sun_elevation")))
            / -Math.cos(Math.toRadians(figure(cast, "pane 1|shadow_sun_azimuth")));
    assertEquals(depth, figure(cast, "pane 1|shaded_share"), 0.001);
    Map<String, Double> stated =
        figures(
            "",
            "site D  facing S  situation cold  method 3D steady  accuracy draft  shadow horizontal "
                + Math.round(1000 * depth)
                + " mm");
    assertEquals(figure(stated, "pane 1|edge_stress"), figure(cast, "pane 1|edge_stress"), 0.01);
  }

  @Test
  void aDeepOverhangLowersTheStressOnlyUnderItsOwnShadowAlone() {
    String check = "site D  facing S  situation warm  method 2D transient  accuracy draft";
    String roof = "overhang { depth 3 m }";
    double open = figure(figures("", check), "pane 1|edge_stress");
    assertTrue(figure(figures(roof, check + "  shadow cast"), "pane 1|edge_stress") < 0.6 * open);
    assertEquals(open, figure(figures(roof, check), "pane 1|edge_stress"));
    assertEquals(
        open, figure(figures(roof, check + "  shadow cast, horizontal"), "pane 1|edge_stress"));
  }
}
