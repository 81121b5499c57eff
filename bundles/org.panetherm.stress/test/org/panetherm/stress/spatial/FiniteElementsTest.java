package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.stress.spatial.FiniteElements.STEADY_2D;
import static org.panetherm.stress.spatial.FiniteElements.STEADY_3D;
import static org.panetherm.stress.spatial.Windows.HORIZONTAL;
import static org.panetherm.stress.spatial.Windows.SINGLE;
import static org.panetherm.stress.spatial.Windows.TRIPLE;
import static org.panetherm.stress.spatial.Windows.WINTER;
import static org.panetherm.stress.spatial.Windows.calculate;
import static org.panetherm.stress.spatial.Windows.dark;
import static org.panetherm.stress.spatial.Windows.draft;
import static org.panetherm.stress.spatial.Windows.loadCase;
import static org.panetherm.stress.spatial.Windows.polygon;
import static org.panetherm.stress.spatial.Windows.solve;
import static org.panetherm.stress.spatial.Windows.stresses;
import static org.panetherm.stress.spatial.Windows.value;
import static org.panetherm.stress.spatial.Windows.window;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Field;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.shadow.Shadow.Shape;

class FiniteElementsTest {
  private static StressMethod steady(int dimension) {
    return dimension == 2 ? STEADY_2D : STEADY_3D;
  }

  @Test
  void theWorstShadowGovernsEachPane() {
    Shadow[] shadows = {Shadow.of(Shape.NONE), Shadow.of(Shape.T), HORIZONTAL};
    CaseResult all = solve(STEADY_2D, TRIPLE, draft(shadows), WINTER);
    List<double[]> alone =
        Stream.of(shadows)
            .map(shadow -> stresses(solve(STEADY_2D, TRIPLE, draft(shadow), WINTER)))
            .toList();
    for (int i = 0; i < 3; i++) {
      int pane = i;
      double worst = alone.stream().mapToDouble(each -> each[pane]).max().orElseThrow();
      assertEquals(worst, stresses(all)[pane]);
      assertEquals(worst, alone.get((int) value(all, pane, Measure.GOVERNING_SHADOW) - 1)[pane]);
      assertEquals(alone.get(0)[pane], value(all, pane, Measure.edgeStressUnder(0)) / 1e6);
    }
  }

  /** The 1D balance has no gradient through a pane: q t / k is about 0.1 K in the outer ones. */
  @Test
  void theCentreOfALargePaneMeetsTheOneDimensionalZones() {
    Window large = window(Fixtures.TRIPLE, 3, 4);
    var half = new Shadow(Shape.HORIZONTAL, OptionalDouble.of(2), false, false, List.of());
    CaseResult solid = solve(STEADY_3D, large, draft(half), WINTER);
    CaseResult zones = solve(OneDimensional.STEADY, large, Conditions.DRAFT, WINTER);
    for (int pane = 0; pane < 3; pane++) {
      assertEquals(
          value(zones, pane, Measure.ZONE2_TEMPERATURE), temperature(solid, pane, 1.6, 1), 0.2);
      assertEquals(
          value(zones, pane, Measure.ZONE3_TEMPERATURE), temperature(solid, pane, 1.6, 3), 0.2);
    }
  }

  private static double temperature(CaseResult result, int pane, double x, double y) {
    Field field =
        result.fields().stream()
            .filter(
                each ->
                    each.part().equals(Part.pane(pane))
                        && each.plane() == Field.Plane.FACE
                        && each.measure().equals(Measure.TEMPERATURE))
            .findFirst()
            .orElseThrow();
    var columns = new Axis(field.xLines());
    return field.values()[columns.cellAt(x) + columns.cells() * new Axis(field.yLines()).cellAt(y)];
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aConstantClimateEndsAtTheSteadyState(int dimension) {
    double[] sun = new double[16];
    double[] air = new double[sun.length];
    Arrays.fill(sun, 1, sun.length, 900);
    Arrays.fill(air, -10);
    LoadCase constant = loadCase(new ClimateSeries(Duration.ZERO, Duration.ofHours(6), sun, air));
    Conditions full = Conditions.DRAFT.with(new Modelling(List.of(), Accuracy.DRAFT, false));
    double[] ends =
        solve(
                dimension == 2 ? FiniteElements.TRANSIENT_2D : FiniteElements.TRANSIENT_3D,
                TRIPLE,
                full,
                constant)
            .curves()
            .stream()
            .filter(curve -> curve.measure().equals(Measure.EDGE_STRESS))
            .mapToDouble(curve -> curve.value(curve.size() - 1) / 1e6)
            .toArray();
    assertArrayEquals(stresses(solve(steady(dimension), TRIPLE, full, WINTER)), ends, 0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aWindowAtRoomTemperatureHasNoStress(int dimension) {
    assertArrayEquals(
        new double[3],
        stresses(solve(steady(dimension), TRIPLE, draft(), Fixtures.steady(0, 20))),
        1e-4);
  }

  /**
   * The estimate is no bound, and can be several times too small. But it must not hide an error of
   * over 2 %.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theMeshErrorPassesTwoPercentWhereAFinerMeshChangesThatMuch(int dimension) {
    MethodResult result = calculate(steady(dimension), TRIPLE, draft(), WINTER);
    CaseResult coarse = result.cases().get(0);
    Accuracy finer = dimension == 2 ? Accuracy.FINE : Accuracy.NORMAL;
    CaseResult fine =
        solve(
            steady(dimension),
            TRIPLE,
            Conditions.DRAFT.with(new Modelling(List.of(), finer, true)),
            WINTER);
    for (int pane = 0; pane < 3; pane++) {
      // As the manual defines the error: a share of the stress, but of no less than that of 2 K.
      double scale =
          Math.max(
              stresses(coarse)[pane],
              2 * TRIPLE.glazing().panes().get(pane).stressPerKelvin() / 1e6);
      double change = Math.abs(stresses(fine)[pane] - stresses(coarse)[pane]) / scale;
      double estimate = value(coarse, pane, Measure.EDGE_MESH_ERROR);
      assertTrue(change <= 0.02 || estimate > 0.02, change + " against " + estimate);
      assertEquals(
          estimate > 0.02 && estimate * stresses(coarse)[pane] > 0.05,
          Fixtures.mentions(
              result.warningTexts(),
              MethodRemarkText.MESH_ERROR,
              result.method().text(),
              Part.pane(pane).text()));
    }
  }

  @Test
  void onlyTheTwoDimensionalMethodWarnsOfATip() {
    Conditions tip = draft(Shadow.of(Shape.DOUBLE_DIAGONAL));
    assertTrue(
        Fixtures.mentions(
            calculate(STEADY_2D, SINGLE, tip, WINTER).warningTexts(), MethodRemarkText.SHARP_TIP));
    assertFalse(
        Fixtures.mentions(
            calculate(STEADY_3D, SINGLE, tip, WINTER).warningTexts(), MethodRemarkText.SHARP_TIP));
    assertFalse(
        Fixtures.mentions(
            calculate(STEADY_2D, SINGLE, draft(), WINTER).warningTexts(),
            MethodRemarkText.SHARP_TIP));
  }

  @Test
  void warnsOfAShadowBesideTheGlass() {
    assertTrue(
        Fixtures.mentions(
            calculate(STEADY_2D, SINGLE, draft(polygon(3, 3, 4, 3, 4, 4)), WINTER).warningTexts(),
            MethodRemarkText.SHADOW_MISSES));
  }

  /** A narrow rim on a large plate takes the plate's strain, so its stress is near E·α·ΔT. */
  @Test
  void aSinglePaneWithoutShadowMeetsTheRimFormula() {
    MethodResult result =
        calculate(
            STEADY_2D,
            window(dark(1), 3, 3),
            draft(Shadow.of(Shape.NONE)),
            Fixtures.steady(900, 20));
    CaseResult only = result.cases().get(0);
    double expected =
        0.63
            * (value(only, 0, Measure.ZONE2_TEMPERATURE)
                - value(only, 0, Measure.ZONE4_TEMPERATURE));
    assertEquals(expected, stresses(only)[0], 0.03 * expected);
    assertTrue(only.value(Part.pane(0), Measure.ZONE1_TEMPERATURE).isEmpty());
    assertTrue(Fixtures.mentions(result.warningTexts(), MethodRemarkText.SINGLE_PANE));
  }

  /** Sums the progress, and cancels once it has passed a limit. */
  private record Counter(DoubleAdder done, double limit) implements Progress {
    @Override
    public void worked(double cases) {
      done.add(cases);
    }

    @Override
    public boolean isCancelled() {
      return done.sum() > limit;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void progressSumsToTheNumberOfCases(boolean reduced) {
    var counter = new Counter(new DoubleAdder(), Double.POSITIVE_INFINITY);
    var modelling =
        new Modelling(List.of(HORIZONTAL, Shadow.of(Shape.NONE)), Accuracy.DRAFT, reduced);
    STEADY_2D.calculate(
        SINGLE, Conditions.DRAFT.with(modelling), List.of(WINTER, WINTER, WINTER), counter);
    assertEquals(3, counter.done.sum(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void stopsWhenCancelled(int dimension) {
    var counter = new Counter(new DoubleAdder(), 0);
    assertThrows(
        CancellationException.class,
        () -> steady(dimension).calculate(SINGLE, draft(), List.of(WINTER), counter));
    assertTrue(counter.done.sum() < 0.5);
  }
}
