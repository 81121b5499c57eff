package org.panetherm.climate.weather;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Site;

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
    if (skies.shareAtNight() > MOST_LIGHT_AT_NIGHT) {
      throw new ClimateException(
          text(
              "%.0f %% of the light in '%s' comes while the sun is below the horizon at %s, as in line %d. Check the place, with west and south negative, and the time zone.",
              100 * skies.shareAtNight(), name, place(sources.site()), skies.clock.tellingLine()));
    }
    if (skies.clock.isSurelyOff()) {
      throw new ClimateException(
          text(
              "The irradiances in '%s' add up only under a sun that is about %.0f minutes off that at %s, as in line %d. Check the longitude, the time zone and the meaning of the time stamps.",
              name,
              Math.abs(skies.clock.minutesOff()),
              place(sources.site()),
              skies.clock.tellingLine()));
    }
    if (skies.diffuseAboveGlobal.size() > MOST_SWAPPED * Math.max(1, skies.day.cardinality())) {
      throw new ClimateException(
          text(
              "The diffuse irradiance in '%s' exceeds the global one in %d rows, first in line %d. Check the names of the columns.",
              name, skies.diffuseAboveGlobal.size(), skies.diffuseAboveGlobal.get(0)));
    }
  }

  List<String> assumptions() {
    WeatherData sun = sources.sun().data();
    var day =
        DateTimeFormatter.ofPattern(coverage.typical() ? "d MMM" : "d MMM yyyy", Locale.ENGLISH);
    return List.of(
        text(
            "The sun comes from '%s' (%s) at %s, from %s to %s%s. Times are in %s.",
            sources.sun().name(),
            sources.sun().format(),
            place(sources.site()),
            day.format(from),
            day.format(to),
            coverage.typical() ? " of a typical year" : "",
            sun.solarTime
                ? "true solar time"
                : sun.clock.equals(ZoneOffset.UTC) ? "UTC" : "UTC" + sun.clock),
        sources
            .air()
            .map(air -> "The outdoor air comes from '" + air.name() + "'.")
            .orElseGet(
                () ->
                    text("The outdoor air is held at %.1f °C.", sources.outdoor().orElseThrow())));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double covered = 24 * coverage.days();
    if (leftOut > 0) {
      warnings.add(
          text(
              "The weather lacks the sun or the air for %.1f of its %.0f hours. They are left out, and the run starts anew after each gap. The worst moment may lie in one.",
              leftOut, leftOut + covered));
    }
    if (bridged > 0) {
      warnings.add(
          text(
              "Gaps of up to an hour are bridged by a straight line; values filled in: %d.",
              bridged));
    }
    if (coverage.isShort() && coverage.days() >= 364) {
      warnings.add(
          text(
              "The weather lacks most of %d of the twelve months. Another time of the year may be worse.",
              coverage.missingMonths().size()));
    } else if (coverage.isShort()) {
      warnings.add(
          text(
              "The weather covers only %.0f of a year's 365 days. Another time of the year may be worse.",
              covered / 24));
    }
    warnOfLight(warnings);
    if (skies.isDim()) {
      warnings.add(
          text(
              "The sun in '%s' never exceeds %.1f W/m². Check its unit.",
              sources.sun().name(), skies.brightest()));
    }
    Site site = sources.site();
    sources
        .sun()
        .data()
        .site()
        .filter(
            own ->
                Math.abs(own.latitude() - site.latitude()) > NEARBY
                    || Math.abs(own.longitude() - site.longitude()) > NEARBY)
        .ifPresent(
            own ->
                warnings.add(
                    text(
                        "'%s' was recorded at %s, but the sun's course is that of the site at %s. Remove the site, unless the file is wrong.",
                        sources.sun().name(), place(own), place(site))));
    return warnings;
  }

  private void warnOfLight(List<String> warnings) {
    String name = sources.sun().name();
    double late = skies.clock.minutesOff();
    if (late != 0) {
      warnings.add(
          text(
              late > 0
                  ? "The light in '%s' centres %.0f minutes after solar noon. See line %d. Unless clouds or hills explain that, the longitude, the time zone or the meaning of the time stamps is wrong, and so is the sun on the glass."
                  : "The light in '%s' centres %.0f minutes before solar noon. See line %d. Unless clouds or hills explain that, the longitude, the time zone or the meaning of the time stamps is wrong, and so is the sun on the glass.",
              name,
              Math.abs(late),
              skies.clock.tellingLine()));
    }
    if (!skies.contradictory.isEmpty()) {
      warnings.add(
          text(
              "The irradiances in '%s' contradict each other or the height of the sun in line %s. Rows affected: %d. What cannot be true is dropped, and follows from the other values or counts as missing.",
              name, first(skies.contradictory), skies.contradictory.size()));
    }
    if (skies.shareInDoubt() > Skies.MOST_IN_DOUBT) {
      warnings.add(
          text(
              "The irradiances in '%s' contradict each other by %.0f %% of the light, so the stresses may be far too low. Check the names of the columns, the place and the time zone.",
              name, 100 * skies.shareInDoubt()));
    }
    if (!skies.litAtNight.isEmpty()) {
      warnings.add(
          text(
              "'%s' has light while the sun is below the horizon, in line %s. Rows affected: %d. They count as dark.",
              name, first(skies.litAtNight), skies.litAtNight.size()));
    }
    if (!skies.darkByDay.isEmpty() && coverage.mayLackPeak()) {
      warnings.add(
          text(
              "'%s' has no light at all under a high sun, in line %s. Rows affected: %d. They count as dark.",
              name, first(skies.darkByDay), skies.darkByDay.size()));
    }
    if (skies.split > 0) {
      warnings.add(
          text(
              "Where '%s' gives only the global irradiance, it is split into direct and diffuse by the model of Erbs, Klein and Duffie (1982). Rows affected: %d. The model gives a mean sky, so the peak on the glass may be too low.",
              name, skies.split));
    }
  }

  private static String first(List<Integer> lines) {
    return lines.stream()
        .limit(MOST_LINES_NAMED)
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "", lines.size() > MOST_LINES_NAMED ? ", …" : ""));
  }

  private static String place(Site site) {
    return text(
        "%.2f° %s, %.2f° %s",
        Math.abs(site.latitude()),
        site.latitude() < 0 ? "S" : "N",
        Math.abs(site.longitude()),
        site.longitude() < 0 ? "W" : "E");
  }

  private static String text(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
