package org.panetherm.stress.spatial;

import java.util.Arrays;
import java.util.Optional;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.fem.heat.HeatModel;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatBalance;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;

/**
 * What acts on a window's heat model at each step of a load case. The panes' temperatures in the
 * sun (zone 2) and in the shade (zone 3) come from the 1D balance: Thermobruch report, 16.11.2 and
 * 16.12.2.
 */
final class Drive {
  static final int SUNLIT = 0;
  static final int SHADED = 1;
  static final int SUN = 0;
  static final int OUTDOOR = 1;
  static final int ROOM = 2;

  private final LoadCase loadCase;
  private final double shadeShare;
  private final int gaps;
  private final HeatBalance[] zones;
  private int step = -1;

  Drive(Glazing glazing, Conditions conditions, LoadCase loadCase) {
    this.loadCase = loadCase;
    shadeShare = conditions.shadeShare();
    gaps = glazing.gaps().size();
    zones =
        new HeatBalance[] {conditions.centreBalance(glazing), conditions.centreBalance(glazing)};
  }

  /**
   * Those of a sunny winter day. They do not depend on the load cases, so that no case changes
   * another's result.
   */
  static double[] typicalCoefficients(Glazing glazing, Conditions conditions) {
    var drive =
        new Drive(
            glazing,
            conditions,
            new LoadCase(
                Optional.empty(),
                "",
                ClimateSeries.steady(new ClimateState(800, 0)),
                IndoorAir.DRAFT));
    drive.next();
    return drive.coefficients();
  }

  /** The number of a gap's conductance in a zone. */
  static int coefficient(int gap, int zone) {
    return 2 * gap + zone;
  }

  /** The number of the input to a gap's outer (0) or inner (1) face in a zone. */
  static int input(int gap, int zone, int side) {
    return ROOM + 1 + 2 * coefficient(gap, zone) + side;
  }

  /** Moves to the next step, if there is one. */
  boolean next() {
    ClimateSeries climate = loadCase.climate();
    if (step + 1 == climate.size()) {
      return false;
    }
    step++;
    for (int zone = SUNLIT; zone <= SHADED; zone++) {
      double irradiance = climate.irradiance(step) * (zone == SHADED ? shadeShare : 1);
      if (step == 0) {
        zones[zone].settle(irradiance, climate.outdoor(step), loadCase.indoor(step));
      } else {
        zones[zone].advance(seconds(), irradiance, climate.outdoor(step), loadCase.indoor(step));
      }
    }
    return true;
  }

  int step() {
    return step;
  }

  /** Takes a heat model from its state of the step before to this one. */
  double[] apply(HeatModel model, double[] earlier) {
    return step == 0
        ? model.settle(coefficients(), inputs())
        : model.advance(earlier, seconds(), coefficients(), inputs());
  }

  double temperature(int pane, int zone) {
    return zones[zone].temperature(pane);
  }

  double[] coefficients() {
    double[] coefficients = new double[2 * gaps];
    Arrays.setAll(coefficients, j -> zones[j % 2].conductance(j / 2));
    return coefficients;
  }

  double[] inputs() {
    double[] inputs = new double[input(gaps, SUNLIT, 0)];
    inputs[SUN] = loadCase.climate().irradiance(step);
    inputs[OUTDOOR] = loadCase.climate().outdoor(step);
    inputs[ROOM] = loadCase.indoor(step);
    for (int gap = 0; gap < gaps; gap++) {
      for (int zone = SUNLIT; zone <= SHADED; zone++) {
        inputs[input(gap, zone, 0)] = zones[zone].conductance(gap) * temperature(gap + 1, zone);
        inputs[input(gap, zone, 1)] = zones[zone].conductance(gap) * temperature(gap, zone);
      }
    }
    return inputs;
  }

  private double seconds() {
    return loadCase.climate().step().toMillis() / 1000.0;
  }
}
