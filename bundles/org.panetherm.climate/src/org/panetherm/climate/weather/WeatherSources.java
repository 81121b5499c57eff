package org.panetherm.climate.weather;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Site;
import org.panetherm.climate.messages.WeatherErrorText;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/**
 * Picks the place, the sun and the air from a climate's files and from what it adds to them.
 *
 * @param air none for a constant temperature
 */
public record WeatherSources(Site site, Named sun, Optional<Named> air, OptionalDouble outdoor) {
  private static final int DAY = 86400;

  /** A file under its name in the climate, with the name of its format. */
  public record Named(String name, Text formatText, WeatherData data) {
    public Named(String name, String format, WeatherData data) {
      this(name, Text.of(format), data);
    }

    public String format() {
      return formatText.english();
    }
  }

  /**
   * A stated site holds before that of a file.
   *
   * @throws ClimateException that names everything that is missing
   */
  public static WeatherSources of(
      List<Named> files, Optional<Site> stated, OptionalDouble outdoor) {
    List<Text> lacks = new ArrayList<>();
    for (Named file : files) {
      if (file.data.rows * file.data.step < DAY) {
        lacks.add(WeatherErrorText.TOO_FEW_ROWS.of(file.name, file.data.rows));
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
          WeatherErrorText.SUN_MISSING.of(
              files.stream()
                  .flatMap(file -> file.data.whyNoSun.stream())
                  .findFirst()
                  .orElse(WeatherErrorText.ADD_A_FILE_OF_SUN.of())));
    }
    if (site.isEmpty()) {
      lacks.add(WeatherErrorText.PLACE_MISSING.of());
    }
    if (air.isEmpty() && outdoor.isEmpty()) {
      lacks.add(WeatherErrorText.AIR_MISSING.of());
    } else if (air.isPresent() && outdoor.isPresent()) {
      lacks.add(WeatherErrorText.AIR_GIVEN_TWICE.of(air.get().name));
    }
    if (!lacks.isEmpty()) {
      throw new ClimateException(Series.Kind.SPACED.of(lacks));
    }
    for (Named file : files) {
      if (file != sun.get() && file != air.orElse(null)) {
        throw new ClimateException(WeatherErrorText.FILE_ADDS_NOTHING.of(file.name));
      }
    }
    if (air.isPresent() && air.get().data.typical != sun.get().data.typical) {
      throw new ClimateException(WeatherErrorText.TYPICAL_WITH_MEASURED.of());
    }
    return new WeatherSources(site.get(), sun.get(), air, outdoor);
  }
}
