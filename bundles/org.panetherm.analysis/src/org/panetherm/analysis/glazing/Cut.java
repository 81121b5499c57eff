package org.panetherm.analysis.glazing;

import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.CircleOutline;
import org.panetherm.model.assembly.GlassEdge;
import org.panetherm.model.assembly.GlassOutline;
import org.panetherm.model.assembly.Notch;
import org.panetherm.model.assembly.OutlineSide;
import org.panetherm.model.assembly.PolygonOutline;
import org.panetherm.model.assembly.Size;
import org.panetherm.model.assembly.SizedOutline;
import org.panetherm.model.assembly.Window;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/**
 * The glass of a window as its size or its outline gives it. In m.
 *
 * @param written the corners before notches and radii
 * @param corners those after them, from the corner of the bounding box
 * @param origin where that corner lies in the coordinates of the written outline
 */
record Cut(List<Corner> written, List<Corner> corners, Point origin, double width, double height) {
  static final int MOST_NOTCHES = 20;

  private static final double NEAR = 1e-6;

  static Cut of(Window window) {
    Size size =
        window.getOutline() instanceof SizedOutline shape ? shape.getSize() : window.getSize();
    return size == null
        ? cut(window, 0, 0)
        : cut(window, value(size.getWidth()), value(size.getHeight()));
  }

  /** A named shape takes another size, and keeps its other lengths. */
  static Cut of(Window window, double width, double height) {
    if (window.getOutline() == null) {
      return cut(window, width, height);
    }
    Cut own = of(window);
    Cut sized = own.measures(width, height) ? own : cut(window, width, height);
    if (!sized.measures(width, height)) {
      throw new MisfitException(
          window.getOutline(),
          CutText.SIZE_IS_FIXED.of(
              Words.quoted(window.getName()), 1000 * own.width, 1000 * own.height));
    }
    return sized;
  }

  boolean measures(double otherWidth, double otherHeight) {
    return Math.abs(width - otherWidth) < NEAR && Math.abs(height - otherHeight) < NEAR;
  }

  private static Cut cut(Window window, double width, double height) {
    GlassOutline shape = window.getOutline();
    if (shape == null) {
      Polygon box = Polygon.rectangle(0, 0, width, height);
      var corners =
          IntStream.range(0, 4).mapToObj(i -> new Corner(box.corner(i), 0, i, 0, window)).toList();
      return new Cut(corners, corners, box.corner(0), width, height);
    }
    boolean bySides = window.getEdges().stream().anyMatch(edge -> !edge.getSides().isEmpty());
    List<Corner> written =
        shape instanceof SizedOutline sized
            ? NamedShapes.sized(sized, width, height)
            : shape instanceof CircleOutline circle
                ? NamedShapes.circle(circle, bySides)
                : NamedShapes.polygon((PolygonOutline) shape);
    if (shape.getNotches().size() > MOST_NOTCHES) {
      throw new MisfitException(
          shape.getNotches().get(MOST_NOTCHES), CutText.TOO_MANY_NOTCHES.of(MOST_NOTCHES));
    }
    if (written.size() < 3 && value(shape.getRadius(), 0) > 0) {
      throw new MisfitException(shape.getRadius(), CutText.NOTHING_TO_ROUND.of());
    }
    List<Corner> corners = written;
    for (Notch notch : shape.getNotches()) {
      corners = Cutting.notched(corners, notch);
    }
    corners = Cutting.rounded(corners, bySides);
    Envelope box = Cutting.bounds(Corner.outline(corners));
    var origin = new Point(tidy(box.getMinX()), tidy(box.getMinY()));
    return new Cut(
        written,
        corners.stream()
            .map(
                one ->
                    one.sharp(
                        new Point(tidy(one.at().x() - origin.x()), tidy(one.at().y() - origin.y())),
                        one.angle()))
            .toList(),
        origin,
        tidy(box.getWidth()),
        tidy(box.getHeight()));
  }

  private static double tidy(double length) {
    return Math.rint(length * 1e10) / 1e10 + 0.0;
  }

  Outline outline() {
    return Corner.outline(corners);
  }

  /** The written sides, from 0, that a name or a number stands for. A slope of 45° is no flank. */
  List<Integer> sides(OutlineSide named) {
    List<Integer> sides = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      Point from = written.get(i).at();
      Point to = written.get((i + 1) % written.size()).at();
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      GlassEdge looks =
          Math.abs(dy) > Math.abs(dx) + NEAR
              ? (dy > 0 ? GlassEdge.RIGHT : GlassEdge.LEFT)
              : (dx > 0 ? GlassEdge.BOTTOM : GlassEdge.TOP);
      int side = written.get(i).side();
      if (named.getNumber() == null
          ? named.getEdge() == looks
          : value(named.getNumber()) == side + 1) {
        sides.add(side);
      }
    }
    return sides;
  }
}
