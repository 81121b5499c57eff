package org.panetherm.analysis.glazing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;

/**
 * A corner of an outline that is being cut, with the side that starts there.
 *
 * @param angle by which that side turns, as in {@link org.panetherm.stress.geometry.Outline.Side}
 * @param side the written side that it belongs to, from 0
 * @param source what to blame for its radius
 */
record Corner(Point at, double angle, int side, double radius, EObject source) {
  /** Without a radius. */
  Corner sharp(Point place, double turn) {
    return new Corner(place, turn, side, 0, source);
  }

  static Outline outline(List<Corner> corners) {
    return new Outline(corners.stream().map(one -> new Outline.Side(one.at, one.angle)).toList());
  }
}
