package org.panetherm.climate.weather;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.messages.WeatherErrorText;

/** The typical years and hourly series of PVGIS, as CSV. */
final class PvgisReader implements WeatherReader {
  static final String TIME_OFFSET = "Irradiance Time Offset";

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
    Row header =
        Row.withCell(lines, "T2m")
            .orElseThrow(() -> new ClimateException(WeatherErrorText.PVGIS_COLUMNS_MISSING.of()));
    List<String> head = lines.subList(0, header.line() - 1);
    Row latitude = required(head, LATITUDE);
    // A plane that tracks the sun has no azimuth.
    boolean horizontal =
        stated(head, "Slope").filter(slope -> slope.text(0).matches("0([.,]0*)?")).isPresent()
            && stated(head, "Azimuth").filter(azimuth -> azimuth.text(0).equals("-")).isEmpty();
    var table =
        new PvgisTable(
            header,
            latitude.site(latitude.number(0), required(head, "Longitude").number(0)),
            stated(head, TIME_OFFSET).map(hours -> hours.number(0)).orElse(0.0),
            horizontal);
    for (Row row : Row.from(lines, header.line(), header.separator())) {
      if (!row.text(0).matches("[A-Za-z][\\w()]*: .*|PVGIS .*")) { // the legend below the table
        table.add(row);
      }
    }
    return table.build();
  }

  private static Row required(List<String> head, String label) {
    return stated(head, label)
        .orElseThrow(() -> new ClimateException(WeatherErrorText.HEADER_LINE_MISSING.of(label)));
  }

  /** The words behind a label and its colon, also where a spreadsheet has made cells of them. */
  static Optional<Row> stated(List<String> head, String label) {
    Pattern pattern =
        Pattern.compile("(?i)(?:^|[\\s\",;|])" + Pattern.quote(label) + "[^:]{0,30}:(.*)");
    for (int i = 0; i < head.size(); i++) {
      Matcher found = pattern.matcher(head.get(i));
      if (found.find()) {
        String words = found.group(1).replaceAll("[\";|]|,(?!\\d)|(?<!\\d),", " ").strip();
        return Optional.of(new Row(i + 1, List.of(words.split("\\s+")), ';'));
      }
    }
    return Optional.empty();
  }
}
