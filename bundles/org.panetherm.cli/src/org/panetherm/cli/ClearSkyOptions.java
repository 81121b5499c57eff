package org.panetherm.cli;

import static org.panetherm.cli.ClimateCommand.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panetherm.analysis.input.WeatherArchive;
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
import picocli.CommandLine.Option;

/** The options of {@code panetherm climate} that ask for clear-sky days in place of the grid. */
final class ClearSkyOptions {
  /** How many lines a reader may look at to recognise a file. */
  private static final int HEAD = 100;

  @Option(
      names = "--coldest",
      paramLabel = "T",
      description = "Clear-sky days, for any place: the lowest air in °C, or twelve with commas.")
  String coldest;

  @Option(names = "--warmest", paramLabel = "T", description = "The highest air, likewise.")
  String warmest;

  @Option(names = "--weather", paramLabel = "FILE", description = "Take both from a weather file.")
  Path weather;

  @Option(names = "--tilt", paramLabel = "DEG", description = "From the horizontal; 90 by default.")
  String tilt;

  @Option(names = "--aerosol", paramLabel = "A", description = "Optical depth; 0.03 by default.")
  String aerosol;

  @Option(names = "--water", paramLabel = "CM", description = "Precipitable; 0.5 by default.")
  String water;

  @Option(names = "--albedo", paramLabel = "R", description = "Of the ground; 0.2 by default.")
  String albedo;

  boolean areGiven() {
    return Stream.of(coldest, warmest, weather, tilt, aerosol, water, albedo)
        .anyMatch(Objects::nonNull);
  }

  double tilt() throws Refusal {
    double degrees = tilt == null ? Plane.VERTICAL : number("tilt", tilt, "°", "30");
    if (degrees < 0 || degrees > 180) {
      throw new Refusal("A tilt runs from 0°, which looks at the sky, to 180°. A facade has 90°.");
    }
    return degrees;
  }

  ClearSkyDays days(Site site) throws Refusal {
    Atmosphere usual = Atmosphere.USUAL;
    return new ClearSkyDays(
        new Atmosphere(
            aerosol == null ? usual.aerosol() : number("aerosol", aerosol, "", "0.03"),
            water == null ? usual.water() : number("water", water, "cm", "0.5") / 100,
            albedo == null ? usual.albedo() : number("albedo", albedo, "", "0.6")),
        air(site));
  }

  private ExtremeAir air(Site site) throws Refusal {
    if (weather == null && coldest != null && warmest != null) {
      return new StatedAir(temperatures("coldest", coldest), temperatures("warmest", warmest));
    }
    if (weather == null || coldest != null || warmest != null) {
      throw new Refusal(
          "Clear-sky days need the extremes of the air once: as '--coldest -10 --warmest 40', or as '--weather FILE'.");
    }
    try {
      List<String> lines = WeatherArchive.weatherIn(DataFile.read(weather)).text().lines().toList();
      WeatherReader reader =
          WeatherReader.builtIn().stream()
              .filter(one -> one.recognises(lines.subList(0, Math.min(HEAD, lines.size()))))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IOException(
                          "Take an EPW, TMY3, TRY, DWD, MeteoSwiss, NSRDB or PVGIS file, or a plain CSV."));
      return new RecordedAir(weather.getFileName().toString(), reader.read(lines), site);
    } catch (IOException | ClimateException e) {
      throw new Refusal("Cannot use the weather file '" + weather + "'. " + e.getMessage());
    }
  }

  private static List<Double> temperatures(String name, String given) throws Refusal {
    List<Double> all = new ArrayList<>();
    for (String one : given.split(",", -1)) {
      all.add(number(name + " air", one, "°C", "12.5"));
    }
    return all;
  }
}
