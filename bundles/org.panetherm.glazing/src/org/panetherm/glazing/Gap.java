package org.panetherm.glazing;

import org.panetherm.glazing.messages.ParameterText;

/** A sealed space between two panes, with its width in m. */
public record Gap(double width, Gas gas) {
  public Gap {
    ParameterText.GAP_WIDTH.requirePositive(width);
  }
}
