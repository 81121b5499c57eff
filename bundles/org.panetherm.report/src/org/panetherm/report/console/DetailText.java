package org.panetherm.report.console;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.PartKind;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.Numbers;
import org.panetherm.report.Page;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.report.internal.Quantities;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/**
 * A subject's inputs and every value of every case, as text. It selects no quantity by name, so a
 * new method's values appear by themselves: one table for each method and kind of part.
 */
final class DetailText {
  private static final int SIGNIFICANT_DIGITS = 4;
  private static final int MOST_DECIMALS = 6;

  private enum DetailPageText implements Key {
    CHECK_INPUTS,
    GLAZING_INPUTS,
    CHECK_CASES,
    GLAZING_CASES
  }

  /** What the values in one line of a table share. */
  private record Line(Text facing, Text situation, ResultPart part) {
    static Line of(Value value) {
      var result = value.eContainer();
      return new Line(
          ResultText.FACING.of(result), ResultText.SITUATION.of(result), ResultPart.of(value));
    }
  }

  private DetailText() {}

  static void write(Page page, SubjectResult subject) {
    boolean check = subject.getKind() == SubjectKind.CHECK;
    if (!subject.getInputs().isEmpty()) {
      page.heading(
          (check ? DetailPageText.CHECK_INPUTS : DetailPageText.GLAZING_INPUTS)
              .of(subject.getName()));
      subject.getInputs().forEach(input -> input(page, input, Page.INDENT));
    }
    Key heading = check ? DetailPageText.CHECK_CASES : DetailPageText.GLAZING_CASES;
    for (var method : Cases.byMethod(subject).entrySet()) {
      page.heading(heading.of(subject.getName(), method.getKey())).gap();
      List<Value> values =
          method.getValue().stream().flatMap(one -> one.getValues().stream()).toList();
      grouped(
              values,
              value -> ResultPart.of(value).isModuleGlass() ? PartKind.PANE : value.getPartKind())
          .forEach(kind -> page.table(table(kind)));
    }
  }

  private static void input(Page page, Input input, String indent) {
    page.wrapped(
        indent,
        indent + "    ",
        Phrases.labelled(ResultText.INPUT_NAME.of(input), Phrases.value(input)));
    List<Input> parts = input.getParts();
    String inner = indent + Page.INDENT;
    if (parts.stream().anyMatch(part -> !part.getParts().isEmpty())) {
      parts.forEach(part -> input(page, part, inner));
    } else if (!parts.isEmpty()) {
      page.wrapped(inner, inner, Phrases.values(parts));
    }
  }

  private static Table table(List<Value> values) {
    List<Line> lines = values.stream().map(Line::of).distinct().toList();
    Table table =
        new Table()
            .key(HeadingText.FACING, lines, Line::facing)
            .key(HeadingText.SITUATION, lines, Line::situation)
            .key(HeadingText.PART, lines, line -> line.part.text());
    for (List<Value> column : grouped(values, Value::getQuantity)) {
      int decimals = decimals(column);
      Map<Line, Text> cells = new HashMap<>();
      column.forEach(value -> cells.put(Line.of(value), Figure.fixed(value.getNumber(), decimals)));
      Value first = column.get(0);
      table.number(
          Phrases.lines(Quantities.name(first.getQuantity()), Phrases.of(first.getUnit())),
          lines,
          cells::get);
    }
    return table;
  }

  /** Four digits for the column's largest value, without zeros that all its values end in. */
  private static int decimals(List<Value> column) {
    double largest =
        column.stream().mapToDouble(value -> Math.abs(value.getNumber())).max().orElse(0);
    double wanted = SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(largest));
    int decimals = (int) Math.max(0, Math.min(MOST_DECIMALS, wanted));
    while (decimals > 0 && allEndInZero(column, decimals)) {
      decimals--;
    }
    return decimals;
  }

  private static boolean allEndInZero(List<Value> column, int decimals) {
    return column.stream()
        .allMatch(value -> Numbers.fixed(value.getNumber(), decimals).endsWith("0"));
  }

  private static Collection<List<Value>> grouped(List<Value> values, Function<Value, ?> key) {
    return values.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values();
  }
}
