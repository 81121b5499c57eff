package org.panetherm.stress.shadow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.panetherm.climate.sun.Beam;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/**
 * The shadow that projections and obstacles cast on a pane.
 *
 * @param width of the box that bounds the outline, in m, as is the height
 * @param tilt in degrees from the horizontal
 */
public record Cast(
    List<Projection> projections,
    List<Obstacle> obstacles,
    Outline outline,
    double width,
    double height,
    double tilt) {
  /** In m. */
  private static final double GRAIN = 0.001;

  /** In m: how far a standing shadow goes on past a curved or slanted glass edge. */
  private static final double PAST_EDGE = 0.06;

  /** On an upright rectangle, without obstacles. */
  public Cast(List<Projection> projections, double width, double height) {
    this(projections, List.of(), Outline.rectangle(width, height), width, height, 90);
  }

  /** Whether the sun is behind a horizon. */
  public boolean hides(Beam sun) {
    return obstacles.stream()
        .anyMatch(
            one ->
                one instanceof Obstacle.Horizon horizon
                    && sun.elevation() < horizon.elevationAt(sun.azimuth()));
  }

  /**
   * For each ray the shadow's outlines, which do not overlap, up to a margin in m past the bounding
   * box. The wall beside a reveal counts as shadow, since it hides the frame behind it. The
   * function is cheap, and safe for several threads.
   */
  public Function<Ray, List<Polygon>> outlines(double margin) {
    return shadows(margin).andThen(Areas::outlines);
  }

  private Function<Ray, Geometry> shadows(double margin) {
    Geometry box = Areas.of(Polygon.rectangle(-margin, -margin, width + margin, height + margin));
    Geometry glass = Areas.of(outline);
    List<Solid> solids = new ArrayList<>();
    List<Function<Ray, Geometry>> openings = new ArrayList<>();
    for (Projection one : projections) {
      Geometry opening = Areas.grown(glass, one.distance());
      if (one.kind() == Projection.Kind.REVEAL) {
        openings.add(ray -> opening);
        if (Solid.isConvex(opening)) {
          // What passes both ends of a convex opening passes all of it.
          openings.add(
              ray ->
                  AffineTransformation.translationInstance(
                          one.depth() * ray.x(), one.depth() * ray.y())
                      .transform(opening));
          continue;
        }
      }
      solids.addAll(Solid.of(one, opening, width, height));
    }
    obstacles.forEach(one -> solids.addAll(Solid.of(one, width, height, tilt)));
    return ray -> {
      Geometry lit =
          openings.stream().map(opening -> opening.apply(ray)).reduce(Areas::both).orElse(box);
      for (int i = 0; i < solids.size() && !lit.isEmpty(); i++) {
        double past = margin + GRAIN;
        Polygon dark = solids.get(i).shadow(ray).within(-past, -past, width + past, height + past);
        if (dark.area() > GRAIN * GRAIN) {
          lit = Areas.without(lit, Areas.of(dark));
        }
      }
      return Areas.without(box, lit);
    };
  }

  /** The shadow under a ray, with corners rounded to 1 mm; {@code none} if it misses the glass. */
  public Shadow under(Ray ray) {
    Geometry dark = shadows(0).apply(ray);
    if (!outline.isRectangle()) {
      // A border along the glass edge would be meshed finely, and would blur with a soft border.
      Geometry glass = Areas.grown(Areas.of(outline), -GRAIN);
      dark = Areas.both(dark, glass);
      dark = Areas.either(dark, Areas.without(dark.buffer(PAST_EDGE, 1), glass));
      dark = Areas.both(dark, Areas.of(Polygon.rectangle(0, 0, width, height)));
    }
    List<List<Point>> loops = new ArrayList<>();
    // Rounding may leave a crack between the shadows of slabs that meet.
    for (var part : Areas.parts(Areas.grown(dark, 1e-6).norm())) {
      for (int ring = -1; ring < part.getNumInteriorRing(); ring++) {
        List<Point> loop = new ArrayList<>();
        Areas.corners(ring < 0 ? part.getExteriorRing() : part.getInteriorRingN(ring))
            .forEach(at -> loop.add(new Point(rounded(at.x(), width), rounded(at.y(), height))));
        straighten(loop);
        loops.add(loop);
      }
    }
    loops.removeIf(loop -> loop.size() < 3);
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
    return shadow.on(width, height).share(outline);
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

  /** Paths to the edge of the bounding box and along it, there and back, make one outline. */
  private List<Point> joined(List<List<Point>> loops) {
    var pane = new Shade(width, height, List.of());
    List<Point> all = new ArrayList<>();
    for (List<Point> loop : loops) {
      Point start = Collections.min(loop, Comparator.comparingDouble(pane::fromEdge));
      Collections.rotate(loop, -loop.indexOf(start));
      Point foot =
          Stream.of(
                  new Point(start.x(), height),
                  new Point(width, start.y()),
                  new Point(start.x(), 0),
                  new Point(0, start.y()))
              .min(Comparator.comparingDouble(start::distance))
              .orElseThrow();
      Point corner =
          foot.y() == height
              ? new Point(0, height)
              : foot.x() == width ? new Point(width, 0) : new Point(0, 0);
      all.addAll(List.of(new Point(0, 0), corner, foot));
      all.addAll(loop);
      all.addAll(List.of(start, foot, corner));
    }
    return all;
  }
}
