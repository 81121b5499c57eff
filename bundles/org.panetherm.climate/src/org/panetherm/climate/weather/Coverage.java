package org.panetherm.climate.weather;

import java.time.Month;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How far a weather file can stand for the worst that a site will see.
 *
 * @param typical whether it is a typical year, which holds no extremes
 * @param days the time for which it gives values
 * @param missingMonths those of which it has less than half, over all its years
 * @param lostShare of its daylight, from 0 to 1: missing, filled in, or not to be trusted
 */
public record Coverage(boolean typical, double days, Set<Month> missingMonths, double lostShare) {
  private static final double YEAR = 364;
  private static final double HALF_A_MONTH = 14;
  private static final double TEN_YEARS = 9.5 * 365;

  /** About a week in a year: as long as the cold, clear spell that may govern. */
  private static final double MOST_LOST = 0.02;

  public Coverage {
    missingMonths = Set.copyOf(missingMonths);
  }

  /** From the days that each month has values for, January first. */
  public static Coverage ofMonths(boolean typical, double[] days, double lostShare) {
    return new Coverage(
        typical,
        Arrays.stream(days).sum(),
        Arrays.stream(Month.values())
            .filter(month -> days[month.ordinal()] < HALF_A_MONTH)
            .collect(Collectors.toSet()),
        lostShare);
  }

  /** Whether it is less than a year, or lacks a month. */
  public boolean isShort() {
    return days < YEAR || !missingMonths.isEmpty();
  }

  /** Whether the site will see colder and warmer air: Thermobruch report, 7.1 and 7.4. */
  public boolean isShortOfExtremes() {
    return typical || days < TEN_YEARS;
  }

  /** Whether so much is lost that the worst moment may be among it. */
  public boolean mayLackPeak() {
    return lostShare > MOST_LOST;
  }
}
