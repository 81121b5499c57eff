package org.panetherm.climate.messages;

import java.time.LocalDate;
import java.time.Month;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Months and dates. */
public enum DateText implements Key {
  JANUARY,
  FEBRUARY,
  MARCH,
  APRIL,
  MAY,
  JUNE,
  JULY,
  AUGUST,
  SEPTEMBER,
  OCTOBER,
  NOVEMBER,
  DECEMBER,
  SHORT_JANUARY,
  SHORT_FEBRUARY,
  SHORT_MARCH,
  SHORT_APRIL,
  SHORT_MAY,
  SHORT_JUNE,
  SHORT_JULY,
  SHORT_AUGUST,
  SHORT_SEPTEMBER,
  SHORT_OCTOBER,
  SHORT_NOVEMBER,
  SHORT_DECEMBER,
  DAY,
  DAY_AND_YEAR;

  public static Text month(Month month) {
    return valueOf(month.name()).of();
  }

  public static Text shortMonth(Month month) {
    return valueOf("SHORT_" + month).of();
  }

  /** Such as "3 March". */
  public static Text dayAndMonth(LocalDate date) {
    return DAY.of(date.getDayOfMonth(), month(date.getMonth()));
  }

  /** Such as "3 Mar" or "3 Mar 2020". */
  public static Text date(LocalDate date, boolean withYear) {
    Text month = shortMonth(date.getMonth());
    return withYear
        ? DAY_AND_YEAR.of(date.getDayOfMonth(), month, date.getYear())
        : DAY.of(date.getDayOfMonth(), month);
  }
}
