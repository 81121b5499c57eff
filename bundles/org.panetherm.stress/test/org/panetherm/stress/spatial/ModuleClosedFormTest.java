package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.panetherm.stress.spatial.FiniteElements.STEADY_2D;
import static org.panetherm.stress.spatial.FiniteElements.STEADY_3D;
import static org.panetherm.stress.spatial.FiniteElements.TRANSIENT_2D;
import static org.panetherm.stress.spatial.Modules.BACK;
import static org.panetherm.stress.spatial.Modules.COVERED;
import static org.panetherm.stress.spatial.Modules.FRONT;
import static org.panetherm.stress.spatial.Modules.GLASS;
import static org.panetherm.stress.spatial.Modules.HEIGHT;
import static org.panetherm.stress.spatial.Modules.NONE;
import static org.panetherm.stress.spatial.Modules.PLY;
import static org.panetherm.stress.spatial.Modules.SILICONE;
import static org.panetherm.stress.spatial.Modules.WIDTH;
import static org.panetherm.stress.spatial.Modules.draft;
import static org.panetherm.stress.spatial.Modules.endless;
import static org.panetherm.stress.spatial.Modules.hottest;
import static org.panetherm.stress.spatial.Modules.module;
import static org.panetherm.stress.spatial.Modules.solve;
import static org.panetherm.stress.spatial.Modules.stress;
import static org.panetherm.stress.spatial.Modules.usual;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Material;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Field;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Part;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.Absorption;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.shadow.Shadow;

/** Modules that are simple enough for a closed form. */
class ModuleClosedFormTest {
  private static final ModuleConditions ENDLESS = endless(Mounting.USUAL, draft(NONE));

  /** In K, of a plate that absorbs 950 W/m². */
  private static final double RISE = 950 / 14.5;

  @Test
  void aCoveredPlateIsUniformAndFreeOfStress() {
    CaseResult result = solve(STEADY_2D, COVERED, ENDLESS);
    assertEquals(RISE - 10, hottest(result, Part.MODULE), 1e-6);
    assertEquals(0, stress(result), 1e-5);
  }

  @Test
  void theMaximumPowerPointTakesTheEfficiencyFromTheHeat() {
    var working = new ModuleConditions(10.5, 0, Mounting.USUAL, 0, true, draft(NONE));
    assertEquals(730 / 14.5 - 10, hottest(solve(STEADY_2D, COVERED, working), FRONT), 1e-6);
  }

  @Test
  void aTransparentFilmAbsorbsByItsCover() {
    PvModule film = module(new Absorber.ThinFilm(0, 0, 0.3, false));
    assertEquals(
        (0.7 * 950 + 0.3 * 50) / 14.5 - 10, hottest(solve(STEADY_2D, film, ENDLESS), FRONT), 1e-6);
  }

  @Test
  void aShadowPassesItsShareOfTheSun() {
    Shadow all = Windows.polygon(0, 0, WIDTH, 0, WIDTH, HEIGHT, 0, HEIGHT);
    var dim = new ModuleConditions(10.5, 0, Mounting.USUAL, 0.1, false, draft(all));
    assertEquals(0.1 * RISE - 10, hottest(solve(STEADY_2D, COVERED, dim), FRONT), 1e-6);
  }

  /** Two chains of resistances lead from the film to the air. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLayersAreResistancesInSeries(boolean onBackGlass) {
    var film =
        new PvModule(
            WIDTH,
            HEIGHT,
            PLY,
            SILICONE,
            GLASS,
            new Absorber.ThinFilm(0, 0, 0, onBackGlass),
            new Absorption(0.95, 0, 0.22),
            Optional.empty());
    double forward = 1 / 10.5 + 0.004 + (onBackGlass ? 0.005 : 0);
    double backward = 1 / 4.0 + 0.004 + (onBackGlass ? 0 : 0.005);
    double rise = 950 / (1 / forward + 1 / backward);
    CaseResult result = solve(STEADY_3D, film, ENDLESS);
    assertEquals(rise / forward * (1 / 10.5 + 0.002) - 10, hottest(result, FRONT), 1e-6);
    assertEquals(rise / backward * (1 / 4.0 + 0.002) - 10, hottest(result, BACK), 1e-6);
  }

  @Test
  void aFoilIsOneMoreResistanceAndGetsNoStress() {
    var foil = new PvModule.Backing.Foil(new Material("foil", 0.2, 1200, 1250), 0.0004);
    var module =
        new PvModule(
            WIDTH,
            HEIGHT,
            PLY,
            SILICONE,
            foil,
            COVERED.absorber(),
            new Absorption(0.95, 0, 0.22),
            Optional.empty());
    double forward = 1 / 10.5 + 0.004;
    double rise = 950 / (1 / forward + 1 / (0.25 + 0.005 + 0.002));
    CaseResult result = solve(STEADY_3D, module, ENDLESS);
    assertEquals(rise / forward * (1 / 10.5 + 0.002) - 10, hottest(result, FRONT), 1e-6);
    assertEquals(1, result.panes().size());
  }

  /** Either side of the border is a fin. The mesh is allowed 0.5 % of the step. */
  @Test
  void aStraightShadowFollowsTheFinEquation() {
    var half = new Shadow(Shadow.Shape.VERTICAL, OptionalDouble.of(0.3), false, false, List.of());
    var fine = endless(Mounting.USUAL, new Modelling(List.of(half), Accuracy.FINE, true));
    Field field = solve(STEADY_2D, COVERED, fine).fields().get(0);
    double length = Math.sqrt(0.009 / 14.5);
    double[] x = field.xLines();
    assertEquals(WIDTH, x[x.length - 1], 1e-9);
    for (int i = 0; i + 1 < x.length; i++) {
      double distance = (x[i] + x[i + 1]) / 2 - 0.3;
      double tail = Math.exp(-Math.abs(distance) / length) / 2;
      assertEquals(RISE * (distance < 0 ? tail : 1 - tail) - 10, field.values()[i], 0.005 * RISE);
    }
  }

  /**
   * One heat capacity behind two surface coefficients, under a sun that rises over the first step.
   * The time step may cost 0.5 %.
   */
  @Test
  void aPlateWarmsWithItsTimeConstant() {
    var sun = ClimateSeries.suddenSun(new ClimateState(1000, -10), Duration.ofMinutes(30));
    double timeConstant = 0.009 * 2500 * 720 / 14.5;
    CaseResult result = solve(TRANSIENT_2D, COVERED, ENDLESS, Windows.loadCase(sun));
    double lag =
        timeConstant / 600 * (Math.exp(-1200 / timeConstant) - Math.exp(-1800 / timeConstant));
    assertEquals(RISE * (1 - lag) - 10, hottest(result, FRONT), 0.005 * RISE * (1 - lag));
  }

  /** The plate has no gradient through its thickness, which is about 2 % of the rise. */
  @Test
  void layersOfGlassAloneMeetThePlate() {
    var cells = new Absorber.Cells(3, 2, 0.15, 0.15, 0.03, 0.03, 0.00018, Fixtures.GLASS);
    var glass =
        new PvModule(
            WIDTH,
            HEIGHT,
            PLY,
            new Interlayer(Fixtures.GLASS, 0.001),
            GLASS,
            cells,
            Absorption.DRAFT,
            Optional.empty());
    ModuleConditions conditions = usual(Shadow.of(Shadow.Shape.DOUBLE_DIAGONAL));
    CaseResult plate = solve(STEADY_2D, glass, conditions);
    CaseResult layers = solve(STEADY_3D, glass, conditions);
    for (Part part : List.of(FRONT, BACK)) {
      assertEquals(hottest(plate, part), hottest(layers, part), 0.03 * RISE);
      assertEquals(
          stress(plate),
          layers.value(part, Measure.EDGE_STRESS).orElseThrow() / 1e6,
          0.03 * stress(plate));
    }
  }
}
