package org.panetherm.stress;

import java.util.List;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.text.Text;

/**
 * Where a finite-element method found a stress, and how sure it is.
 *
 * @param place from the lower left corner of the glass, seen from outside
 * @param meshError an estimate, as a share of the stress
 * @param shadowText the label of the shadow that governs
 * @param shade that shadow's outlines
 */
public record Spot(Point place, double meshError, Text shadowText, List<Polygon> shade) {
  public Spot {
    shade = List.copyOf(shade);
  }

  /** With a label that is the same in every language. */
  public Spot(Point place, double meshError, String shadow, List<Polygon> shade) {
    this(place, meshError, Text.of(shadow), shade);
  }

  public String shadow() {
    return shadowText.english();
  }
}
