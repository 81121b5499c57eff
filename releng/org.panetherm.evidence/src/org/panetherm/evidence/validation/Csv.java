package org.panetherm.evidence.validation;

import java.util.List;
import java.util.regex.Pattern;

/** Splits a line of CSV. */
final class Csv {
  private static final Pattern CELL = Pattern.compile("\\G,(?:\"((?:[^\"]|\"\")*)\"|([^,]*))");

  private Csv() {}

  static List<String> cells(String line) {
    return CELL.matcher("," + line)
        .results()
        .map(cell -> cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""))
        .toList();
  }
}
