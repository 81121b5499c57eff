package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.stress.spatial.FiniteElements.STEADY_2D;
import static org.panetherm.stress.spatial.FiniteElements.STEADY_3D;
import static org.panetherm.stress.spatial.FiniteElements.TRANSIENT_2D;
import static org.panetherm.stress.spatial.FiniteElements.TRANSIENT_3D;
import static org.panetherm.stress.spatial.Modules.FACADE;
import static org.panetherm.stress.spatial.Modules.FRAMED;
import static org.panetherm.stress.spatial.Modules.FRONT;
import static org.panetherm.stress.spatial.Modules.HEIGHT;
import static org.panetherm.stress.spatial.Modules.NONE;
import static org.panetherm.stress.spatial.Modules.PLAIN;
import static org.panetherm.stress.spatial.Modules.SILICON;
import static org.panetherm.stress.spatial.Modules.SUN;
import static org.panetherm.stress.spatial.Modules.UNIT;
import static org.panetherm.stress.spatial.Modules.WIDTH;
import static org.panetherm.stress.spatial.Modules.draft;
import static org.panetherm.stress.spatial.Modules.hottest;
import static org.panetherm.stress.spatial.Modules.module;
import static org.panetherm.stress.spatial.Modules.mounted;
import static org.panetherm.stress.spatial.Modules.solve;
import static org.panetherm.stress.spatial.Modules.stress;
import static org.panetherm.stress.spatial.Modules.usual;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Curve;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.body.ModulePlan;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.solve.GlassHistory;
import org.panetherm.stress.spatial.solve.ModuleModel;

/** One module, calculated in two ways. Where the meshes differ, 1 % is allowed. */
class ModuleConsistencyTest {
  private static final Shadow TIPS = Shadow.of(Shadow.Shape.DOUBLE_DIAGONAL);
  private static final Shadow BAND = Shadow.of(Shadow.Shape.VERTICAL);
  private static final List<StressMethod> STEADY = List.of(STEADY_2D, STEADY_3D);
  private static final List<Mounting> MOUNTINGS = List.of(Mounting.USUAL, FACADE, UNIT);

  private static void assertAlike(CaseResult expected, CaseResult found) {
    assertEquals(stress(expected), stress(found), 0.01 * stress(expected));
    assertEquals(hottest(expected, FRONT), hottest(found, FRONT), 0.2);
  }

  /** The last printed digit. */
  private static void assertMeetsFullModel(
      StressMethod method, PvModule module, Mounting mounting, LoadCase loadCase) {
    var full = new Modelling(List.of(NONE), Accuracy.DRAFT, false);
    // On one body: in 3D a check's full model would be the volume.
    Function<Modelling, GlassHistory> run =
        modelling ->
            new ModuleModel(
                    module,
                    mounted(mounting, modelling),
                    NONE.on(WIDTH, HEIGHT),
                    method.dimension() == 3 ? ModulePlan.Kind.SHEETS : ModulePlan.Kind.PLATE,
                    Resolution.of(Accuracy.DRAFT).halved(),
                    method.isTransient(),
                    () -> {})
                .run(loadCase)
                .get(0);
    GlassHistory expected = run.apply(full);
    GlassHistory reduced = run.apply(draft(NONE));
    assertEquals(
        expected.pane.edge().value(),
        reduced.pane.edge().value(),
        0.1e6 / Fixtures.GLASS.stressPerKelvin());
    assertEquals(expected.highestTemperature(), reduced.highestTemperature(), 0.1);
  }

  @Test
  void aMirroredShadowGivesTheSameStress() {
    var image = new Shadow(Shadow.Shape.DIAGONAL, OptionalDouble.empty(), true, true, List.of());
    assertAlike(
        solve(STEADY_2D, PLAIN, usual(Shadow.of(Shadow.Shape.DIAGONAL))),
        solve(STEADY_2D, PLAIN, usual(image)));
    var right = new Shadow(Shadow.Shape.VERTICAL, OptionalDouble.empty(), true, false, List.of());
    assertAlike(solve(STEADY_3D, FRAMED, usual(BAND)), solve(STEADY_3D, FRAMED, usual(right)));
  }

  @Test
  void anUprightModuleMeetsALyingOne() {
    PvModule upright =
        module(HEIGHT, WIDTH, new Absorber.Cells(2, 3, 0.15, 0.15, 0.03, 0.03, 0.00018, SILICON));
    for (StressMethod method : STEADY) {
      assertAlike(solve(method, PLAIN, usual(TIPS)), solve(method, upright, usual(TIPS)));
    }
  }

  @Test
  void theWholeUnderABarelyAsymmetricShadowMeetsItsHalf() {
    Shadow tilted = Windows.polygon(0, 0, 0.2, 0, 0.20001, HEIGHT, 0, HEIGHT);
    // A draft mesh has too few cells across a solar cell for its highest temperature.
    var half = mounted(Mounting.USUAL, new Modelling(List.of(BAND), Accuracy.NORMAL, true));
    var whole = mounted(Mounting.USUAL, new Modelling(List.of(tilted), Accuracy.NORMAL, true));
    for (StressMethod method : STEADY) {
      assertAlike(solve(method, FRAMED, half), solve(method, FRAMED, whole));
    }
  }

  @Test
  void theReducedModelMeetsTheFullOneAtRest() {
    assertMeetsFullModel(STEADY_3D, FRAMED, FACADE, Fixtures.steady(1100, 40));
    assertMeetsFullModel(STEADY_3D, PLAIN, UNIT, SUN);
  }

  @Test
  void theReducedModelMeetsTheFullOneOverTime() {
    LoadCase day =
        Windows.loadCase(
            DesignGrid.standard().day(new Site(49.86, 8.68), Facing.SE, DesignDay.COLD));
    for (Mounting mounting : MOUNTINGS) {
      assertMeetsFullModel(TRANSIENT_2D, PLAIN, mounting, day);
    }
    var sudden = ClimateSeries.suddenSun(new ClimateState(1000, -10), Duration.ofHours(1));
    assertMeetsFullModel(TRANSIENT_3D, FRAMED, Mounting.USUAL, Windows.loadCase(sudden));
  }

  @Test
  void aTransientRunEndsInTheSteadyState() {
    LoadCase sudden =
        Windows.loadCase(
            ClimateSeries.suddenSun(new ClimateState(1000, -10), Duration.ofHours(24)));
    for (Mounting mounting : MOUNTINGS) {
      ModuleConditions conditions =
          mounted(mounting, new Modelling(List.of(TIPS), Accuracy.DRAFT, false));
      CaseResult steady = solve(STEADY_2D, PLAIN, conditions);
      List<Curve> curves = solve(TRANSIENT_2D, PLAIN, conditions, sudden).curves();
      int last = sudden.climate().size() - 1;
      assertEquals(hottest(steady, FRONT), curves.get(0).value(last), 0.02);
      assertEquals(stress(steady), curves.get(1).value(last) / 1e6, 0.02);
    }
  }

  /** Thermobruch report, 13.3. */
  @Test
  void aWorkingModuleIsCoolerThanOneInOpenCircuit() {
    var working = new ModuleConditions(10.5, 4, Mounting.USUAL, 0, true, draft(NONE));
    CaseResult open = solve(STEADY_3D, PLAIN, usual(NONE));
    CaseResult atMaximumPower = solve(STEADY_3D, PLAIN, working);
    assertTrue(hottest(atMaximumPower, FRONT) < hottest(open, FRONT) - 10);
    // The stress is linear in what the cells absorb beyond the glass, but for the edge's loss.
    assertEquals(0.68 / 0.9, stress(atMaximumPower) / stress(open), 0.01);
  }

  @Test
  void aFacingBetweenTheEightTakesTheWorseNeighbour() {
    List<LoadCase> cases = List.of(facing(Facing.E, 600), facing(Facing.SE, 900));
    List<CaseResult> both = STEADY_2D.calculate(PLAIN, usual(TIPS), cases, Progress.NONE).cases();
    CaseResult between = CaseResult.between(new Facing(110), both.get(0), both.get(1));
    assertEquals(stress(both.get(1)), stress(between));
    assertEquals(1.5 * stress(both.get(0)), stress(between), 1e-6);
    assertEquals(135, between.value(Part.MODULE, Measure.GOVERNING_AZIMUTH).orElseThrow());
    assertEquals(between.readings().size(), Set.copyOf(between.readings()).size());
  }

  private static LoadCase facing(Facing facing, double sun) {
    return new LoadCase(
        Optional.of(facing),
        "cold",
        ClimateSeries.steady(new ClimateState(sun, -10)),
        IndoorAir.DRAFT);
  }
}
