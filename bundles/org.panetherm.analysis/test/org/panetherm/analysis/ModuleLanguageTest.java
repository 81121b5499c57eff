package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.analysis.Snippet.assertSays;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.check.CheckReader;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.module.ModuleReader;
import org.panetherm.dsl.Finding;
import org.panetherm.glazing.EdgeFinish;
import org.panetherm.glazing.Treatment;
import org.panetherm.glazing.VentilatedGap;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.Absorption;
import org.panetherm.stress.bipv.BackFrame;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;

/** Modules, from their text to their results. */
class ModuleLanguageTest {
  private static final String CELLS = "cells 3 x 2 { size 150 mm x 160 mm margin 20 mm x 30 mm }";
  private static final String VALID =
      """
      climate Noon { irradiance 1000 W/m² outdoor -10 °C }
      glazing Unit { pane 4 mm gap 16 mm pane 4 mm { absorptance 9 % } spacer WarmEdge }
      glazing Single { pane 4 mm { absorptance 9 % } }
      window W { glazing Single size 1 m x 1 m }
      module M {
        size 600 mm x 400 mm
        front glass 4 mm
        encapsulant 1 mm
        back glass 3 mm
        cells 3 x 2 { size 150 mm x 160 mm margin 20 mm x 30 mm }
      }
      check C { module M climate Noon accuracy draft }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cells 3 | cells 4 | 4 | module-check.cells-too-wide; 40
          3 x 2 | 3 x 3 | 3 | module-check.cells-too-high; 140
          cells 3 | cells 2.5 | 2.5 | module-check.cells-not-whole
          encapsulant 1 mm | encapsulant 0.15 mm | encapsulant 0.15 mm | module-check.encapsulant-too-thin
          back glass 3 mm | "" | module M | module-check.no-back
          back glass 3 mm | back glass 3 mm back foil 1 mm | foil 1 mm | module-check.two-backs
          back glass 3 mm | back glass 3 mm back glass 4 mm | back | syntax.given-twice
          CELLS | "" | module M | module-check.no-absorber
          CELLS | CELLS thin film { margin 1 cm x 1 cm } | thin film | module-check.two-absorbers
          CELLS | thin film { margin 1 cm x 20 cm } | 20 cm | module-check.margin-too-wide; 200
          back glass 3 mm~  CELLS | back foil 1 mm thin film { margin 1 cm x 1 cm substrate } | substrate | module-check.substrate-on-foil
          glass 3 mm | glass 3 mm { heat-soaked } | heat-soaked | module-check.heat-soaked-not-toughened
          glass 3 mm | glass 3 mm { material EVA } | EVA | definition.glass-not-elastic
          glass 3 mm | glass 3 mm frame { wall 20 mm } | 20 mm | module-check.wall-too-thick
          glass 3 mm | glass 3 mm frame { width 200 mm } | 200 mm | module-check.frame-too-wide
          glass 3 mm | glass 3 mm sensor distance 30 cm | 30 cm | module-check.sensor-beyond-middle; 200
          module M climate | climate | check C | check-rule.no-specimen
          module M climate | window W module M climate | M | check-rule.two-specimens
          draft | draft method 1D steady | 1D steady | check-rule.method-not-for-modules
          draft | draft method NF-DTU-39 steady | NF-DTU-39 steady | check-rule.method-not-for-modules
          draft | draft shadow horizontal 400 mm | 400 mm | modelling.shadow-too-deep; 400
          draft | draft indoor 20 °C | indoor 20 °C | setup.only-with-room
          draft | draft gas properties fixed | fixed | setup.only-with-room
          draft | draft surfaces { outside 9 W/m²K } | 9 W/m²K | setup.outside-of-module
          draft | draft surfaces { inside 9 W/m²K } | 9 W/m²K | setup.inside-without-unit
          draft | draft mounting insulating Unit surfaces { back 9 W/m²K } | 9 W/m²K | setup.back-of-unit
          draft | draft mounting ventilated { gap 5 cm height 3 m } surfaces { back 9 W/m²K } | 9 W/m²K | setup.back-of-facade
          draft | draft mounting ventilated { gap 5 cm height 3 m openings 6 cm } | 6 cm | setup.openings-too-wide; 50
          draft | draft mounting ventilated { gap 5 cm height 0.3 m } | 0.3 m | setup.gap-too-low; 400
          draft | draft mounting ventilated { height 3 m } | ventilated | definition.property-missing; input.gap
          draft | draft mounting insulating Single | insulating Single | setup.unit-of-one-pane
          module M climate | module GlassFoil mounting insulating Unit climate | insulating Unit | setup.module-unfit-for-unit
          module M climate | window W operation open-circuit climate | open-circuit | setup.only-for-modules
          module M climate | window W mounting free climate | free | setup.only-for-modules
          module M climate | window W surfaces { front 9 W/m²K } climate | 9 W/m²K | setup.front-of-window
          """)
  void mistakeIsToldAtItsPlace(String piece, String wrong, String place, String message) {
    String text =
        with(piece.replace("CELLS", CELLS).replace('~', '\n'), wrong.replace("CELLS", CELLS));
    List<Finding> errors =
        Snippet.check(text).findings().stream().filter(Finding::isError).toList();
    assertEquals(1, errors.size(), errors.toString());
    Finding error = errors.get(0);
    assertSays(message, error.text());
    assertTrue(text.startsWith(place, error.offset()), error.toString());
  }

  @Test
  void defaultsAreTheDrafts() {
    String stated =
        "draft method 2D steady shadow double-diagonal shade share 0 % operation open-circuit mounting free"
            + " surfaces { front 10.5 W/m²K back 4 W/m²K edge 4 W/m²K }";
    assertEquals(
        Snippet.figures(Snippet.check(with("draft", stated))),
        Snippet.figures(Snippet.check(VALID)));
  }

  /** Closed form: with no shadow and no loss at the edge, T = T_air + a E / (h_front + h_back). */
  @ParameterizedTest
  @CsvSource({"open-circuit, 30", "mpp, 20"})
  void evenFilmHasTheTemperatureOfItsBalance(String operation, double expected) {
    String text =
        with(CELLS, "thin film { margin 0 mm x 0 mm } absorptance 80 % efficiency 20 %")
            .replace(
                "draft",
                "draft shadow none surfaces { front 12 W/m²K back 8 W/m²K edge 0 W/m²K } operation "
                    + operation);
    assertEquals(expected, Snippet.value(subject(text).getCases().get(0), "max_temperature"), 1e-3);
  }

  @Test
  void eachGlassHasItsOwnVerdictAndElement() {
    SubjectResult result =
        subject(
            with("glass 4 mm", "glass 4 mm { treatment toughened }")
                .replace("draft", "draft resistance DIN18008"));
    var module = ((Check) result.getElement()).getModule();
    assertSame(module.getFrontGlass(), result.getPanes().get(0).getElement());
    assertSame(module.getBackGlass(), result.getPanes().get(1).getElement());
    // DIN 18008: 120 / 1.5, and 0.8 · 0.4 · 45 / 1.8.
    assertEquals(80, result.getPanes().get(0).getVerdict().getDesignStrength(), 1e-9);
    assertEquals(8, result.getPanes().get(1).getVerdict().getDesignStrength(), 1e-9);
  }

  @Test
  void everyPropertyReachesItsRecord() {
    Check check =
        (Check)
            subject(
                    with(
                            "back glass 3 mm",
                            "back glass 3 mm { treatment heat-strengthened edge polished enamelled } clear absorptance 7 % absorptance 90 % efficiency 15 %"
                                + " frame { width 30 mm depth 35 mm wall 1 mm material Steel adhesive 4 mm { material EPDM } absorptance 50 % }")
                        .replace(
                            "draft",
                            "draft shade share 5 % mounting ventilated { gap 50 mm height 3 m openings 20 mm emissivity 0.5 }"))
                .getElement();
    PvModule module = ModuleReader.read(check.getModule());
    var back = module.plies().get(1);
    assertEquals(
        List.of(0.003, Treatment.HEAT_STRENGTHENED, EdgeFinish.POLISHED, true),
        List.of(back.thickness(), back.treatment(), back.edge(), back.enamelled()));
    var cells = (Absorber.Cells) module.absorber();
    assertEquals(
        new Absorber.Cells(3, 2, 0.15, 0.16, 0.02, 0.03, 0.18e-3, cells.material()), cells);
    assertEquals(new Absorption(0.9, 0.07, 0.15), module.absorption());
    BackFrame frame = module.frame().orElseThrow();
    assertEquals(
        List.of(0.03, 0.035, 0.001, "Steel", 0.004, "EPDM", 0.5),
        List.of(
            frame.width(),
            frame.depth(),
            frame.wall(),
            frame.material().name(),
            frame.adhesive().thickness(),
            frame.adhesive().material().name(),
            frame.absorptance()));
    ModuleConditions conditions = new CheckReader(check, Catalogue.builtIn()).moduleConditions();
    assertEquals(
        new Mounting.Ventilated(new VentilatedGap(0.05, 3, 0.02, 0.02), 0.5),
        conditions.mounting());
    assertEquals(0.05, conditions.shadeShare());
  }

  @Test
  void unitNeedsNoAbsorptanceOfThePaneThatIsReplaced() {
    Check check =
        (Check)
            subject(
                    with(
                        "draft",
                        "draft mounting insulating Unit surfaces { inside 9 W/m²K } gap conductance 2 W/m²K"))
                .getElement();
    var unit =
        (Mounting.Insulating)
            new CheckReader(check, Catalogue.builtIn()).moduleConditions().mounting();
    assertEquals(9, unit.conditions().insideCoefficient());
    assertEquals(OptionalDouble.of(2), unit.conditions().gapConductance());
  }

  private static SubjectResult subject(String text) {
    return Snippet.subject(Snippet.check(text), "C");
  }

  private static String with(String piece, String replacement) {
    assertTrue(VALID.contains(piece), piece);
    return VALID.replace(piece, replacement);
  }
}
