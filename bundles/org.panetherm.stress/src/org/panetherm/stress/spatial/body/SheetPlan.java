package org.panetherm.stress.spatial.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.panetherm.fem.triangle.ElementSizes;
import org.panetherm.fem.triangle.QuadraticTriangle;
import org.panetherm.fem.triangle.Ring;
import org.panetherm.fem.triangle.StripMesher;
import org.panetherm.fem.triangle.StripMesher.StripMesh;
import org.panetherm.fem.triangle.TriangleMesh;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.messages.ShapeText;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.text.Figure;

/**
 * A window seen from outside, on a mesh of triangles: the rim's strip along its edge, and the
 * sheets within. It numbers the points at which heat enters: those of the sheets' cells, then those
 * of the rim's glass, then those of the frame.
 */
public final class SheetPlan {
  /** As shares of a stretch of the edge: Gauss's points, and their weights. */
  public static final double[] ALONG = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  public static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  /** In m: how far past the last part of any frame the rim ends. */
  private static final double PAST_FRAME = 0.007;

  /** In m: how closely the points of an arc follow it. */
  private static final double ARC = 2e-6;

  /**
   * In m, at the usual scale: of an element along the edge, and where a shadow's border meets it.
   */
  private static final double EDGE = 0.035;

  private static final double CROSSING = 0.012;

  /**
   * In m: the edge stress peaks within this distance of a border, so elements there grow to twice
   * the size only.
   */
  private static final double PEAK_REACH = 0.1;

  private static final double BORDER = 0.05;
  private static final double GROWTH = 0.5;

  /** In m: an inner corner without a radius is meshed as if it had this one. */
  private static final double SHARP = 0.01;

  public final Window window;
  public final StripMesh strip;
  public final TriangleMesh mesh;

  /** In m from the glass edge: where the rim ends. */
  public final double cut;

  private final Ring ring;
  private final List<Double> sideStarts = new ArrayList<>();
  private final List<Section> sections;

  /**
   * Meshes a window.
   *
   * @param borders of standing shadows, and of things near the glass
   * @param moving whether a shadow may meet the edge anywhere
   * @param scale of the elements, 1 for the usual ones
   */
  public SheetPlan(Window window, List<Shade.Border> borders, boolean moving, double scale) {
    this.window = window;
    sections = window.sections();
    cut =
        PAST_FRAME
            + sections.stream()
                .flatMapToDouble(section -> Arrays.stream(section.uLines()))
                .max()
                .orElseThrow();
    Outline outline = window.contour().outline();
    List<Coordinate> points = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (int side = 0; side < outline.sides().size(); side++) {
      starts.add(points.size());
      outline.points(side, ARC).forEach(point -> points.add(coordinate(point)));
    }
    ring = new Ring(points);
    starts.forEach(start -> sideStarts.add(ring.place(start)));
    var wishes =
        new StripMesher.Wishes(
            rows(scale),
            EDGE * scale,
            moving ? 0 : 0.022 * scale,
            0.15 * scale,
            sizes(borders, moving, scale));
    List<StripMesher.Circle> holes =
        window.contour().holes().stream()
            .map(hole -> new StripMesher.Circle(coordinate(hole.centre()), hole.diameter() / 2))
            .toList();
    strip =
        StripMesher.mesh(ring, sideStarts, holes, wishes)
            .orElseThrow(
                () ->
                    new CalculationException(
                        (holes.isEmpty()
                                    || StripMesher.mesh(ring, sideStarts, List.of(), wishes)
                                        .isEmpty()
                                ? ShapeText.OUTLINE_TOO_NARROW
                                : ShapeText.HOLE_IN_RIM)
                            .of(Figure.of(1000 * cut))));
    mesh = strip.mesh();
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  /**
   * A row ends at the sight line, where the temperature bends. An inward curve needs thinner ones.
   */
  private double[] rows(double scale) {
    double cover = sections.stream().mapToDouble(Section::cover).max().orElseThrow();
    double radius = window.contour().outline().innerCorners().isEmpty() ? 1 : SHARP;
    for (int i = 0; i < ring.size(); i++) {
      radius = ring.radius(i) < 0 ? Math.min(radius, -ring.radius(i)) : radius;
    }
    double last = cover > cut / 4 ? cover : cut / 2;
    return DoubleStream.concat(
            DoubleStream.of(0, last, cut),
            DoubleStream.iterate(0.15 * radius * scale, u -> u < 0.7 * last, u -> 2.5 * u))
        .sorted()
        .toArray();
  }

  private ElementSizes sizes(List<Shade.Border> borders, boolean moving, double scale) {
    double shorter = Math.min(window.width(), window.height());
    var sizes = new ElementSizes(GROWTH * Math.sqrt(scale), scale * shorter / (moving ? 6 : 4));
    for (int i = 0; i < ring.size(); i++) {
      if (ring.isCorner(i)) {
        sizes.refine(ring.point(i), scale * (ring.turn(i) < 0 ? 0.15 * SHARP : EDGE));
      }
    }
    for (Shade.Border border : borders) {
      var line = new LineSegment(coordinate(border.from()), coordinate(border.to()));
      sizes.refine(line.p0, line.p1, scale * Math.max(BORDER, line.getLength() / 40));
      for (int i = 0; i < ring.size(); i++) {
        var piece = new LineSegment(ring.point(i), ring.point(i + 1));
        Coordinate[] nearest = line.closestPoints(piece);
        double apart = nearest[0].distance(nearest[1]);
        // At a sharp angle the stress peaks more narrowly.
        double size =
            scale * CROSSING * (1 - 0.4 * Math.abs(Math.cos(line.angle() - piece.angle())))
                + GROWTH * apart;
        if (size < scale * BORDER) {
          sizes.refine(nearest[1], size);
        }
        if (apart < piece.getLength() / 2 && size < scale * BORDER) {
          double place = ring.place(i) + nearest[1].distance(piece.p0);
          for (int k = -3; k <= 3; k++) {
            sizes.refine(
                ring.at(place + k * PEAK_REACH / 3), size + scale * CROSSING * Math.abs(k) / 3);
          }
        }
      }
    }
    return sizes;
  }

  /** How many elements lie along the edge. */
  public int stretches() {
    return strip.places().length / 2;
  }

  /** In m, along the glass edge. */
  public double length(int stretch) {
    return 2 * (strip.places()[2 * stretch + 1] - strip.places()[2 * stretch]);
  }

  /** The side of the outline that a stretch lies on. */
  public int side(int stretch) {
    double place = strip.places()[2 * stretch + 1] % ring.length();
    return (int) sideStarts.stream().filter(start -> start < place).count() - 1;
  }

  public Section section(int stretch) {
    return sections.get(side(stretch));
  }

  /** The start, middle and end of a stretch on a line of the strip. */
  public int[] nodes(int line, int stretch) {
    return TriangleMesh.side(strip.lines()[line], stretch);
  }

  /** The number of the strip's last line, at the cut. */
  public int cutLine() {
    return strip.lines().length - 1;
  }

  public int pointOfCell(int cell) {
    return QuadraticTriangle.POINTS.length * (cell - strip.stripCells());
  }

  public int pointOfRim(int stretch) {
    return pointOfCell(mesh.cells().length) + ALONG.length * stretch;
  }

  public int pointOfFrame(int stretch) {
    return pointOfRim(stretches() + stretch);
  }

  public int pointCount() {
    return pointOfFrame(stretches());
  }
}
