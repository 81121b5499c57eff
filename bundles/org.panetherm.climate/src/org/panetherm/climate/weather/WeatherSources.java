package org.panetherm.climate.weather;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Site;

/**
 * Picks the place, the sun and the air from a climate's files and from what it adds to them.
 *
 * @param air none for a constant temperature
 */
public record WeatherSources(Site site, Named sun, Optional<Named> air, OptionalDouble outdoor) {
  private static final int DAY = 86400;

  /** A file under its name in the climate, with the name of its format. */
  public record Named(String name, String format, WeatherData data) {}

  /**
   * A stated site holds before that of a file.
   *
   * @throws ClimateException that names everything that is missing
   */
  public static WeatherSources of(
      List<Named> files, Optional<Site> stated, OptionalDouble outdoor) {
    List<String> lacks = new ArrayList<>();
    for (Named file : files) {
      if (file.data.rows * file.data.step < DAY) {
        lacks.add(
            "'%s' has only %d rows, which cover less than a day."
                .formatted(file.name, file.data.rows));
      }
    }
    Optional<Named> sun =
        files.stream()
            .filter(file -> file.data.hasPartsOfSun())
            .findFirst()
            .or(() -> files.stream().filter(file -> file.data.has(Column.GLOBAL)).findFirst());
    Optional<Named> air =
        files.stream().filter(file -> file.data.has(Column.TEMPERATURE)).findFirst();
    Optional<Site> site =
        stated.or(
            () ->
                Stream.concat(sun.stream(), files.stream())
                    .flatMap(file -> file.data.site().stream())
                    .findFirst());
    if (sun.isEmpty()) {
      lacks.add(
          "The sun is missing. "
              + files.stream()
                  .flatMap(file -> file.data.whyNoSun.stream())
                  .findFirst()
                  .orElse(
                      "Add a file with the global irradiance, and best with the diffuse or the direct normal one too."));
    }
    if (site.isEmpty()) {
      lacks.add(
          "The place is missing. Define a site, and name it in this climate, as in 'site Office'.");
    }
    if (air.isEmpty() && outdoor.isEmpty()) {
      lacks.add(
          "The air temperature is missing. Add a second file after a comma, or a constant as in 'outdoor 20 °C'.");
    } else if (air.isPresent() && outdoor.isPresent()) {
      lacks.add("'" + air.get().name + "' gives the air temperature. Remove 'outdoor'.");
    }
    if (!lacks.isEmpty()) {
      throw new ClimateException(String.join(" ", lacks));
    }
    for (Named file : files) {
      if (file != sun.get() && file != air.orElse(null)) {
        throw new ClimateException(
            "'"
                + file.name
                + "' adds nothing: the sun and the air each come from the first file that has them. Give it a climate of its own.");
      }
    }
    if (air.isPresent() && air.get().data.typical != sun.get().data.typical) {
      throw new ClimateException(
          "A typical year and measured weather do not go together. Take sun and air from the same time.");
    }
    return new WeatherSources(site.get(), sun.get(), air, outdoor);
  }
}
