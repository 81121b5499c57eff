package org.panetherm.glazing;

import org.panetherm.glazing.messages.GlassKindText;
import org.panetherm.text.Text;

/** The thermal prestress of a glass. */
public enum Treatment {
  ANNEALED,
  HEAT_STRENGTHENED,
  TOUGHENED;

  public String label() {
    return text().english();
  }

  public Text text() {
    return GlassKindText.valueOf(name()).of();
  }
}
