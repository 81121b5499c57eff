package org.panetherm.stress.zones;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.glazing.HeatBalance;
import org.panetherm.stress.LoadCase;

/** Takes a 1D balance from one step of a climate to the next, for the methods of all dimensions. */
public final class ClimateSteps {
  private ClimateSteps() {}

  /** For a balance that gets a share of the sun. Steps come in order, from 0. */
  public static void move(HeatBalance balance, double sunShare, LoadCase loadCase, int step) {
    move(balance, sunShare, loadCase, step, loadCase::indoor);
  }

  /** The same with other air behind the glass, in °C at each step. */
  public static void move(
      HeatBalance balance,
      double sunShare,
      LoadCase loadCase,
      int step,
      IntToDoubleFunction indoor) {
    ClimateSeries climate = loadCase.climate();
    double irradiance = sunShare * climate.irradiance(step);
    if (climate.startsAnew(step)) {
      balance.settle(irradiance, climate.outdoor(step), indoor.applyAsDouble(step));
      return;
    }
    if (step == 1 && isSuddenSun(climate)) {
      balance.switchTo(irradiance, climate.outdoor(1), indoor.applyAsDouble(0));
    }
    balance.advance(
        loadCase.secondsTo(step), irradiance, climate.outdoor(step), indoor.applyAsDouble(step));
  }

  /** Dark at first and constant ever after: such a sun comes on at once, not over a step. */
  private static boolean isSuddenSun(ClimateSeries climate) {
    return climate.timeline().isEmpty()
        && climate.irradiance(0) == 0
        && IntStream.range(1, climate.size())
            .allMatch(
                step ->
                    climate.irradiance(step) == climate.irradiance(1)
                        && climate.air(step) == climate.air(0));
  }
}
