package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.panetherm.stress.spatial.Windows.TRIPLE;
import static org.panetherm.stress.spatial.Windows.WINTER;
import static org.panetherm.stress.spatial.Windows.block;
import static org.panetherm.stress.spatial.Windows.dark;
import static org.panetherm.stress.spatial.Windows.loadCase;
import static org.panetherm.stress.spatial.Windows.panes;
import static org.panetherm.stress.spatial.Windows.solve;
import static org.panetherm.stress.spatial.Windows.stresses;
import static org.panetherm.stress.spatial.Windows.window;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.glazing.GasModel;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.spatial.solve.UnreducedSheets;

/**
 * The same equations, solved for every unknown, are the reference. The reduced one must meet it
 * within 0.1 MPa, the last printed digit.
 */
class ReductionTest {
  private static final LoadCase DAY =
      loadCase(DesignGrid.standard().day(new Site(49.86, 8.68), Facing.SE, DesignDay.COLD));

  private static void assertMeetsFullModel(
      StressMethod method, Window window, Conditions conditions, LoadCase loadCase) {

    double[] full =
        method.dimension() == 3
            ? UnreducedSheets.stresses(window, conditions, loadCase)
            : stresses(
                solve(
                    method,
                    window,
                    conditions.with(new Modelling(List.of(), Accuracy.DRAFT, false)),
                    loadCase));
    CaseResult reduced =
        solve(
            method,
            window,
            conditions.with(new Modelling(List.of(), Accuracy.DRAFT, true)),
            loadCase);
    assertArrayEquals(full, stresses(reduced), 0.1);
  }

  @Test
  void inASteadyState() {
    assertMeetsFullModel(FiniteElements.STEADY_3D, TRIPLE, Conditions.DRAFT, WINTER);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6})
  void withFewOrManyPanes(int count) {
    assertMeetsFullModel(
        FiniteElements.STEADY_3D, window(panes(count), 1, 2), Conditions.DRAFT, WINTER);
  }

  @Test
  void withUncoatedDarkPanesThroughADayIn3D() {
    assertMeetsFullModel(
        FiniteElements.TRANSIENT_3D, window(dark(3), 0.6, 0.8), Conditions.DRAFT, DAY);
  }

  @Test
  void throughADay() {
    assertMeetsFullModel(FiniteElements.TRANSIENT_3D, TRIPLE, Conditions.DRAFT, DAY);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 20})
  void withAFarOffGapConductance(double conductance) {
    var conditions =
        new Conditions(10.5, 7.7, 0.1, OptionalDouble.of(conductance), GasModel.HELD_AT_10_C);
    assertMeetsFullModel(FiniteElements.STEADY_3D, TRIPLE, conditions, WINTER);
  }

  /** The gaps then conduct far better than on the winter day for which the basis is built. */
  @Test
  void withUncoatedDarkPanesInTheHeat() {

    assertMeetsFullModel(
        FiniteElements.STEADY_3D,
        window(dark(3), 1, 2),
        Conditions.DRAFT,
        Fixtures.steady(1100, 45));
  }

  @Test
  void withUncoatedDarkPanesThroughAWarmDay() {
    assertMeetsFullModel(
        FiniteElements.TRANSIENT_2D,
        window(dark(3), 1, 2),
        Conditions.DRAFT,
        loadCase(DesignGrid.standard().day(new Site(49.86, 8.68), Facing.W, DesignDay.WARM)));
  }

  @Test
  void withAHeavyFrameInTheCut() {
    var concrete = new Window(Fixtures.TRIPLE, 1, 2, Optional.of(block(2, 2400, 1000)));
    assertMeetsFullModel(FiniteElements.TRANSIENT_2D, concrete, Conditions.DRAFT, DAY);
  }
}
