package org.panetherm.climate.weather;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.panetherm.climate.ClimateException;

/**
 * The typical years and hourly series of PVGIS, as CSV. A value holds for a moment in UTC; a
 * typical year states how much later than the stamp its irradiance does.
 */
final class PvgisReader implements WeatherReader {
  private static final String LATITUDE = "Latitude (decimal degrees)";

  @Override
  public String name() {
    return "PVGIS";
  }

  @Override
  public boolean recognises(List<String> head) {
    return stated(head, LATITUDE).isPresent();
  }

  @Override
  public WeatherData read(List<String> lines) {
    int top = Row.find(lines, line -> line.startsWith("time"));
    if (top < 0) {
      throw new ClimateException(
          "It lacks the line that names the columns, which starts with 'time'.");
    }
    List<String> head = lines.subList(0, top);
    Row header =
        Row.withCell(lines, "T2m")
            .filter(row -> row.line() == top + 1)
            .orElse(Row.of(lines, top, ','));
    Row latitude = required(head, LATITUDE);
    var data =
        new WeatherData.Builder(ZoneOffset.UTC)
            .site(latitude.site(latitude.number(0), required(head, "Longitude").number(0)));
    stated(head, "Irradiance Time Offset")
        .ifPresent(
            hours ->
                data.offsets(
                    Duration.ofSeconds(Math.round(3600 * hours.number(0))), Duration.ZERO));
    boolean typical = header.cells().contains("G(h)");
    boolean horizontal =
        !typical
            && header.cells().contains("Gb(i)")
            && stated(head, "Slope")
                .filter(slope -> slope.text(0).matches("0(\\.0*)?"))
                .isPresent();
    if (typical) {
      data.typical();
    } else if (!horizontal) {
      data.withoutSun(
          "It gives the sun on a tilted plane, or without its parts. Download it with a slope of 0° and with the radiation components.");
    }
    int air = header.column("T2m");
    for (Row row : Row.from(lines, header.line(), header.separator())) {
      if (row.text(0).matches("[A-Za-z][\\w()]*: .*|PVGIS .*")) {
        continue; // the legend below the table
      }
      data.row(row.line(), row.under(header).compactStamp(0))
          .set(Column.SKY_LONG_WAVE, row.measuredUnder(header, "IR(h)"))
          .set(Column.TEMPERATURE, row.measured(air));
      if (typical) {
        data.set(Column.GLOBAL, row.measured(header.column("G(h)")))
            .set(Column.DIRECT_NORMAL, row.measured(header.column("Gb(n)")))
            .set(Column.DIFFUSE, row.measured(header.column("Gd(h)")));
      } else if (horizontal) {
        double diffuse = row.measured(header.column("Gd(i)"));
        data.set(Column.DIFFUSE, diffuse)
            .set(Column.GLOBAL, diffuse + row.measured(header.column("Gb(i)")));
      }
    }
    return data.build();
  }

  private static Row required(List<String> head, String label) {
    return stated(head, label)
        .orElseThrow(() -> new ClimateException("Its header lacks the line '" + label + "'."));
  }

  /** The words behind a label and its colon. */
  private static Optional<Row> stated(List<String> head, String label) {
    int index = Row.find(head, line -> line.startsWith(label) && line.contains(":"));
    return index < 0
        ? Optional.empty()
        : Optional.of(
            new Row(
                index + 1,
                List.of(
                    head.get(index)
                        .split(":", 2)[1]
                        .replaceFirst("[,;]+$", "")
                        .strip()
                        .split("\\s+")),
                ','));
  }
}
