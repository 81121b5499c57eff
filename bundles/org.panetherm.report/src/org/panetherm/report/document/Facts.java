package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;

/** A table of names and their values. A fact without a value is left out. */
final class Facts {
  private record Fact(String name, String value) {}

  private final List<Fact> facts = new ArrayList<>();

  Facts add(String name, String value) {
    if (value != null && !value.isBlank()) {
      facts.add(new Fact(name, value));
    }
    return this;
  }

  Grid<?> grid() {
    return new Grid<>(facts).column("", "name", Fact::name, fact -> "").text("", Fact::value);
  }
}
