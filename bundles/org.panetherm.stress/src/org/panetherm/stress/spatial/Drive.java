package org.panetherm.stress.spatial;

import java.util.Arrays;
import java.util.Optional;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatBalance;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.zones.ClimateSteps;

/**
 * Drives a window with nothing near it. The panes' temperatures in the sun (zone 2) and in the
 * shade (zone 3) come from the 1D balance: Thermobruch report, 16.11.2 and 16.12.2.
 */
final class Drive extends Driver {
  static final int SUNLIT = 0;
  static final int SHADED = 1;
  static final int SUN = 0;
  static final int OUTDOOR = 1;
  static final int ROOM = 2;

  /**
   * A sunny winter day, for which a model is factored. It is fixed, so that no load case changes
   * another's result.
   */
  static final LoadCase TYPICAL =
      new LoadCase(
          Optional.empty(), "", ClimateSeries.steady(new ClimateState(800, 0)), IndoorAir.DRAFT);

  private final double shadeShare;
  private final int gaps;
  private final HeatBalance[] zones;

  Drive(Glazing glazing, Conditions conditions, LoadCase loadCase) {
    super(loadCase);
    shadeShare = conditions.shadeShare();
    gaps = glazing.gaps().size();
    zones =
        new HeatBalance[] {conditions.centreBalance(glazing), conditions.centreBalance(glazing)};
  }

  /** The number of a gap's conductance in a zone. */
  static int coefficient(int gap, int zone) {
    return 2 * gap + zone;
  }

  /** The number of the input to a gap's outer (0) or inner (1) face in a zone. */
  static int input(int gap, int zone, int side) {
    return ROOM + 1 + 2 * coefficient(gap, zone) + side;
  }

  @Override
  void moveTo(int next) {
    for (int zone = SUNLIT; zone <= SHADED; zone++) {
      ClimateSteps.move(zones[zone], zone == SHADED ? shadeShare : 1, loadCase, next);
    }
  }

  @Override
  double temperature(int pane, int zone) {
    return zones[zone].temperature(pane);
  }

  @Override
  double[] coefficients() {
    double[] coefficients = new double[2 * gaps];
    Arrays.setAll(coefficients, j -> zones[j % 2].conductance(j / 2));
    return coefficients;
  }

  @Override
  double[] inputs() {
    double[] inputs = new double[input(gaps, SUNLIT, 0)];
    inputs[SUN] = loadCase.climate().irradiance(step());
    inputs[OUTDOOR] = loadCase.climate().outdoor(step());
    inputs[ROOM] = loadCase.indoor(step());
    for (int gap = 0; gap < gaps; gap++) {
      for (int zone = SUNLIT; zone <= SHADED; zone++) {
        inputs[input(gap, zone, 0)] = zones[zone].conductance(gap) * temperature(gap + 1, zone);
        inputs[input(gap, zone, 1)] = zones[zone].conductance(gap) * temperature(gap, zone);
      }
    }
    return inputs;
  }
}
