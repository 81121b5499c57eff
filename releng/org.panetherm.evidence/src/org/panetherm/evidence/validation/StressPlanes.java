package org.panetherm.evidence.validation;

import java.util.HashMap;
import java.util.Map;

/** The coefficients of the report's equation 7-1, fitted to four checks of each option. */
final class StressPlanes {
  private static final int OPTIONS = 4;
  private static final int PANES = 3;
  private static final int DIM = 700; // W/m²
  private static final int BRIGHT = 1000;
  private static final int COLD = -15; // °C
  private static final int WARM = 30;

  private StressPlanes() {}

  /** Adds them to the results of the topic's checks. */
  static Results results(Results checked) {
    Map<Key, Double> values = new HashMap<>(checked.values());
    // A check with a climate has one case, which its name already tells.
    checked
        .values()
        .forEach(
            (key, value) -> {
              if (key.facing().isEmpty()) {
                values.put(key.withoutCase(), value);
              }
            });
    var results = new Results(values);
    for (int option = 1; option <= OPTIONS; option++) {
      for (int pane = 1; pane <= PANES; pane++) {
        values.putAll(fit(results, new Key("Option " + option, "", "", "", "pane " + pane, "")));
      }
    }
    return results;
  }

  /** Least squares, which on the corners of a rectangle are differences of means. */
  private static Map<Key, Double> fit(Results results, Key pane) {
    double dimCold = stress(results, pane, DIM, COLD);
    double dimWarm = stress(results, pane, DIM, WARM);
    double brightCold = stress(results, pane, BRIGHT, COLD);
    double brightWarm = stress(results, pane, BRIGHT, WARM);
    double perSun = (brightCold + brightWarm - dimCold - dimWarm) / 2 / (BRIGHT - DIM);
    double perKelvin = (dimWarm + brightWarm - dimCold - brightCold) / 2 / (WARM - COLD);
    double mean = (dimCold + dimWarm + brightCold + brightWarm) / 4;
    return Map.of(
        pane.withQuantity("c0"), mean - perSun * (DIM + BRIGHT) / 2 - perKelvin * (COLD + WARM) / 2,
        pane.withQuantity("c1"), perSun,
        pane.withQuantity("c2"), perKelvin);
  }

  private static double stress(Results results, Key pane, int sun, int air) {
    return results.get(
        pane.withSubject(pane.subject() + ", " + sun + " at " + air)
            .withMethod("3D steady")
            .withQuantity("edge_stress"));
  }
}
