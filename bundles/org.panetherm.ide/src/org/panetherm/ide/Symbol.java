package org.panetherm.ide;

import java.util.List;

/** An entry of the outline, with the keyword that begins it, such as "glazing" or "pane". */
public record Symbol(String keyword, String label, Span whole, Span head, List<Symbol> children) {
  public Symbol {
    children = List.copyOf(children);
  }
}
