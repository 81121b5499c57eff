package org.panetherm.report.drawing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.model.Floats;
import org.panetherm.model.results.YearMap;

/**
 * The edge stress in MPa by day and hour; NaN where there is no weather.
 *
 * @param first the date of day 0
 * @param hasYear whether the year of a day means anything
 */
record YearValues(LocalDate first, boolean hasYear, Floats numbers) {
  static final int HOURS = org.panetherm.stress.YearMap.HOURS;

  static YearValues of(YearMap map) {
    return new YearValues(
        map.isFolded()
            ? LocalDate.ofYearDay(org.panetherm.stress.YearMap.FOLDED_YEAR, 1)
            : LocalDate.parse(map.getFirstDay()),
        !map.isFolded() && !map.isTypical(),
        map.getNumbers());
  }

  int days() {
    return numbers.size() / HOURS;
  }

  double at(int day, int hour) {
    return numbers.get(HOURS * day + hour);
  }

  /** From one day to another, both included; NaN if none has weather at this hour. */
  double highest(int from, int to, int hour) {
    double highest = Double.NaN;
    for (int day = from; day <= to; day++) {
      if (Double.isNaN(highest) || at(day, hour) > highest) {
        highest = at(day, hour);
      }
    }
    return highest;
  }

  boolean hasGap(int day) {
    return IntStream.range(0, HOURS).anyMatch(hour -> Double.isNaN(at(day, hour)));
  }

  /** A typical year may hold a date twice, at its ends; then the more stressed one is meant. */
  int dayOf(CalendarDay date, int hour) {
    if (hasYear) {
      return (int)
          ChronoUnit.DAYS.between(
              first, LocalDate.of(date.year().orElseThrow(), date.month(), date.day()));
    }
    return IntStream.range(0, days())
        .filter(day -> date(day).month() == date.month() && date(day).day() == date.day())
        .reduce((a, b) -> at(b, hour) > at(a, hour) || Double.isNaN(at(a, hour)) ? b : a)
        .orElseThrow();
  }

  CalendarDay date(int day) {
    LocalDate date = first.plusDays(day);
    return new CalendarDay(
        hasYear ? OptionalInt.of(date.getYear()) : OptionalInt.empty(),
        date.getMonthValue(),
        date.getDayOfMonth());
  }
}
