package org.panetherm.climate;

import java.time.Duration;

/** The course of the sun on a facade as a share of its peak: Thermobruch report, annex A6. */
final class DayProfiles {
  private static final int STEP_MINUTES = (int) ClimateSeries.DESIGN_STEP.toMinutes();
  private static final int STEPS = 24 * 60 / STEP_MINUTES;
  private static final double AMPLITUDE = 10; // K, half the daily swing of section 16.7.5

  // By facing, then by step since midnight UTC.
  private final double[][] warm = new double[Facing.EIGHT.size()][STEPS];
  private final double[][] transition = new double[Facing.EIGHT.size()][STEPS];
  private final double[][] cold = new double[Facing.EIGHT.size()][STEPS];

  DayProfiles() {
    var table = new ShippedTable("day-profiles.csv");
    while (table.hasMore()) {
      int sector = new Facing(table.number()).sector();
      int step = table.minutes() / STEP_MINUTES;
      warm[sector][step] = table.number();
      transition[sector][step] = table.number();
      cold[sector][step] = table.number();
    }
  }

  /** From the last dark step before sunrise to the first after sunset, as in table 17-5. */
  ClimateSeries series(Facing facing, DesignDay day, ClimateState peak) {
    double[] shares =
        (day.isTransition() ? transition : day.isWarm() ? warm : cold)[facing.sector()];
    int first = 0;
    while (shares[first + 1] == 0) {
      first++;
    }
    int last = STEPS - 1;
    while (shares[last - 1] == 0) {
      last--;
    }
    // The tabled temperature is the warm day's highest and the cold day's lowest.
    double mean = peak.outdoor() + (day.isWarm() ? -AMPLITUDE : AMPLITUDE);
    double[] irradiance = new double[last - first + 1];
    double[] outdoor = new double[irradiance.length];
    for (int i = 0; i < irradiance.length; i++) {
      double hour = (first + i) * STEP_MINUTES / 60.0;
      irradiance[i] = peak.irradiance() * shares[first + i];
      outdoor[i] = mean + AMPLITUDE * Math.sin(Math.PI / 12 * (hour - 11)); // eq. (16-2)
    }
    return new ClimateSeries(
        Duration.ofMinutes((long) first * STEP_MINUTES),
        ClimateSeries.DESIGN_STEP,
        irradiance,
        outdoor);
  }
}
