package org.panetherm.analysis.schedule;

import java.util.List;
import java.util.function.Supplier;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Window;

/** What a position changes in the window of its check. Sizes are in mm. */
record Variant(Glazing glazing, double width, double height) {
  /**
   * Does something while the window is this variant, so that the very validators and readers of a
   * single check see it. The model belongs to one thread, and is as before afterwards.
   */
  <T> T in(Window window, Supplier<T> work) {
    Glazing own = window.getGlazing();
    List<Stated> sides =
        List.of(new Stated(window.getSize().getWidth()), new Stated(window.getSize().getHeight()));
    try {
      window.setGlazing(glazing);
      new Stated(window.getSize().getWidth(), width, "mm").apply();
      new Stated(window.getSize().getHeight(), height, "mm").apply();
      return work.get();
    } finally {
      window.setGlazing(own);
      sides.forEach(Stated::apply);
    }
  }

  private record Stated(Quantity quantity, double number, String unit) {
    Stated(Quantity quantity) {
      this(quantity, quantity.getNumber(), quantity.getUnit());
    }

    void apply() {
      quantity.setNumber(number);
      quantity.setUnit(unit);
    }
  }
}
