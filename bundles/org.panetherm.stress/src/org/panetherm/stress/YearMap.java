package org.panetherm.stress;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import org.panetherm.climate.ClimateSeries;

/**
 * A part's highest edge stress in each hour of each day of a weather file. A file of more than a
 * year is folded onto one calendar, so that the map's size does not grow with it. Immutable.
 */
public final class YearMap {
  public static final int HOURS = 24;

  /** A leap year, whose calendar has a place for every date. */
  public static final int FOLDED_YEAR = 2004;

  /** A year's file may reach into the days before and after it. */
  private static final int MOST_UNFOLDED_DAYS = 368;

  private final Part part;
  private final LocalDate firstDay;
  private final LocalDate lastDay;
  private final float[] stresses;

  private YearMap(Part part, LocalDate firstDay, LocalDate lastDay, float[] stresses) {
    this.part = part;
    this.firstDay = firstDay;
    this.lastDay = lastDay;
    this.stresses = stresses;
  }

  /** Takes the steps of a climate with dates. It belongs to one thread. */
  static final class Builder {
    private final ClimateSeries climate;
    private final LocalDate firstDay;
    private final LocalDate lastDay;
    private final boolean folded;
    private final double[] highest;
    private long day = -1;
    private int column;

    Builder(ClimateSeries climate) {
      this.climate = climate;
      long days = climate.time(climate.size() - 1).toDays() + 1;
      firstDay = climate.timeline().orElseThrow().firstDay();
      lastDay = firstDay.plusDays(days - 1);
      folded = folds(firstDay, lastDay);
      highest = new double[HOURS * (folded ? 366 : (int) days)];
      Arrays.fill(highest, Double.NaN);
    }

    void add(int step, double stress) {
      long hour = climate.time(step).toHours();
      if (hour / HOURS != day) {
        day = hour / HOURS;
        column =
            folded ? firstDay.plusDays(day).withYear(FOLDED_YEAR).getDayOfYear() - 1 : (int) day;
      }
      int cell = HOURS * column + (int) (hour % HOURS);
      if (!(highest[cell] >= stress)) {
        highest[cell] = stress;
      }
    }

    YearMap build(Part part, double pascalsPerUnit) {
      float[] stresses = new float[highest.length];
      for (int cell = 0; cell < stresses.length; cell++) {
        stresses[cell] = (float) (pascalsPerUnit * highest[cell]);
      }
      return new YearMap(part, firstDay, lastDay, stresses);
    }
  }

  private static boolean folds(LocalDate firstDay, LocalDate lastDay) {
    return lastDay.toEpochDay() - firstDay.toEpochDay() >= MOST_UNFOLDED_DAYS;
  }

  public Part part() {
    return part;
  }

  /** Of the file. */
  public LocalDate firstDay() {
    return firstDay;
  }

  /** Of the file. */
  public LocalDate lastDay() {
    return lastDay;
  }

  /** Whether day 0 is 1 January of all years, in place of the file's first day. */
  public boolean isFolded() {
    return folds(firstDay, lastDay);
  }

  public int days() {
    return stresses.length / HOURS;
  }

  /** In Pa, from the full hour up to the next; NaN where the file has no weather. */
  public double stress(int day, int hour) {
    return stresses[HOURS * day + Objects.checkIndex(hour, HOURS)];
  }

  /** The higher of two maps of one climate in each hour. */
  public YearMap higher(YearMap other) {
    if (!firstDay.equals(other.firstDay) || !lastDay.equals(other.lastDay)) {
      throw new IllegalArgumentException("the maps differ in their days");
    }
    float[] both = new float[stresses.length];
    for (int cell = 0; cell < both.length; cell++) {
      both[cell] = Math.max(stresses[cell], other.stresses[cell]);
    }
    return new YearMap(part, firstDay, lastDay, both);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof YearMap that
        && part.equals(that.part)
        && firstDay.equals(that.firstDay)
        && lastDay.equals(that.lastDay)
        && Arrays.equals(stresses, that.stresses);
  }

  @Override
  public int hashCode() {
    return Objects.hash(part, firstDay, lastDay, Arrays.hashCode(stresses));
  }
}
