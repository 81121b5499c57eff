package org.panetherm.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.SubjectResult;

/**
 * A subject's inputs and every value of every case, as text. It selects no quantity by name, so a
 * new method's values appear by themselves: one table for each method and kind of part.
 */
final class DetailText {
  private static final int SIGNIFICANT_DIGITS = 4;
  private static final int MOST_DECIMALS = 6;
  private static final String ZONES =
      "Zone 1 is the rim in the frame, zone 2 lies in the sun and zone 3 in the shade. Zone 4 is the rim where the sun is on the frame.";

  /** What the values in one line of a table share. */
  private record Line(String facing, String situation, String part) {
    static Line of(ResultRow row) {
      return new Line(row.facing(), row.situation(), row.part());
    }
  }

  private DetailText() {}

  static void write(Page page, SubjectResult subject) {
    String owner = subject.getKind().getLiteral() + " " + subject.getName();
    if (!subject.getInputs().isEmpty()) {
      page.heading("Inputs of " + owner);
      subject.getInputs().forEach(input -> input(page, input, Page.INDENT));
    }
    for (List<ResultRow> method : grouped(ResultRow.ofCases(subject), ResultRow::method)) {
      page.heading("Cases of " + owner + ", " + method.get(0).method()).gap();
      grouped(method, row -> row.part().replaceAll(" \\d+|front |back ", ""))
          .forEach(rows -> page.table(table(rows)));
      if (method.stream().anyMatch(row -> row.quantity().matches("zone\\d_.*"))) {
        page.paragraph(ZONES);
      }
    }
  }

  private static void input(Page page, Input input, String indent) {
    page.wrapped(indent, indent + "    ", (input.getName() + ": " + value(input)).strip());
    List<Input> parts = input.getParts();
    String inner = indent + Page.INDENT;
    if (parts.stream().anyMatch(part -> !part.getParts().isEmpty())) {
      parts.forEach(part -> input(page, part, inner));
    } else if (!parts.isEmpty()) {
      page.wrapped(
          inner,
          inner,
          parts.stream().map(part -> part.getName() + " " + value(part)).collect(joining("; ")));
    }
  }

  private static String value(Input input) {
    String number = input.getNumber() == null ? null : Numbers.compact(input.getNumber());
    return Stream.of(number, input.getUnit(), input.getText())
        .filter(text -> !Words.orEmpty(text).isEmpty())
        .collect(joining(" "));
  }

  private static Table table(List<ResultRow> rows) {
    List<Line> lines = rows.stream().map(Line::of).distinct().toList();
    Table table =
        new Table()
            .key("Facing", lines, Line::facing)
            .key("Situation", lines, Line::situation)
            .key("Part", lines, Line::part);
    for (List<ResultRow> column : grouped(rows, ResultRow::quantity)) {
      int decimals = decimals(column);
      Map<Line, String> cells = new LinkedHashMap<>();
      column.forEach(row -> cells.put(Line.of(row), Numbers.fixed(row.value(), decimals)));
      table.number(heading(column.get(0)), lines, cells::get);
    }
    return table;
  }

  /** The quantity on two lines, and its unit on a third. */
  private static String heading(ResultRow row) {
    String name = Words.capitalised(row.quantity().replace("u_value", "U value"));
    String words = name.contains("_") ? name.replaceFirst("_", "\n") : name + "\n";
    words = words.replaceFirst("^Zone(?=\\d)", "Zone ");
    return words.replace('_', ' ') + "\n" + row.unit();
  }

  /** Four digits for the column's largest value, without zeros that all its values end in. */
  private static int decimals(List<ResultRow> column) {
    double largest = column.stream().mapToDouble(row -> Math.abs(row.value())).max().orElse(0);
    double wanted = SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(largest));
    int decimals = (int) Math.max(0, Math.min(MOST_DECIMALS, wanted));
    while (decimals > 0 && allEndInZero(column, decimals)) {
      decimals--;
    }
    return decimals;
  }

  private static boolean allEndInZero(List<ResultRow> column, int decimals) {
    return column.stream().allMatch(row -> Numbers.fixed(row.value(), decimals).endsWith("0"));
  }

  private static Collection<List<ResultRow>> grouped(
      List<ResultRow> rows, Function<ResultRow, String> key) {
    return rows.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values();
  }
}
