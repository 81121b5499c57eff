package org.panetherm.glazing.optics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.messages.GlazingErrorText;

/**
 * Layers from outside to inside, with all reflections between them, at normal incidence and without
 * interference. For up to three layers this gives the closed formulas of EN 410. A layer that
 * scatters enters with its hemispherical values, as in EN ISO 52022-3.
 *
 * <p>At each wavelength, one sweep from the room outward finds what all layers behind a gap reflect
 * together. A second sweep carries the radiation inward. It never divides by a transmittance, so a
 * layer may be opaque.
 */
public record OpticalStack(List<OpticalLayer> layers) {
  public OpticalStack {
    layers = List.copyOf(layers);
  }

  /** Tells whether every layer has values for this weighting. */
  public boolean covers(Weighting weighting) {
    return layers.stream().allMatch(layer -> layer.covers(weighting.band()));
  }

  /** The same stack, seen from the room. */
  public OpticalStack reversed() {
    List<OpticalLayer> turned = new ArrayList<>();
    layers.forEach(layer -> turned.add(0, layer.flipped()));
    return new OpticalStack(turned);
  }

  /** Lights the stack from outside. */
  public Split solve(Weighting weighting) {
    if (!covers(weighting)) {
      throw new CalculationException(GlazingErrorText.LIGHT_VALUES_MISSING.of());
    }
    int count = layers.size();
    var shares = new Shares[count];
    var behind = new double[count + 1];
    var passed = new double[count];
    var absorbed = new double[count];
    double transmitted = 0;
    double reflected = 0;
    for (int k = 0; k < weighting.size(); k++) {
      for (int j = count - 1; j >= 0; j--) {
        Shares own = layers.get(j).at(weighting.band(), weighting.wavelength(k));
        shares[j] = own;
        double escape = 1 - own.backReflectance() * behind[j + 1];
        passed[j] = escape > 0 ? own.transmittance() / escape : 0; // none gets between two mirrors
        behind[j] = own.frontReflectance() + own.transmittance() * behind[j + 1] * passed[j];
      }
      double inward = weighting.weight(k);
      reflected += inward * behind[0];
      for (int j = 0; j < count; j++) {
        double kept = 1 - shares[j].transmittance();
        absorbed[j] += (kept - shares[j].frontReflectance()) * inward;
        inward *= passed[j];
        absorbed[j] += (kept - shares[j].backReflectance()) * inward * behind[j + 1];
      }
      transmitted += inward;
    }
    return new Split(transmitted, reflected, Arrays.stream(absorbed).boxed().toList());
  }
}
