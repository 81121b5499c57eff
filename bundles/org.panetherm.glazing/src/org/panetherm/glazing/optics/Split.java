package org.panetherm.glazing.optics;

import java.util.List;

/**
 * Where the radiation on a stack goes. The shares sum to 1; absorptances are in the stack's order.
 */
public record Split(double transmittance, double reflectance, List<Double> absorptances) {
  public Split {
    absorptances = List.copyOf(absorptances);
  }
}
