package com.example.glass;

import org.panetherm.analysis.plugin.AssemblyValidator;
import org.panetherm.dsl.Properties;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Window;

/** Warns of a window that an invented maker cannot deliver. */
public final class StockSizes implements AssemblyValidator {
  /** In m. */
  private static final double LONGEST_EDGE = 2.5;

  @Override
  public String name() {
    return "example-stock-size";
  }

  @Override
  public void validate(Definition definition, Reporter reporter) {
    if (definition instanceof Window window) {
      double width = Properties.value(window.getSize().getWidth());
      double height = Properties.value(window.getSize().getHeight());
      if (Math.max(width, height) > LONGEST_EDGE) {
        reporter.warning(
            window.getSize(), "The example maker cuts no edge above 2500 mm. Divide the window.");
      }
    }
  }
}
