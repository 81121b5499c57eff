package org.panetherm.glazing;

/** The temperature at which the properties of a gap's gas are taken. */
public enum GasModel {
  /** At 10 °C, as in EN 673 and in the Thermobruch report's example. */
  HELD_AT_10_C,
  /** At the mean temperature of the gap. */
  FOLLOWS_TEMPERATURE
}
