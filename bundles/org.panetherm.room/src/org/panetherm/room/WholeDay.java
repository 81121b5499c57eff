package org.panetherm.room;

import java.time.Duration;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.panetherm.climate.ClimateSeries;

/**
 * Adds the night to a design day, which runs only from sunrise to sunset. The night is dark. Its
 * air follows the daily sine that fits the given hours best, shifted to meet both their ends. That
 * restores eq. (16-2) of the Thermobruch report exactly.
 */
final class WholeDay {
  /** Fewer hours do not fix a sine; the night is then a straight line. */
  private static final Duration LEAST_FOR_SINE = Duration.ofHours(4);

  private final ClimateSeries day;
  private final int stepsADay;
  private final IntToDoubleFunction sine;

  WholeDay(ClimateSeries day) {
    long step = day.step().toMillis();
    Require.that(
        step > 0 && Hours.DAY % step == 0 && (day.size() - 1) * step <= Hours.DAY,
        RoomErrorText.DAY_UNSUITABLE);
    this.day = day;
    stepsADay = (int) (Hours.DAY / step);
    boolean fits = day.size() > 3 && (day.size() - 1) * step >= LEAST_FOR_SINE.toMillis();
    sine = fits ? fittedSine() : index -> 0;
  }

  /** 24 hours, both ends included, at the steps of {@code like}, on a clock that is ahead. */
  ClimateSeries atStepsOf(ClimateSeries like, Duration clockAhead) {
    long step = day.step().toMillis();
    long lead = like.start().minus(day.start()).toMillis();
    Require.that(like.step().equals(day.step()) && lead % step == 0, RoomErrorText.STEPS_DIFFER);
    double[] irradiance = new double[stepsADay + 1];
    double[] outdoor = new double[stepsADay + 1];
    for (int i = 0; i <= stepsADay; i++) {
      int index = Math.floorMod(lead / step + i, stepsADay);
      irradiance[i] = index < day.size() ? day.irradiance(index) : 0;
      outdoor[i] = index < day.size() ? day.outdoor(index) : night(index);
    }
    return new ClimateSeries(like.start().plus(clockAhead), day.step(), irradiance, outdoor);
  }

  private double night(int index) {
    int last = day.size() - 1;
    double share = (double) (index - last) / (stepsADay - last);
    return sine.applyAsDouble(index)
        + (1 - share) * (day.outdoor(last) - sine.applyAsDouble(last))
        + share * (day.outdoor(0) - sine.applyAsDouble(0));
  }

  private IntToDoubleFunction fittedSine() {
    double angle = 2 * Math.PI / stepsADay;
    double[] outdoor = new double[day.size()];
    double[][] waves = new double[day.size()][];
    for (int i = 0; i < outdoor.length; i++) {
      outdoor[i] = day.outdoor(i);
      waves[i] = new double[] {Math.sin(angle * i), Math.cos(angle * i)};
    }
    var regression = new OLSMultipleLinearRegression();
    regression.newSampleData(outdoor, waves);
    double[] fit = regression.estimateRegressionParameters();
    return index -> fit[0] + fit[1] * Math.sin(angle * index) + fit[2] * Math.cos(angle * index);
  }
}
