package org.panetherm.views;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panetherm.report.Numbers;

/** Rows as a spreadsheet takes them from the clipboard. */
final class Spreadsheet {
  private Spreadsheet() {}

  /** Tab-separated under a header, with six significant digits and the user's decimal separator. */
  static String text(List<CaseColumn> columns, List<CaseRow> rows) {
    char separator = DecimalFormatSymbols.getInstance().getDecimalSeparator();
    var text = new StringBuilder(line(columns, column -> inert(column.title())));
    for (CaseRow row : rows) {
      text.append(
          line(
              columns,
              column ->
                  column
                      .number(row)
                      .map(number -> Numbers.compact(number).replace('.', separator))
                      .orElseGet(() -> inert(column.text(row)))));
    }
    return text.toString();
  }

  private static String line(List<CaseColumn> columns, Function<CaseColumn, String> cell) {
    return columns.stream().map(cell).collect(Collectors.joining("\t", "", System.lineSeparator()));
  }

  /** Keeps a text in its cell, and from being read as a formula or as quoted. */
  private static String inert(String text) {
    String plain = text.replaceAll("\\p{Cc}", " ").strip();
    return !plain.isEmpty() && "=+-@\"".indexOf(plain.charAt(0)) >= 0 ? "'" + plain : plain;
  }
}
