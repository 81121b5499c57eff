package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.panetherm.model.results.Input;

/** The inputs as the calculation understood them, defaults included. */
record InputTable(Wording words) {
  private static final int DEEPEST = 2;

  private record Line(int depth, String name, String value) {}

  /** With a line for each property of each input. */
  Grid<?> of(List<Input> inputs) {
    return grid(inputs, 0);
  }

  /** With each input and its properties in one row. */
  Grid<?> compact(List<Input> inputs) {
    return grid(inputs, 1);
  }

  private Grid<?> grid(List<Input> inputs, int top) {
    List<Line> lines = new ArrayList<>();
    inputs.forEach(input -> add(lines, input, top));
    return new Grid<>(lines)
        .column("", "name", Line::name, line -> "depth" + Math.min(line.depth - top, DEEPEST))
        .text("", Line::value);
  }

  private void add(List<Line> lines, Input input, int depth) {
    List<Input> parts = input.getParts();
    String name = Wording.capitalised(words.translated(input.getName()));
    if (depth == 0 || parts.stream().anyMatch(part -> !part.getParts().isEmpty())) {
      lines.add(new Line(depth, name, value(input)));
      parts.forEach(part -> add(lines, part, depth + 1));
      return;
    }
    String details =
        parts.stream()
            .map(part -> words.translated(part.getName()) + " " + value(part))
            .collect(Collectors.joining("; "));
    lines.add(new Line(depth, name, (value(input) + "\n" + details).strip()));
  }

  String value(Input input) {
    String number =
        input.getNumber() == null ? "" : words.compact(input.getNumber(), input.getUnit());
    return (number + " " + words.textOf(input)).strip();
  }
}
