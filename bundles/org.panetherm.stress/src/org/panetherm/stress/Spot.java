package org.panetherm.stress;

import java.util.List;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/**
 * Where a finite-element method found a stress, and how sure it is.
 *
 * @param place from the lower left corner of the glass, seen from outside
 * @param meshError an estimate, as a share of the stress
 * @param shadow the label of the shadow that governs
 * @param shade that shadow's outlines
 */
public record Spot(Point place, double meshError, String shadow, List<Polygon> shade) {
  public Spot {
    shade = List.copyOf(shade);
  }
}
