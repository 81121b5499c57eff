package org.panetherm.report.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.model.Floats;
import org.panetherm.model.results.PaneSide;
import org.panetherm.model.results.Spot;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.text.Text;

/**
 * Where a section lies on the pane: through the middle of its bounding box, along x (axis 0) or y,
 * and as far as its first stretch of glass.
 *
 * @param from where it enters the glass, in mm
 * @param length from glass edge to glass edge, in mm
 * @param middle the other coordinate, in mm
 * @param reversed whether it starts at the right or the top
 */
record Cut(int axis, double from, double length, double middle, boolean reversed, Shade shade) {
  /**
   * Follows the methods: a window's 2D cut runs from the sunlit edge to the shaded one, and any
   * other is upright unless only a level one halves the shadow.
   */
  static Cut of(PartCase shown, FieldValues face) {
    Optional<Spot> spot = shown.spot();
    Shade shade =
        shade(face, spot.<List<Floats>>map(Spot::getShade).orElse(List.of()))
            .beside(
                Stream.concat(
                        shown.covers().stream().map(cover -> shade(face, cover.getOutlines())),
                        shown.boxes().stream().map(box -> shade(face, List.of(box))))
                    .toList());
    PaneSide shaded = spot.map(Spot::getShadedSide).orElse(PaneSide.TOP);
    boolean level =
        shown.hasZones()
            ? shaded == PaneSide.LEFT || shaded == PaneSide.RIGHT
            : spot.filter(Spot::isUpright).isEmpty()
                && shade.isSymmetric(1)
                && !shade.isSymmetric(0);
    int axis = level ? 0 : 1;
    boolean reversed = shown.hasZones() && (shaded == PaneSide.LEFT || shaded == PaneSide.BOTTOM);
    double middle = face.end(1 - axis) / 2;
    Range glass = shown.silhouette(face).firstStretch(axis, middle);
    return new Cut(axis, glass.low(), glass.high() - glass.low(), middle, reversed, shade);
  }

  private static Shade shade(FieldValues face, List<Floats> outlines) {
    return new Shade(
        metres(face.end(0)),
        metres(face.end(1)),
        outlines.stream()
            .map(corners -> Polygon.of(corners.stream().map(Cut::metres).toArray()))
            .toList());
  }

  /** Drops the noise of seven digits, which would hide a symmetry. */
  private static double metres(double millimetres) {
    return Math.rint(millimetres * 200) / 2e5;
  }

  /** The value of a field over the pane, at a distance along the cut. */
  double read(FieldValues face, double along) {
    return face.at(coordinate(0, along), coordinate(1, along));
  }

  /** The same, and NaN beyond the cut's ends and in a hole. */
  double read(FieldValues face, Silhouette glass, double along) {
    double x = coordinate(0, along);
    double y = coordinate(1, along);
    boolean open =
        along < 0
            || along > length
            || glass.holes.stream()
                .anyMatch(hole -> Math.hypot(x - hole.x(), y - hole.y()) < hole.radius());
    return open ? Double.NaN : read(face, along);
  }

  boolean isShaded(double along) {
    return shade.covers(new Point(coordinate(0, along) / 1000, coordinate(1, along) / 1000));
  }

  private double coordinate(int wanted, double along) {
    return wanted != axis ? middle : from + (reversed ? length - along : along);
  }

  /** Names the glass edge at which the cut starts or ends, and says if it is shaded. */
  Text edge(boolean start) {
    boolean low = start != reversed;
    if (isShaded(start ? 1 : length - 1)) {
      return (axis == 0
              ? low ? DrawingText.LEFT_SHADED : DrawingText.RIGHT_SHADED
              : low ? DrawingText.BOTTOM_SHADED : DrawingText.TOP_SHADED)
          .of();
    }
    return (axis == 0
            ? low ? DrawingText.LEFT_EDGE : DrawingText.RIGHT_EDGE
            : low ? DrawingText.BOTTOM_EDGE : DrawingText.TOP_EDGE)
        .of();
  }
}
