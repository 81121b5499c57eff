package org.panetherm.glazing;

import org.panetherm.glazing.messages.ParameterText;

/** What bonds two plies of a laminate, with its thickness in m. */
public record Interlayer(Material material, double thickness) {
  public Interlayer {
    ParameterText.INTERLAYER_THICKNESS.requirePositive(thickness);
  }
}
