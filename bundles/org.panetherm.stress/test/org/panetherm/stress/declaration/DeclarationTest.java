package org.panetherm.stress.declaration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.EdgeFinish;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;
import org.panetherm.stress.Progress;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.Absorption;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.declaration.CalculationRoute.OnMesh;
import org.panetherm.stress.declaration.GlassRoute.Standing;
import org.panetherm.stress.geometry.Point;

class DeclarationTest {
  private static final Material GLASS =
      new Material(
          "glass",
          1,
          2500,
          720,
          OptionalDouble.of(70e9),
          OptionalDouble.of(0.2),
          OptionalDouble.of(9e-6));

  private static Ply ply(Treatment treatment) {
    return new Ply(GLASS, 0.004, treatment, false, EdgeFinish.CUT);
  }

  /**
   * So large, and so evenly coated, that its centre and its shadows' middles are free of edge
   * effects.
   */
  private static PvModule module(double width, double height, Absorption absorption) {
    return new PvModule(
        width,
        height,
        ply(Treatment.TOUGHENED),
        new Interlayer(GLASS, 0.001),
        new PvModule.Backing.Glass(ply(Treatment.TOUGHENED)),
        new Absorber.ThinFilm(0.02, 0.02, 0, false),
        absorption,
        Optional.empty());
  }

  @ParameterizedTest
  @CsvSource({
    "TOUGHENED, HEAT_STRENGTHENED, 250, OPEN",
    "TOUGHENED, TOUGHENED, 250.1, CLOSED",
    "TOUGHENED, ANNEALED, 150, CLOSED",
    "ANNEALED, TOUGHENED, , CLOSED",
    "TOUGHENED, TOUGHENED, , UNDECIDED"
  })
  void routeOneNeedsEveryGlassAndAStatedTemperature(
      Treatment front, Treatment back, Double process, Standing expected) {
    assertEquals(
        expected,
        new GlassRoute(
                List.of(ply(front), ply(back)),
                process == null ? OptionalDouble.empty() : OptionalDouble.of(process))
            .standing());
  }

  @Test
  void routeTwoTakesTheDraftsConditionsAndNotTheModules() {
    var route = CalculationRoute.of(module(1.6, 1.2, new Absorption(0.5, 0.2, 0.1)), Progress.NONE);
    assertEquals(
        List.of(10.5, 4.0),
        route.studies().stream().map(CalculationRoute.Study::backCoefficient).toList());
    for (var study : route.studies()) {
      OnMesh finest = study.finest();
      // The heat balance of an endless plate.
      assertEquals(-10 + 950 / (10.5 + study.backCoefficient()), finest.highestTemperature(), 0.05);
      assertEquals(-10, finest.lowestTemperature(), 0.05);
      assertTrue(finest.elements() > 2 * study.meshes().get(0).elements());
      assertTrue(finest.principal().stress() >= finest.boundary().principalStress());
    }
  }

  @Test
  void theChambersCentreWarmsLikeAnEndlessPlate() {
    var route =
        ChamberRoute.of(module(2.4, 1.8, Absorption.DRAFT), OptionalDouble.of(0.01), Progress.NONE);
    // Closed form. Implicit steps of a minute stretch the time constant by half a step, and the
    // start is a whole minute.
    double rise = 950.0 / 16;
    double minutes = 0.009 * 2500 * 720 / 16 / 60;
    double start = route.untilHolding().toMinutes();
    assertEquals(minutes * Math.log(rise * Math.expm1(5 / minutes)), start, 2);
    assertEquals(
        -15 - rise * Math.expm1(-start / minutes), route.sensors().get(0).atHoldingStart(), 0.3);
    assertEquals(
        -15 - rise * Math.expm1(-(start + 30) / minutes), route.sensors().get(0).atLightOff(), 0.3);
    assertEquals(-15, route.sensors().get(1).atLightOff(), 0.1);
    double[][] places = {{1.2, 0.9}, {0.4, 1.5}, {0.01, 0.9}, {1.2, 0.9}, {0.4, 0.3}, {0.01, 0.9}};
    for (int i = 0; i < places.length; i++) {
      assertEquals(
          0, route.sensors().get(i).place().distance(new Point(places[i][0], places[i][1])), 1e-9);
    }
  }

  @Test
  void turningTheModuleChangesNoTemperature() {
    var lying =
        ChamberRoute.of(module(0.6, 0.3, Absorption.DRAFT), OptionalDouble.of(0.03), Progress.NONE);
    var upright =
        ChamberRoute.of(module(0.3, 0.6, Absorption.DRAFT), OptionalDouble.of(0.03), Progress.NONE);
    for (int i = 0; i < 6; i++) {
      assertEquals(lying.sensors().get(i).atLightOff(), upright.sensors().get(i).atLightOff(), 0.1);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "1, 2", "1, 1"})
  void theDeclaredShadowIsTheCalculatedOne(double width, double height) {
    var declared = Declaration.shadow(module(width, height, Absorption.DRAFT));
    var calculated = Declaration.SHADOW.on(width, height).outlines();
    for (int i = 0; i < 2; i++) {
      assertEquals(width * height / 8, declared.get(i).area(), 1e-12);
      assertEquals(Set.copyOf(calculated.get(i).corners()), Set.copyOf(declared.get(i).corners()));
    }
  }

  @Test
  void anEdgeSensorBeyondTheCentreIsRefused() {
    assertThrows(
        CalculationException.class,
        () ->
            ChamberRoute.of(
                module(0.6, 0.3, Absorption.DRAFT), OptionalDouble.of(0.31), Progress.NONE));
  }
}
