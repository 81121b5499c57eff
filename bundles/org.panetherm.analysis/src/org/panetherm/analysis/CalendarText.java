package org.panetherm.analysis;

import org.panetherm.text.Key;

/** The months in their order, and a day in one. */
enum CalendarText implements Key {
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
  DATE
}
