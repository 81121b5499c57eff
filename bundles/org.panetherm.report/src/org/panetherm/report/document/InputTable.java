package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.model.InputText;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Input;
import org.panetherm.report.internal.Inputs;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The inputs as the calculation understood them, defaults included. */
record InputTable(Manuscript text) {
  private static final int DEEPEST = 3;

  private enum InputTableText implements Key {
    AS_ABOVE
  }

  private record Line(int depth, Input input, Text value) {
    /** The g of a g-value is a symbol, and stays small. */
    Text name() {
      Text name = ResultText.INPUT_NAME.of(input);
      return Inputs.is(input, InputText.G_VALUE) ? name : name.capitalised();
    }
  }

  /** With a line for each property of each input. */
  void write(List<Input> inputs) {
    write(inputs, 0);
  }

  /** With each input and its properties in one row. */
  void compact(List<Input> inputs) {
    write(inputs, 1);
  }

  private void write(List<Input> inputs, int top) {
    List<Line> lines = new ArrayList<>();
    inputs.forEach(input -> add(lines, input, top));
    text.plain(
        text.grid(lines)
            .column("", "name", Line::name, line -> "depth" + Math.min(line.depth - top, DEEPEST))
            .text("", Line::value),
        "");
  }

  private static void add(List<Line> lines, Input input, int depth) {
    List<Input> parts = input.getParts();
    if (depth > 0 && parts.stream().allMatch(part -> part.getParts().isEmpty())) {
      lines.add(
          new Line(
              depth, input, Phrases.lines(List.of(Phrases.value(input), Phrases.values(parts)))));
      return;
    }
    lines.add(new Line(depth, input, Phrases.value(input)));
    for (int i = 0; i < parts.size(); i++) {
      Input part = parts.get(i);
      if (i > 0 && isRepeated(parts.get(i - 1), part)) {
        lines.add(new Line(depth + 1, part, InputTableText.AS_ABOVE.of(Phrases.value(part))));
      } else {
        add(lines, part, depth + 1);
      }
    }
  }

  /** Cold and warm days mostly have the same room, which fills half a page. */
  private static boolean isRepeated(Input above, Input input) {
    return input.getParts().stream().anyMatch(part -> !part.getParts().isEmpty())
        && input.getText() != null
        && input.getText().equals(above.getText())
        && EcoreUtil.equals(
            List.<EObject>copyOf(above.getParts()), List.<EObject>copyOf(input.getParts()));
  }
}
