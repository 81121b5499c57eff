package org.panetherm.climate.weather;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Site;
import org.panetherm.climate.messages.WeatherErrorText;
import org.panetherm.climate.messages.WeatherRemarkText;
import org.panetherm.text.Text;

/**
 * What one weather file holds, with the meaning of its time stamps. A reader fills a {@link
 * Builder}. Immutable.
 */
public final class WeatherData {
  /** The years under which a typical year runs, without and with a leap day. */
  static final int PLAIN_YEAR = 2001;

  private static final int LEAP_YEAR = 2004;
  private static final int HOUR = 3600;

  /** In K. A front may move the air so far within an hour, but does not move it back. */
  private static final double SPIKE = 15;

  /** Thirty years of ten-minute rows fit. */
  private static final int MOST_STEPS = 2_000_000;

  final ZoneOffset clock;
  final Duration sunOffset;
  final Duration airOffset;
  final boolean solarTime;
  final boolean typical;
  final Optional<Text> whyNoSun;

  /** In seconds; the first stamp counts from 1970 on the file's clock. */
  final long first;

  final long step;
  final int rows;

  /** Whether the column is there, and holds nothing but zeros. */
  final boolean globalIsZero;

  private final Optional<Site> site;

  /** By step: the line of the file, or 0 where it has no row. */
  private final int[] lines;

  /** By column and step; NaN where missing. */
  private final double[][] values = new double[Column.values().length][];

  /**
   * Collects the rows of a file. It refuses what makes no sense with a {@link ClimateException}
   * that names the line.
   */
  public static final class Builder {
    private record Entry(int line, LocalDateTime stamp, double[] values) {}

    private final ZoneOffset clock;
    private final List<Entry> entries = new ArrayList<>();
    private Duration sunOffset = Duration.ZERO;
    private Duration airOffset = Duration.ZERO;
    private Optional<Site> site = Optional.empty();
    private Optional<Text> whyNoSun = Optional.empty();
    private boolean solarTime;
    private boolean typical;

    /** For stamps on a clock without summer time. */
    public Builder(ZoneOffset clock) {
      this.clock = Objects.requireNonNull(clock);
    }

    /** The place, if the file gives it. */
    public Builder site(Site place) {
      site = Optional.of(place);
      return this;
    }

    /**
     * The time from a stamp to the moment for which its irradiance and its temperature hold, if not
     * zero. For the mean of the hour that ends at the stamp, it is minus 30 minutes.
     */
    public Builder offsets(Duration sun, Duration air) {
      if (Stream.of(sun, air)
          .map(Duration::toSeconds)
          .anyMatch(time -> time < -HOUR || time > HOUR)) {
        throw new ClimateException(WeatherErrorText.OFFSET_TOO_LARGE.of());
      }
      sunOffset = sun;
      airOffset = air;
      return this;
    }

    /** Marks a typical year. The years of its stamps are ignored. */
    public Builder typical() {
      typical = true;
      return this;
    }

    /** For the irradiance, the stamps mean true solar time. */
    Builder solarTime() {
      solarTime = true;
      return this;
    }

    Builder withoutSun(Text reason) {
      whyNoSun = Optional.of(reason);
      return this;
    }

    /**
     * Starts the next row, from a line that counts from 1. Rows may be missing, but must run
     * forward.
     */
    public Builder row(int line, LocalDateTime stamp) {
      double[] missing = new double[Column.values().length];
      Arrays.fill(missing, Double.NaN);
      entries.add(new Entry(line, Objects.requireNonNull(stamp), missing));
      return this;
    }

    /** Gives the row a value. One that is missing is NaN or is not set; it is never zero. */
    public Builder set(Column column, double value) {
      Entry entry = entries.get(entries.size() - 1);
      entry.values[column.ordinal()] = column.checked(value, entry.line);
      return this;
    }

    /** The shortest time between two rows becomes the step. */
    public WeatherData build() {
      if (entries.size() < 2) {
        throw new ClimateException(WeatherErrorText.FEWER_THAN_TWO_ROWS.of());
      }
      typical |=
          IntStream.range(1, entries.size())
              .anyMatch(i -> joinsYears(entries.get(i - 1).stamp, entries.get(i).stamp));
      return new WeatherData(this);
    }

    /** A typical year takes each month from another year, and the calendar runs on. */
    private static boolean joinsYears(LocalDateTime before, LocalDateTime next) {
      if (before.getYear() == next.getYear() || next.getDayOfMonth() > 1) {
        return false;
      }
      Duration apart = Duration.between(before, next.withYear(before.getYear()));
      return !apart.isNegative() && apart.toHours() <= 25; // a leap day may be left out
    }

    private long[] seconds() {
      // A stamp that ends its interval belongs to the day of the interval.
      long back = sunOffset.isNegative() ? 1 : 0;
      boolean leap =
          typical
              && entries.stream()
                  .map(entry -> entry.stamp.minusSeconds(back))
                  .anyMatch(time -> time.getMonthValue() == 2 && time.getDayOfMonth() == 29);
      int year = leap ? LEAP_YEAR : PLAIN_YEAR;
      long[] seconds = new long[entries.size()];
      int month = 0;
      for (int i = 0; i < seconds.length; i++) {
        LocalDateTime time = entries.get(i).stamp.minusSeconds(back);
        year += month == 12 && time.getMonthValue() == 1 ? 1 : 0;
        month = time.getMonthValue();
        seconds[i] = (typical ? time.withYear(year) : time).toEpochSecond(ZoneOffset.UTC) + back;
        if (i > 0 && seconds[i] <= seconds[i - 1]) {
          throw Row.fault(
              entries.get(i).line, WeatherErrorText.ROWS_OUT_OF_ORDER.of(entries.get(i - 1).stamp));
        }
      }
      return seconds;
    }
  }

  private WeatherData(Builder from) {
    clock = from.clock;
    sunOffset = from.sunOffset;
    airOffset = from.airOffset;
    solarTime = from.solarTime;
    typical = from.typical;
    whyNoSun = from.whyNoSun;
    site = from.site;
    long[] seconds = from.seconds();
    rows = seconds.length;
    first = seconds[0];
    int closest = 1;
    for (int i = 2; i < rows; i++) {
      closest = seconds[i] - seconds[i - 1] < seconds[closest] - seconds[closest - 1] ? i : closest;
    }
    step = seconds[closest] - seconds[closest - 1];
    long usual = IntStream.range(1, rows).filter(i -> seconds[i] - seconds[i - 1] == step).count();
    if (step > HOUR || step < 60 || 2 * usual < rows - 1) {
      throw Row.fault(from.entries.get(closest).line, WeatherErrorText.NO_FIXED_STEP.of(step));
    }
    int[] places = new int[rows];
    for (int i = 0; i < rows; i++) {
      if ((seconds[i] - first) % step != 0 || (seconds[i] - first) / step >= MOST_STEPS) {
        throw Row.fault(from.entries.get(i).line, WeatherErrorText.OUT_OF_STEP.of());
      }
      places[i] = (int) ((seconds[i] - first) / step);
    }
    lines = new int[places[rows - 1] + 1];
    for (int i = 0; i < rows; i++) {
      lines[places[i]] = from.entries.get(i).line;
    }
    for (int column = 0; column < values.length; column++) {
      values[column] = new double[lines.length];
      Arrays.fill(values[column], Double.NaN);
      for (int i = 0; i < rows; i++) {
        values[column][places[i]] = from.entries.get(i).values[column];
      }
    }
    globalIsZero = has(Column.GLOBAL) && !isLit(Column.GLOBAL);
    if (globalIsZero && isLit(Column.DIFFUSE) && has(Column.DIRECT_NORMAL)) {
      // The writer has filled a column that it lacks.
      Arrays.fill(values[Column.GLOBAL.ordinal()], Double.NaN);
    }
  }

  /** The place, if the file gives it. */
  public Optional<Site> site() {
    return site;
  }

  /** Whether any row has a value in this column. */
  public boolean has(Column column) {
    return Arrays.stream(values[column.ordinal()]).anyMatch(Double::isFinite);
  }

  /** Hands over each air temperature in °C, with its time in seconds since 1970, UTC. */
  public void forEachTemperature(ObjLongConsumer<Double> action) {
    for (int i = 0; i < size(); i++) {
      if (!Double.isNaN(value(Column.TEMPERATURE, i))) {
        action.accept(value(Column.TEMPERATURE, i), firstAirTime() + i * step);
      }
    }
  }

  public boolean isTypical() {
    return typical;
  }

  /** Sentences on what is doubtful in the air temperatures, for a file of this name. */
  public List<Text> airWarnings(String name) {
    List<Integer> spikes =
        IntStream.range(0, size()).filter(this::isSpike).mapToObj(this::line).toList();
    return spikes.isEmpty()
        ? List.of()
        : List.of(
            WeatherRemarkText.AIR_SPIKE.of(
                name, SPIKE, WeatherRemarks.first(spikes), spikes.size()));
  }

  /** Against an hour before and after. Where one is missing, two hours on the other side serve. */
  private boolean isSpike(int row) {
    int hour = (int) ((HOUR + step - 1) / step);
    double before = air(Double.isNaN(air(row - hour)) ? row + 2 * hour : row - hour);
    double after = air(Double.isNaN(air(row + hour)) ? row - 2 * hour : row + hour);
    return air(row) > Math.max(before, after) + SPIKE || air(row) < Math.min(before, after) - SPIKE;
  }

  private double air(int row) {
    return row < 0 || row >= size() ? Double.NaN : value(Column.TEMPERATURE, row);
  }

  boolean isLit(Column column) {
    return Arrays.stream(values[column.ordinal()]).anyMatch(value -> value > 0);
  }

  /** In seconds since 1970, UTC. */
  long firstAirTime() {
    return first + airOffset.toSeconds() - clock.getTotalSeconds();
  }

  /** Whether the beam is known without a model. */
  boolean hasPartsOfSun() {
    return Stream.of(Column.GLOBAL, Column.DIFFUSE, Column.DIRECT_NORMAL).filter(this::has).count()
        > 1;
  }

  int line(int index) {
    return lines[index];
  }

  int size() {
    return values[0].length;
  }

  double value(Column column, int index) {
    return values[column.ordinal()][index];
  }
}
