package org.panetherm.stress.shadow;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/** The shadow that projections cast on a pane of a size in m. Corners are rounded to 1 mm. */
public record Cast(List<Projection> projections, double width, double height) {
  private static final double GRAIN = 0.001;

  /** The shadow under a ray; {@code none} if it misses the glass. */
  public Shadow under(Ray ray) {
    var union = new Area();
    for (Projection projection : projections) {
      for (Polygon slab : projection.shadows(width, height, ray)) {
        Polygon onGlass = slab.within(0, 0, width, height);
        if (onGlass.area() > GRAIN * GRAIN) {
          // Slabs that meet must overlap, or rounding leaves a crack between their shadows.
          union.add(area(onGlass, 0));
          union.add(area(onGlass, 1e-6));
        }
      }
    }
    union.intersect(new Area(new Rectangle2D.Double(0, 0, width, height)));
    List<List<Point>> loops = loops(union);
    return loops.isEmpty()
        ? Shadow.of(Shadow.Shape.NONE)
        : new Shadow(
            Shadow.Shape.POLYGON,
            OptionalDouble.empty(),
            false,
            false,
            loops.size() == 1 ? loops.get(0) : joined(loops));
  }

  /** The share of the glass that a shadow covers. */
  public double share(Shadow shadow) {
    return shadow.on(width, height).share(0, 0, width, height);
  }

  private static Area area(Polygon outline, double offset) {
    var path = new Path2D.Double();
    path.moveTo(outline.corner(0).x() + offset, outline.corner(0).y() + Math.E * offset);
    outline
        .corners()
        .forEach(corner -> path.lineTo(corner.x() + offset, corner.y() + Math.E * offset));
    path.closePath();
    return new Area(path);
  }

  private List<List<Point>> loops(Area union) {
    List<List<Point>> loops = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator path = union.getPathIterator(null); !path.isDone(); path.next()) {
      int segment = path.currentSegment(at);
      if (segment == PathIterator.SEG_MOVETO) {
        loops.add(new ArrayList<>());
      }
      if (segment != PathIterator.SEG_CLOSE) {
        loops.get(loops.size() - 1).add(new Point(rounded(at[0], width), rounded(at[1], height)));
      }
    }
    loops.forEach(Cast::straighten);
    loops.removeIf(loop -> loop.size() < 3);
    return loops;
  }

  private static double rounded(double place, double length) {
    return place > length - GRAIN ? length : Math.rint(place / GRAIN) * GRAIN + 0.0;
  }

  /** Drops the corners that lie on the line through their neighbours. */
  private static void straighten(List<Point> loop) {
    int kept = 0;
    while (kept < loop.size()) {
      Point before = loop.get(loop.size() - 1);
      Point after = loop.get(1 % loop.size());
      double triangle = new Polygon(List.of(before, loop.get(0), after)).area();
      if (2 * triangle <= 0.9 * GRAIN * before.distance(after)) {
        loop.remove(0);
        kept = 0;
      } else {
        Collections.rotate(loop, -1);
        kept++;
      }
    }
  }

  /** Every piece touches the glass edge, so paths along that edge join them into one outline. */
  private List<Point> joined(List<List<Point>> loops) {
    var pane = new Shade(width, height, List.of());
    List<Point> all = new ArrayList<>();
    for (List<Point> loop : loops) {
      Point start = Collections.min(loop, Comparator.comparingDouble(pane::fromEdge));
      Collections.rotate(loop, -loop.indexOf(start));
      Point corner =
          start.y() == height
              ? new Point(0, height)
              : start.x() == width ? new Point(width, 0) : new Point(0, 0);
      all.addAll(List.of(new Point(0, 0), corner));
      all.addAll(loop);
      all.addAll(List.of(start, corner));
    }
    return all;
  }
}
