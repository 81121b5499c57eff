package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.stress.spatial.FiniteElements.STEADY_2D;
import static org.panetherm.stress.spatial.Modules.COVERED;
import static org.panetherm.stress.spatial.Modules.FACADE;
import static org.panetherm.stress.spatial.Modules.FRAMED;
import static org.panetherm.stress.spatial.Modules.FRONT;
import static org.panetherm.stress.spatial.Modules.NONE;
import static org.panetherm.stress.spatial.Modules.PLAIN;
import static org.panetherm.stress.spatial.Modules.SUN;
import static org.panetherm.stress.spatial.Modules.UNIT;
import static org.panetherm.stress.spatial.Modules.draft;
import static org.panetherm.stress.spatial.Modules.endless;
import static org.panetherm.stress.spatial.Modules.hottest;
import static org.panetherm.stress.spatial.Modules.module;
import static org.panetherm.stress.spatial.Modules.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.HeatBalance;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.VentilatedGap;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Progress;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.messages.ModuleRemarkText;

/**
 * A uniform module before a facade and in an insulating unit, against balances in one dimension.
 */
class ModuleMountingTest {
  private static double temperature(PvModule module, Mounting mounting, LoadCase loadCase) {
    return hottest(solve(STEADY_2D, module, endless(mounting, draft(NONE)), loadCase), FRONT);
  }

  /** The middle of a large module is far from the spacers. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void anInsulatingUnitMeetsThe1DBalance(double transparency) {
    double passing = 0.95 * transparency;
    List<Pane> panes = new ArrayList<>();
    double[] absorptances = {0.95 - 0.9 * transparency, 0.0857 * passing, 0.0464 * passing};
    for (Pane pane : Fixtures.TRIPLE.panes()) {
      panes.add(
          new Pane(
              pane.plies(),
              List.of(),
              OptionalDouble.of(absorptances[panes.size()]),
              pane.outerEmissivity(),
              pane.innerEmissivity()));
    }
    HeatBalance balance =
        Conditions.DRAFT.centreBalance(Fixtures.glazing(panes.toArray(Pane[]::new)));
    balance.settle(1000, -10, 20);
    PvModule film = module(1, 1, new Absorber.ThinFilm(0, 0, transparency, false));
    assertEquals(balance.temperature(0), temperature(film, UNIT, SUN), 0.02);
  }

  @Test
  void aClosedFacadePassesNoHeat() {
    var closed = new Mounting.Ventilated(new VentilatedGap(0.06, 3, 0, 0), 0.9);
    assertEquals(950 / 10.5 - 10, temperature(COVERED, closed, SUN), 0.01);
  }

  /** Bisects on the facade's balance: what the front does not give off, the air carries away. */
  @Test
  void theTopOfAFacadeMeetsTheAirThatLeaves() {
    VentilatedGap gap = ((Mounting.Ventilated) FACADE).gap();
    double mean =
        root(-10, 100, t -> 10.5 * (t + 10) + gap.flow(t, wall(gap, t), -10).carried() - 950);
    double wall = wall(gap, mean);
    VentilatedGap.Flow flow = gap.flow(mean, wall, -10);
    // Air that passes a patch at one temperature approaches it exponentially.
    double carrying = gap.capacityFlow(flow) / COVERED.height();
    double back = carrying * (1 - Math.exp(-flow.carried() / (mean - flow.meanAir()) / carrying));
    double top = (950 - 10.5 * 10 + back * flow.leavingAir()) / (10.5 + back);
    assertTrue(top > mean + 1);
    assertEquals(top, temperature(COVERED, FACADE, SUN), 0.01);
  }

  @Test
  void aNearlySealedFacadeStressesTheGlassMoreThanFreeAir() {
    var sealed = new Mounting.Ventilated(new VentilatedGap(0.01, 10, 0.0002, 0.0002), 0.9);
    assertTrue(edgeStress(sealed) > edgeStress(Mounting.USUAL));
  }

  private static double edgeStress(Mounting mounting) {
    var conditions = new ModuleConditions(10.5, 4, mounting, 0, false, Modelling.DEFAULT);
    return FiniteElements.STEADY_2D
        .calculate(COVERED, conditions, List.of(SUN), Progress.NONE)
        .cases()
        .get(0)
        .panes()
        .get(0)
        .edgeStress();
  }

  /** The wall gives to the air what the module radiates to it. */
  private static double wall(VentilatedGap gap, double module) {
    return root(
        -10,
        module,
        wall -> {
          VentilatedGap.Flow flow = gap.flow(module, wall, -10);
          return flow.convection() * (wall - flow.meanAir())
              - VentilatedGap.radiation(0.837, 0.9, (module + wall) / 2) * (module - wall);
        });
  }

  private static double root(double low, double high, DoubleUnaryOperator rising) {
    double middle = (low + high) / 2;
    if (high - low < 1e-6) {
      return middle;
    }
    return rising.applyAsDouble(middle) > 0
        ? root(low, middle, rising)
        : root(middle, high, rising);
  }

  @Test
  void atNightAFacadeIsAsColdAsTheAir() {
    assertEquals(-10, temperature(PLAIN, FACADE, Fixtures.steady(0, -10)), 1e-6);
  }

  @Test
  void aStressThatRestsOnADarkAdhesiveGetsAWarning() {
    assertTrue(warnsOfAdhesive(FRAMED));
    assertFalse(warnsOfAdhesive(PLAIN));
  }

  private static boolean warnsOfAdhesive(PvModule module) {
    MethodResult result =
        FiniteElements.STEADY_3D.calculate(
            module, Modules.usual(NONE), List.of(SUN), Progress.NONE);
    return Fixtures.mentions(result.warningTexts(), ModuleRemarkText.SUNLIT_ADHESIVE, 90);
  }

  @Test
  void aFramedModuleCannotBePartOfAUnit() {
    assertThrows(CalculationException.class, () -> temperature(FRAMED, UNIT, SUN));
  }
}
