package org.panetherm.climate.weather;

import java.util.regex.Pattern;
import org.panetherm.climate.messages.WeatherErrorText;

/**
 * Finds an irradiance such as 1.020 that means 1020 W/m². Read as a decimal, it would take the
 * brightest hours out of a year. A file that has three decimals has them in other values too.
 */
final class Thousands {
  private static final Pattern GROUPED = Pattern.compile("1[.,]\\d{3}");
  private static final Pattern THREE_DECIMALS = Pattern.compile(".*[.,]\\d{3}.*");

  private boolean hasDecimals;
  private int line;
  private String doubtful;

  void inspect(Row row, int column) {
    String text = row.text(column);
    if (hasDecimals || text.length() < 5) {
      return;
    }
    if (!GROUPED.matcher(text).matches()) {
      hasDecimals = THREE_DECIMALS.matcher(text).matches();
    } else if (doubtful == null) {
      line = row.line();
      doubtful = text;
    }
  }

  void refuseDoubt() {
    if (doubtful != null && !hasDecimals) {
      throw Row.fault(line, WeatherErrorText.AMBIGUOUS_NUMBER.of(doubtful));
    }
  }
}
