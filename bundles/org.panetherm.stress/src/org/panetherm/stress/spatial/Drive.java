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

  /**
   * A sunny winter day, for which a model is factored. It is fixed, so that no load case changes
   * another's result.
   */
  static final LoadCase TYPICAL =
      new LoadCase(
          Optional.empty(), "", ClimateSeries.steady(new ClimateState(800, 0)), IndoorAir.DRAFT);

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

  static double[] typicalCoefficients(Glazing glazing, Conditions conditions) {
    var drive = new Drive(glazing, conditions, TYPICAL);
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
      move(zones[zone], zone == SHADED ? shadeShare : 1, loadCase, step);
    }
    return true;
  }

  /** Takes a balance that gets a share of the sun to a step. */
  static void move(HeatBalance balance, double share, LoadCase loadCase, int step) {
    ClimateSeries climate = loadCase.climate();
    if (step == 0) {
      balance.settle(
          share * climate.irradiance(step), climate.outdoor(step), loadCase.indoor(step));
    } else {
      balance.advance(
          loadCase.secondsTo(step),
          share * climate.irradiance(step),
          climate.outdoor(step),
          loadCase.indoor(step));
    }
  }

  int step() {
    return step;
  }

  /** Takes a heat model from its state of the step before to this one. */
  double[] apply(HeatModel model, double[] earlier) {
    return step == 0
        ? model.settle(coefficients(), inputs())
        : model.advance(earlier, loadCase.secondsTo(step), coefficients(), inputs());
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
}
