package org.panetherm.climate.weather;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.messages.DateText;
import org.panetherm.climate.messages.WeatherErrorText;
import org.panetherm.climate.messages.WeatherRemarkText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** What a user must know about a weather. Times are in hours. */
record WeatherRemarks(
    WeatherSources sources,
    Skies skies,
    LocalDate from,
    LocalDate to,
    Coverage coverage,
    double leftOut,
    int bridged) {
  private static final double MOST_LIGHT_AT_NIGHT = 0.01;

  /** Of the rows by day: more are no slips of an instrument. */
  private static final double MOST_SWAPPED = 0.25;

  private static final int MOST_LINES_NAMED = 5;

  private static final double NEARBY = 1; // degrees

  /** Refuses a file of which no part can be trusted. */
  static void requireFittingLight(WeatherSources sources, Skies skies) {
    String name = sources.sun().name();
    WeatherData data = sources.sun().data();
    if (data.globalIsZero
        && data.has(Column.GLOBAL)
        && (data.isLit(Column.DIFFUSE) || data.isLit(Column.DIRECT_NORMAL))) {
      throw new ClimateException(WeatherErrorText.GLOBAL_IS_ZERO.of(name));
    }
    if (skies.shareAtNight() > MOST_LIGHT_AT_NIGHT) {
      throw new ClimateException(
          WeatherErrorText.LIGHT_AT_NIGHT.of(
              Figure.fixed(100 * skies.shareAtNight(), 0),
              name,
              place(sources.site()),
              skies.clock.tellingLine()));
    }
    if (skies.clock.isSurelyOff()) {
      throw new ClimateException(
          WeatherErrorText.CLOCK_IS_OFF.of(
              name,
              Figure.fixed(Math.abs(skies.clock.minutesOff()), 0),
              place(sources.site()),
              skies.clock.tellingLine()));
    }
    if (skies.diffuseAboveGlobal.size() > MOST_SWAPPED * Math.max(1, skies.day.cardinality())) {
      throw new ClimateException(
          WeatherErrorText.DIFFUSE_ABOVE_GLOBAL.of(
              name, skies.diffuseAboveGlobal.size(), skies.diffuseAboveGlobal.get(0)));
    }
  }

  List<Text> assumptions() {
    WeatherData sun = sources.sun().data();
    boolean typical = coverage.typical();
    return List.of(
        (typical ? WeatherRemarkText.SUN_OF_TYPICAL_YEAR : WeatherRemarkText.SUN_FROM_FILE)
            .of(
                sources.sun().name(),
                sources.sun().formatText(),
                place(sources.site()),
                DateText.date(from, !typical),
                DateText.date(to, !typical),
                sun.solarTime
                    ? WeatherRemarkText.SOLAR_TIME
                    : sun.clock.equals(ZoneOffset.UTC) ? "UTC" : "UTC" + sun.clock),
        sources
            .air()
            .<Text>map(air -> WeatherRemarkText.AIR_FROM_FILE.of(air.name()))
            .orElseGet(
                () ->
                    WeatherRemarkText.CONSTANT_AIR.of(
                        Figure.fixed(sources.outdoor().orElseThrow(), 1))));
  }

  List<Text> warnings() {
    List<Text> warnings = new ArrayList<>();
    double covered = 24 * coverage.days();
    if (leftOut > 0) {
      warnings.add(
          WeatherRemarkText.HOURS_LEFT_OUT.of(
              Figure.fixed(leftOut, 1), Figure.fixed(leftOut + covered, 0)));
    }
    if (bridged > 0) {
      warnings.add(WeatherRemarkText.GAPS_BRIDGED.of(bridged));
    }
    if (coverage.isShort() && coverage.days() >= 364) {
      warnings.add(WeatherRemarkText.MONTHS_MISSING.of(coverage.missingMonths().size()));
    } else if (coverage.isShort()) {
      warnings.add(WeatherRemarkText.LESS_THAN_A_YEAR.of(Figure.fixed(covered / 24, 0)));
    }
    WeatherData sun = sources.sun().data();
    if (sun.globalIsZero && sun.has(Column.GLOBAL)) {
      warnings.add(WeatherRemarkText.NO_LIGHT.of(sources.sun().name()));
    } else {
      warnOfLight(warnings);
    }
    sources.air().ifPresent(air -> warnings.addAll(air.data().airWarnings(air.name())));
    Site site = sources.site();
    sun.site()
        .filter(
            own ->
                Math.abs(own.latitude() - site.latitude()) > NEARBY
                    || Math.abs(own.longitude() - site.longitude()) > NEARBY)
        .ifPresent(
            own ->
                warnings.add(
                    WeatherRemarkText.RECORDED_ELSEWHERE.of(
                        sources.sun().name(), place(own), place(site))));
    return warnings;
  }

  private void warnOfLight(List<Text> warnings) {
    String name = sources.sun().name();
    if (sources.sun().data().globalIsZero) {
      warnings.add(WeatherRemarkText.ZERO_GLOBAL_DROPPED.of(name));
    }
    double late = skies.clock.minutesOff();
    if (late != 0) {
      warnings.add(
          (late > 0 ? WeatherRemarkText.LIGHT_IS_LATE : WeatherRemarkText.LIGHT_IS_EARLY)
              .of(name, Figure.fixed(Math.abs(late), 0), skies.clock.tellingLine()));
    }
    if (!skies.contradictory.isEmpty()) {
      warnings.add(
          WeatherRemarkText.CONTRADICTORY_ROWS.of(
              name, first(skies.contradictory), skies.contradictory.size()));
    }
    if (skies.shareInDoubt() > Skies.MOST_IN_DOUBT) {
      warnings.add(
          WeatherRemarkText.CONTRADICTORY_LIGHT.of(
              name, Figure.fixed(100 * skies.shareInDoubt(), 0)));
    }
    if (!skies.litAtNight.isEmpty()) {
      warnings.add(
          WeatherRemarkText.LIT_AT_NIGHT.of(
              name, first(skies.litAtNight), skies.litAtNight.size()));
    }
    if (!skies.darkByDay.isEmpty() && coverage.mayLackPeak()) {
      warnings.add(
          WeatherRemarkText.DARK_BY_DAY.of(name, first(skies.darkByDay), skies.darkByDay.size()));
    }
    if (skies.split > 0) {
      warnings.add(WeatherRemarkText.GLOBAL_IS_SPLIT.of(name, skies.split));
    }
    if (skies.isDim()) {
      warnings.add(WeatherRemarkText.DIM_SUN.of(name, Figure.fixed(skies.brightest(), 1)));
    }
  }

  static String first(List<Integer> lines) {
    return lines.stream()
        .limit(MOST_LINES_NAMED)
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "", lines.size() > MOST_LINES_NAMED ? ", …" : ""));
  }

  private static Text place(Site site) {
    return WeatherRemarkText.PLACE.of(
        Figure.fixed(Math.abs(site.latitude()), 2),
        site.latitude() < 0 ? Facing.S.text() : Facing.N.text(),
        Figure.fixed(Math.abs(site.longitude()), 2),
        site.longitude() < 0 ? Facing.W.text() : Facing.E.text());
  }
}
