package org.panetherm.glazing;

/** The way in which heat crosses a sloped or horizontal glazing. */
public enum HeatFlow {
  /** As through a skylight over a heated room. */
  UP,
  DOWN
}
