package org.panetherm.cli;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.report.ClimateReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panetherm climate}: prints the design days of a place. */
@Command(
    name = "climate",
    description = "Print the design days of a place.",
    customSynopsis =
        "panetherm climate LAT LON [--altitude M] [--facing F] [--day DAY] [OPTION...]",
    parameterListHeading = "%n",
    sortOptions = false,
    footer =
        "%nExamples: panetherm climate 49.86 8.68%n          panetherm climate 40.4 -3.7 --altitude 650 --coldest -10 --warmest 42")
final class ClimateCommand implements Subcommand {
  @Parameters(
      arity = "0..2",
      paramLabel = "LAT LON",
      hideParamSyntax = true,
      description = "Degrees north and east.")
  List<String> place;

  @Option(names = "--latitude", paramLabel = "LAT", description = "The latitude, by name.")
  String latitude;

  @Option(names = "--longitude", paramLabel = "LON", description = "The longitude, by name.")
  String longitude;

  @Option(
      names = "--altitude",
      paramLabel = "M",
      description = "Metres above sea level. Without it, the grid's altitude holds.")
  String altitude;

  @Option(
      names = "--facing",
      paramLabel = "F",
      description =
          "Print the course of the days for N, NE, E, SE, S, SW, W or NW; under a clear sky also for an azimuth.")
  String facing;

  @Option(
      names = "--day",
      paramLabel = "DAY",
      description = "Print the course of cold, warm, cold-transition or warm-transition.")
  String day;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      defaultValue = "text",
      description = "text (the default) or csv.")
  String format;

  @Mixin ClearSkyOptions clearSky;

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    boolean csv =
        Choices.pick("format", format, List.of("text", "csv"), name -> name).equals("csv");
    try {
      ClimateReport report = report(site());
      report.warnings().forEach(warning -> terminal.note("panetherm: warning: " + warning));
      if (csv) {
        report.writeCsv(terminal.out());
      } else {
        report.writeText(terminal.out());
      }
    } catch (ClimateException outOfScope) {
      throw new Refusal(outOfScope.getMessage());
    }
  }

  private ClimateReport report(Site site) throws Refusal {
    if (!clearSky.areGiven() && !DesignGrid.covers(site)) {
      throw new Refusal(
          "This place lies outside the grid of the design days (46° to 56.5° north, 4° to 17.5° east). The latitude comes first. For clear-sky days, add the extremes of the air as in '--coldest -10 --warmest 40'.");
    }
    ClimateReport peaks =
        clearSky.areGiven()
            ? new ClimateReport(site, clearSky.days(site), clearSky.tilt())
            : ClimateReport.peaks(site);
    if (facing == null && day == null) {
      return peaks;
    }
    List<DesignDay> days = List.of(DesignDay.values());
    return peaks.withCourses(
        facings(), day == null ? days : List.of(Choices.pick("day", day, days, DesignDay::label)));
  }

  private List<Facing> facings() throws Refusal {
    if (facing == null) {
      return Facing.EIGHT;
    }
    return List.of(
        clearSky.areGiven() && facing.matches("\\d.*")
            ? new Facing(number("facing", facing, "°", "200"))
            : Choices.pick("facing", facing, Facing.EIGHT, Facing::label));
  }

  private Site site() throws Refusal {
    boolean named = place == null && latitude != null && longitude != null;
    boolean listed = place != null && place.size() == 2 && latitude == null && longitude == null;
    if (!named && !listed) {
      throw new Refusal(
          "Give the place once, as '49.86 8.68' or as '--latitude 49.86 --longitude 8.68'.");
    }
    return new Site(
        number("latitude", named ? latitude : place.get(0), "°", "49.86"),
        number("longitude", named ? longitude : place.get(1), "°", "8.68"),
        altitude == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(number("altitude", altitude, "m", "1200")));
  }

  static double number(String name, String given, String unit, String example) throws Refusal {
    String digits = given.replaceFirst(unit + "$", "").strip();
    if (!digits.matches("[+-]?\\d+(\\.\\d+)?")) {
      String advice = given.contains(",") ? ", without a comma." : ".";
      throw new Refusal(
          "Cannot read the "
              + name
              + " '"
              + given
              + "'. Write a number such as "
              + example
              + advice);
    }
    if (unit.equals("m") && digits.matches("[1-9]\\.\\d{3}")) {
      throw new Refusal(
          "The point in the "
              + name
              + " '"
              + given
              + "' can be read in two ways. Write whole metres, such as "
              + example
              + ".");
    }
    return Double.parseDouble(digits);
  }
}
