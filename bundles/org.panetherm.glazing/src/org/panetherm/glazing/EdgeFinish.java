package org.panetherm.glazing;

import org.panetherm.glazing.messages.GlassKindText;
import org.panetherm.text.Text;

/** How the edge of a glass is worked. */
public enum EdgeFinish {
  CUT,
  ARRISSED,
  GROUND,
  SEAMED,
  POLISHED;

  public String label() {
    return text().english();
  }

  public Text text() {
    return GlassKindText.valueOf(name()).of();
  }
}
