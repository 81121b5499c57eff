package org.panetherm.stress;

import java.util.List;
import java.util.Optional;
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
 * @param edge none if the method does not give it
 * @param upright whether the section field is upright, whatever the shadow is
 * @param frames through the day, and calculated when they are first read. A load case whose stress
 *     is far below another's has none
 */
public record Spot(
    Point place,
    double meshError,
    Text shadowText,
    List<Polygon> shade,
    Optional<EdgeProfile> edge,
    boolean upright,
    List<DayFrame> frames) {
  public Spot {
    shade = List.copyOf(shade);
  }

  /** Of the worst place alone. */
  public Spot(Point place, double meshError, Text shadowText, List<Polygon> shade) {
    this(place, meshError, shadowText, shade, Optional.empty(), false, List.of());
  }

  /** With a label that is the same in every language. */
  public Spot(Point place, double meshError, String shadow, List<Polygon> shade) {
    this(place, meshError, Text.of(shadow), shade);
  }

  public String shadow() {
    return shadowText.english();
  }

  /** With the stress along the edge. */
  public Spot with(EdgeProfile profile) {
    return new Spot(place, meshError, shadowText, shade, Optional.of(profile), upright, frames);
  }
}
