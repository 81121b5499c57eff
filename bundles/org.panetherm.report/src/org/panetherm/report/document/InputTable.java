package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.model.results.Input;

/** The inputs as the calculation understood them, defaults included. */
record InputTable(Wording words) {
  private static final int DEEPEST = 3;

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
    String name = name(input);
    if (depth == 0 || parts.stream().anyMatch(part -> !part.getParts().isEmpty())) {
      lines.add(new Line(depth, name, value(input)));
      for (int i = 0; i < parts.size(); i++) {
        if (i > 0 && isSameRoom(parts.get(i - 1), parts.get(i))) {
          lines.add(
              new Line(
                  depth + 1,
                  name(parts.get(i)),
                  value(parts.get(i)) + words.say(", as above", ", wie oben")));
        } else {
          add(lines, parts.get(i), depth + 1);
        }
      }
      return;
    }
    String details =
        parts.stream()
            .map(part -> words.translated(part.getName()) + " " + value(part))
            .collect(Collectors.joining("; "));
    lines.add(new Line(depth, name, (value(input) + "\n" + details).strip()));
  }

  /** Cold and warm days mostly have the same room, which fills half a page. */
  private static boolean isSameRoom(Input above, Input input) {
    return input.getName().equals("indoor on warm days")
        && !input.getParts().isEmpty()
        && Objects.equals(above.getText(), input.getText())
        && EcoreUtil.equals(
            List.<EObject>copyOf(above.getParts()), List.<EObject>copyOf(input.getParts()));
  }

  /** The g of a g-value is a symbol, and stays small. */
  private String name(Input input) {
    String name = words.translated(input.getName());
    return input.getName().equals("g-value") ? name : Wording.capitalised(name);
  }

  String value(Input input) {
    String number =
        input.getNumber() == null ? "" : words.compact(input.getNumber(), input.getUnit());
    return (number + " " + words.textOf(input)).strip();
  }
}
