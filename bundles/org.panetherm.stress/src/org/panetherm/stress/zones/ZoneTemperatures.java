package org.panetherm.stress.zones;

/**
 * One pane at one moment, in °C: its covered edge (zone 1), in the sun (zone 2) and in the shadow
 * (zone 3).
 */
public record ZoneTemperatures(double edge, double sunlit, double shaded) {
  /** In K: Thermobruch report, eq. (16-19). */
  double draftDifference() {
    return Math.max(Math.abs(edge - sunlit), Math.abs(sunlit - shaded));
  }

  /**
   * In K: Thermobruch report, eq. (2-8), which counts only a sunlit zone that is the warmer one.
   */
  public double frenchDifference() {
    return Math.max(sunlit - shaded, sunlit - edge);
  }
}
