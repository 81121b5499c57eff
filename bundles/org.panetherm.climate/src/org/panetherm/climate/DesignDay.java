package org.panetherm.climate;

import java.util.List;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The four days of the Thermobruch report, section 16.6. */
public enum DesignDay {
  COLD,
  WARM,
  COLD_TRANSITION,
  WARM_TRANSITION;

  /** The days of a steady calculation. */
  public static final List<DesignDay> STEADY = List.of(COLD, WARM);

  /** The days of a transient calculation. */
  public static final List<DesignDay> TRANSIENT = List.of(values());

  public String label() {
    return text().english();
  }

  /** The label in any language. */
  public Text text() {
    return DesignDayText.valueOf(name()).of();
  }

  /** Whether the day takes the warm day's irradiance and temperature. */
  public boolean isWarm() {
    return this == WARM || this == WARM_TRANSITION;
  }

  public boolean isTransition() {
    return this == COLD_TRANSITION || this == WARM_TRANSITION;
  }

  /** The names of the design days. */
  private enum DesignDayText implements Key {
    COLD,
    WARM,
    COLD_TRANSITION,
    WARM_TRANSITION
  }
}
