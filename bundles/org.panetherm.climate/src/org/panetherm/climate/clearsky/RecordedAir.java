package org.panetherm.climate.clearsky;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Site;
import org.panetherm.climate.messages.ClimateErrorText;
import org.panetherm.climate.messages.ClimateRemarkText;
import org.panetherm.climate.messages.DateText;
import org.panetherm.climate.weather.Column;
import org.panetherm.climate.weather.Coverage;
import org.panetherm.climate.weather.WeatherData;
import org.panetherm.text.Text;

/**
 * The extremes of a weather file. The Thermobruch report, 7.4, takes for each hour of the year the
 * lowest and the highest of eleven years. Where a file has fewer, the same hour of the neighbouring
 * days makes up the number. Immutable.
 */
public final class RecordedAir implements ExtremeAir {
  private static final int DAYS = 365;
  private static final int HOURS = 24;
  private static final int SAMPLES = 11;
  private static final int FURTHEST_DAYS = 15;
  private static final int HOURS_AROUND_PEAK = 2; // 7.5: a window of three to four hours
  private static final double FAR = 100; // km
  private static final double EARTH_RADIUS = 6371; // km

  private final String name;
  private final double distance;
  private final Coverage coverage;
  private final List<Text> spikes;

  /** By hour of the year. */
  private final DoubleSummaryStatistics[] extremes = new DoubleSummaryStatistics[DAYS * HOURS];

  /**
   * From a file under its name.
   *
   * @throws ClimateException if a season is missing
   */
  public RecordedAir(String name, WeatherData data, Site site) {
    if (!data.has(Column.TEMPERATURE)) {
      throw new ClimateException(ClimateErrorText.FILE_WITHOUT_AIR.of(name));
    }
    this.name = name;
    spikes = data.airWarnings(name);
    distance = data.site().map(own -> kilometres(own, site)).orElse(0.0);
    var readings = new DoubleSummaryStatistics[extremes.length];
    Arrays.setAll(readings, slot -> new DoubleSummaryStatistics());
    int[] counts = new int[extremes.length];
    long[] latest = new long[extremes.length];
    Arrays.fill(latest, Long.MIN_VALUE);
    data.forEachTemperature(
        (air, utc) -> {
          long hour = Math.round((utc + 240 * site.longitude()) / 3600);
          LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(hour, HOURS));
          int slot = slot(MonthDay.from(date).atYear(YEAR), Math.floorMod(hour, HOURS));
          readings[slot].accept(air);
          counts[slot] += latest[slot] == hour ? 0 : 1;
          latest[slot] = hour;
        });
    double[] days = new double[12];
    for (int slot = 0; slot < counts.length; slot++) {
      days[LocalDate.ofYearDay(YEAR, 1 + slot / HOURS).getMonth().ordinal()] +=
          (double) counts[slot] / HOURS;
    }
    coverage = Coverage.ofMonths(data.isTypical(), days, 0);
    Arrays.setAll(extremes, slot -> pooled(slot, readings, counts));
  }

  private DoubleSummaryStatistics pooled(
      int slot, DoubleSummaryStatistics[] readings, int[] counts) {
    var pool = new DoubleSummaryStatistics();
    pool.combine(readings[slot]);
    int count = counts[slot];
    for (int days = 1; count < SAMPLES; days++) {
      if (days > FURTHEST_DAYS) {
        throw new ClimateException(
            ClimateErrorText.SEASON_MISSING.of(
                name, DateText.dayAndMonth(LocalDate.ofYearDay(YEAR, 1 + slot / HOURS))));
      }
      for (int other : new int[] {slot - HOURS * days, slot + HOURS * days}) {
        pool.combine(readings[Math.floorMod(other, readings.length)]);
        count += counts[Math.floorMod(other, counts.length)];
      }
    }
    return pool;
  }

  private static int slot(LocalDate date, int hour) {
    return Math.floorMod(HOURS * (date.getDayOfYear() - 1) + hour, DAYS * HOURS);
  }

  private static double kilometres(Site one, Site other) {
    double first = Math.toRadians(one.latitude());
    double second = Math.toRadians(other.latitude());
    double apart = Math.toRadians(one.longitude() - other.longitude());
    double cosine =
        Math.sin(first) * Math.sin(second) + Math.cos(first) * Math.cos(second) * Math.cos(apart);
    return EARTH_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine)));
  }

  @Override
  public double atPeak(boolean warm, LocalDate date, double hour) {
    var window = new DoubleSummaryStatistics();
    window.accept(at(warm, date, hour - HOURS_AROUND_PEAK));
    window.accept(at(warm, date, hour + HOURS_AROUND_PEAK));
    for (double whole = Math.ceil(hour - HOURS_AROUND_PEAK);
        whole < hour + HOURS_AROUND_PEAK;
        whole++) {
      window.accept(at(warm, date, whole));
    }
    return extreme(warm, window);
  }

  @Override
  public double at(boolean warm, LocalDate date, double hour) {
    int whole = (int) Math.floor(hour);
    double before = extreme(warm, extremes[slot(date, whole)]);
    return before + (hour - whole) * (extreme(warm, extremes[slot(date, whole + 1)]) - before);
  }

  private static double extreme(boolean warm, DoubleSummaryStatistics values) {
    return warm ? values.getMax() : values.getMin();
  }

  @Override
  public Optional<Coverage> coverage() {
    return Optional.of(coverage);
  }

  @Override
  public List<String> assumptions() {
    return Text.english(assumptionTexts());
  }

  @Override
  public List<Text> assumptionTexts() {
    return List.of(ClimateRemarkText.RECORDED_AIR.of(name));
  }

  @Override
  public List<String> warnings() {
    return Text.english(warningTexts());
  }

  @Override
  public List<Text> warningTexts() {
    List<Text> warnings = new ArrayList<>(spikes);
    if (coverage.isShortOfExtremes()) {
      warnings.add(
          coverage.typical()
              ? ClimateRemarkText.AIR_OF_TYPICAL_YEAR.of(name)
              : ClimateRemarkText.AIR_OF_FEW_YEARS.of(name));
    }
    if (distance > FAR) {
      warnings.add(ClimateRemarkText.AIR_FROM_AFAR.of(name, Math.round(distance)));
    }
    return warnings;
  }
}
