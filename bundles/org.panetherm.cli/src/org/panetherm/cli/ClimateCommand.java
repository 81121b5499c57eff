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
import org.panetherm.text.Key;
import org.panetherm.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panetherm climate}: prints the design days of a place. */
@Command(
    name = "climate",
    customSynopsis =
        "panetherm climate LAT LON [--altitude M] [--facing F] [--day DAY] [OPTION...]",
    sortOptions = false)
final class ClimateCommand implements Subcommand {
  @Parameters(arity = "0..2", paramLabel = "LAT LON", hideParamSyntax = true)
  List<String> place;

  @Option(names = "--latitude", paramLabel = "LAT")
  String latitude;

  @Option(names = "--longitude", paramLabel = "LON")
  String longitude;

  @Option(names = "--altitude", paramLabel = "M")
  String altitude;

  @Option(names = "--facing", paramLabel = "F")
  String facing;

  @Option(names = "--day", paramLabel = "DAY")
  String day;

  @Option(names = "--format", paramLabel = "FORMAT", defaultValue = "text")
  String format;

  @Mixin ClearSkyOptions clearSky;

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    boolean csv =
        Choices.pick(CallText.NO_SUCH_FORMAT, format, List.of("text", "csv"), name -> name)
            .equals("csv");
    try {
      ClimateReport report = report(site());
      report.warningTexts().forEach(terminal::warn);
      if (csv) {
        report.writeCsv(terminal.out());
      } else {
        report.writeText(terminal.language(), terminal.out());
      }
    } catch (ClimateException outOfScope) {
      throw new Refusal(outOfScope.text());
    }
  }

  private ClimateReport report(Site site) throws Refusal {
    if (!clearSky.areGiven() && !DesignGrid.covers(site)) {
      throw new Refusal(CallText.OUTSIDE_GRID.of());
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
        facings(),
        day == null
            ? days
            : List.of(Choices.pick(CallText.NO_SUCH_DAY, day, days, DesignDay::label)));
  }

  private List<Facing> facings() throws Refusal {
    if (facing == null) {
      return Facing.EIGHT;
    }
    return List.of(
        clearSky.areGiven() && facing.matches("\\d.*")
            ? new Facing(number(CallText.FACING, facing, "°", "200"))
            : Choices.pick(CallText.NO_SUCH_FACING, facing, Facing.EIGHT, Facing::label));
  }

  private Site site() throws Refusal {
    boolean named = place == null && latitude != null && longitude != null;
    boolean listed = place != null && place.size() == 2 && latitude == null && longitude == null;
    if (!named && !listed) {
      throw new Refusal(CallText.PLACE_ONCE.of());
    }
    return new Site(
        number(CallText.LATITUDE, named ? latitude : place.get(0), "°", "49.86"),
        number(CallText.LONGITUDE, named ? longitude : place.get(1), "°", "8.68"),
        altitude == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(number(CallText.ALTITUDE, altitude, "m", "1200")));
  }

  static double number(CallText name, String given, String unit, String example) throws Refusal {
    String digits = given.replaceFirst(unit + "$", "").strip();
    if (!digits.matches("[+-]?\\d+(\\.\\d+)?")) {
      Key fault = given.contains(",") ? CallText.COMMA_IN_NUMBER : CallText.NO_NUMBER;
      throw new Refusal(fault.of(name, given, example));
    }
    if (unit.equals("m") && digits.matches("[1-9]\\.\\d{3}")) {
      throw new Refusal(CallText.AMBIGUOUS_POINT.of(name, given, example));
    }
    return Double.parseDouble(digits);
  }
}
