package org.panetherm.cli;

import static org.panetherm.cli.ClimateCommand.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panetherm.analysis.exposure.WeatherArchive;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Site;
import org.panetherm.climate.clearsky.Atmosphere;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.clearsky.ExtremeAir;
import org.panetherm.climate.clearsky.RecordedAir;
import org.panetherm.climate.clearsky.StatedAir;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.weather.WeatherReader;
import org.panetherm.dsl.DataFile;
import org.panetherm.text.ExplainedIoException;
import org.panetherm.text.Refusal;
import picocli.CommandLine.Option;

/** The options of {@code panetherm climate} that ask for clear-sky days in place of the grid. */
final class ClearSkyOptions {
  /** How many lines a reader may look at to recognise a file. */
  private static final int HEAD = 100;

  @Option(names = "--coldest", paramLabel = "T")
  String coldest;

  @Option(names = "--warmest", paramLabel = "T")
  String warmest;

  @Option(names = "--weather", paramLabel = "FILE")
  Path weather;

  @Option(names = "--tilt", paramLabel = "DEG")
  String tilt;

  @Option(names = "--aerosol", paramLabel = "A")
  String aerosol;

  @Option(names = "--water", paramLabel = "CM")
  String water;

  @Option(names = "--albedo", paramLabel = "R")
  String albedo;

  boolean areGiven() {
    return Stream.of(coldest, warmest, weather, tilt, aerosol, water, albedo)
        .anyMatch(Objects::nonNull);
  }

  double tilt() throws Refusal {
    double degrees = tilt == null ? Plane.VERTICAL : number(CallText.TILT, tilt, "°", "30");
    if (degrees < 0 || degrees > 180) {
      throw new Refusal(CallText.TILT_OUT_OF_RANGE.of());
    }
    return degrees;
  }

  ClearSkyDays days(Site site) throws Refusal {
    Atmosphere usual = Atmosphere.USUAL;
    return new ClearSkyDays(
        new Atmosphere(
            aerosol == null ? usual.aerosol() : number(CallText.AEROSOL, aerosol, "", "0.03"),
            water == null ? usual.water() : number(CallText.WATER, water, "cm", "0.5") / 100,
            albedo == null ? usual.albedo() : number(CallText.ALBEDO, albedo, "", "0.6")),
        air(site));
  }

  private ExtremeAir air(Site site) throws Refusal {
    if (weather == null && coldest != null && warmest != null) {
      return new StatedAir(
          temperatures(CallText.COLDEST, coldest), temperatures(CallText.WARMEST, warmest));
    }
    if (weather == null || coldest != null || warmest != null) {
      throw new Refusal(CallText.EXTREMES_ONCE.of());
    }
    try {
      List<String> lines = WeatherArchive.weatherIn(DataFile.read(weather)).text().lines().toList();
      WeatherReader reader =
          WeatherReader.builtIn().stream()
              .filter(one -> one.recognises(lines.subList(0, Math.min(HEAD, lines.size()))))
              .findFirst()
              .orElseThrow(() -> new ExplainedIoException(CallText.UNKNOWN_WEATHER_FORMAT.of()));
      return new RecordedAir(weather.getFileName().toString(), reader.read(lines), site);
    } catch (IOException | ClimateException e) {
      throw new Refusal(CallText.UNUSABLE_WEATHER.of(weather, e));
    }
  }

  private static List<Double> temperatures(CallText name, String given) throws Refusal {
    List<Double> all = new ArrayList<>();
    for (String one : given.split(",", -1)) {
      all.add(number(name, one, "°C", "12.5"));
    }
    return all;
  }
}
