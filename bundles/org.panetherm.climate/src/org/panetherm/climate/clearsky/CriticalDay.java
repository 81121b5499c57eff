package org.panetherm.climate.clearsky;

import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.sun.Plane;

/**
 * The day of the year that stresses the glass most: Thermobruch report, 7.5 to 7.7.
 *
 * @param step of its peak, in ten minutes from midnight on a sundial
 * @param peak the day's highest irradiance, and the extreme air that goes with it
 */
public record CriticalDay(LocalDate date, int step, ClimateState peak) {
  private static final int DAYS_AROUND_EQUINOX = 15;
  private static final LocalDate NEW_YEAR = LocalDate.of(ExtremeAir.YEAR, Month.JANUARY, 1);

  /** The share of a day's highest irradiance from which a second peak counts too. */
  private static final double ALIKE = 0.9;

  static CriticalDay find(ClearYear year, ExtremeAir air, Plane plane, DesignDay day) {
    return NEW_YEAR
        .datesUntil(NEW_YEAR.plusYears(1))
        .filter(date -> !day.isTransition() || isNearEquinox(date))
        .flatMap(date -> peaks(date, year.on(plane, date), air, day.isWarm()))
        .max(Comparator.comparingDouble(one -> stress(day.isWarm(), one.peak)))
        .orElseThrow();
  }

  /**
   * In MPa, by equation 7-1 and table 7-1: a dark outer pane on a warm day, a dark inner pane on a
   * cold one. It only ranks the days.
   */
  static double stress(boolean warm, ClimateState peak) {
    return warm
        ? -1.942 + 0.025 * peak.irradiance() + 0.116 * peak.outdoor()
        : 3.158 + 0.037 * peak.irradiance() - 0.130 * peak.outdoor();
  }

  /** A facade that looks to the pole has two, and the morning's air differs from the evening's. */
  private static Stream<CriticalDay> peaks(
      LocalDate date, double[] sun, ExtremeAir air, boolean warm) {
    double highest = Arrays.stream(sun).max().orElseThrow();
    int steps = sun.length;
    return IntStream.range(0, steps)
        .filter(step -> sun[step] >= ALIKE * highest)
        .filter(
            step -> sun[step] >= Math.max(sun[(step + 1) % steps], sun[(step + steps - 1) % steps]))
        .mapToObj(
            step ->
                new CriticalDay(
                    date,
                    step,
                    new ClimateState(
                        sun[step],
                        air.atPeak(warm, date, (double) step / ClearYear.STEPS_PER_HOUR))));
  }

  private static boolean isNearEquinox(LocalDate date) {
    return Stream.of(Month.MARCH, Month.SEPTEMBER)
        .map(month -> LocalDate.of(ExtremeAir.YEAR, month, 21))
        .anyMatch(
            equinox -> Math.abs(ChronoUnit.DAYS.between(equinox, date)) <= DAYS_AROUND_EQUINOX);
  }
}
