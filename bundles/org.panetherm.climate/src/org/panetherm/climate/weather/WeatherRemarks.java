package org.panetherm.climate.weather;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Site;

/** What a user must know about a weather. Times are in hours. */
record WeatherRemarks(
    WeatherSources sources,
    Skies skies,
    LocalDate from,
    LocalDate to,
    double covered,
    double leftOut,
    int bridged) {
  private static final double MOST_LIGHT_AT_NIGHT = 0.01;

  /**
   * Clouds that favour one half of the day move the light by less; a stamp misread by half an hour,
   * by more.
   */
  private static final double MOST_MINUTES_OFF = 20;

  /** In hours: over a shorter time, clouds may move it further. */
  private static final double AVERAGES_OUT = 28 * 24;

  /** A station's three instruments agree better than this. */
  private static final double MOST_IN_DOUBT = 0.05;

  /** A clear sky passes about 0.75, which looks like 0.27 in J/cm² an hour. */
  private static final double OVERCAST = 0.4;

  private static final double YEAR = 364 * 24;
  private static final double DIM = 50; // W/m²
  private static final double NEARBY = 1; // degrees

  void requireLightByDay() {
    if (skies.shareAtNight() > MOST_LIGHT_AT_NIGHT) {
      throw new ClimateException(
          text(
              "%.0f %% of the light in '%s' comes while the sun is below the horizon at %s. Check the place, with west and south negative, and the time zone.",
              100 * skies.shareAtNight(), sources.sun().name(), place(sources.site())));
    }
  }

  List<String> assumptions() {
    WeatherData sun = sources.sun().data();
    var day = DateTimeFormatter.ofPattern(sun.typical ? "d MMM" : "d MMM yyyy", Locale.ENGLISH);
    return List.of(
        text(
            "The sun comes from '%s' (%s) at %s, from %s to %s%s. Times are in %s.",
            sources.sun().name(),
            sources.sun().format(),
            place(sources.site()),
            day.format(from),
            day.format(to),
            sun.typical ? " of a typical year" : "",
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
    if (covered < YEAR) {
      warnings.add(
          text(
              "The weather covers only %.0f of a year's 365 days. Another time of the year may be worse.",
              covered / 24));
    }
    if (covered >= AVERAGES_OUT && Math.abs(skies.minutesLate()) > MOST_MINUTES_OFF) {
      warnings.add(
          text(
              "The light in '%s' centres %.0f minutes %s solar noon. Unless clouds or hills explain that, the longitude, the time zone or the meaning of the time stamps is wrong, and so is the sun on the glass.",
              sources.sun().name(),
              Math.abs(skies.minutesLate()),
              skies.minutesLate() > 0 ? "after" : "before"));
    }
    if (skies.shareInDoubt() > MOST_IN_DOUBT) {
      warnings.add(
          text(
              "The irradiances in '%s' contradict each other by %.0f %% of the light, so the stresses may be far too low. Check the names of the columns, the place and the time zone.",
              sources.sun().name(), 100 * skies.shareInDoubt()));
    }
    if (skies.brightest() < DIM || skies.clearest() < OVERCAST) {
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
