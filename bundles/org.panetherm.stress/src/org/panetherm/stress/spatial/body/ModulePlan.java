package org.panetherm.stress.spatial.body;

import java.util.List;
import java.util.stream.DoubleStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grading;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.triangle.QuadraticTriangle;
import org.panetherm.stress.bipv.JunctionBox;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.load.Cover;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;

/** A module seen from the front, on mesh lines through its cells and the shadow's borders. */
public final class ModulePlan {
  /** What a plan is for. */
  public enum Kind {
    /** Linear boxes without the frame, on the part that symmetry leaves. */
    PLATE,
    /** The same with the frame. */
    VOLUME,
    /** Quadratic triangles on that part. */
    SHEETS,
    /** Those on the whole module, for a shadow whose border may lie anywhere. */
    MOVING
  }

  /** Under a moving shadow, as a multiple of the size at a standing border, and a side's most. */
  private static final double ANYWHERE = 2.5;

  private static final int MOST_CELLS = 60;

  public final PvModule module;
  public final ModuleConditions conditions;
  public final Resolution resolution;
  public final Grid grid;

  /** With the junction boxes beside it. */
  public final Shade shade;

  final Cover cover;
  private final Kind kind;

  /** By cell of the plan. */
  private final double[] shaded;

  private final double[] active;

  public ModulePlan(
      PvModule module, ModuleConditions conditions, Shade shade, Kind kind, Resolution resolution) {
    this.module = module;
    this.conditions = conditions;
    this.kind = kind;
    this.resolution = resolution;
    this.shade =
        shade.beside(
            module.fittings().boxes().stream()
                .map(box -> Polygon.rectangle(box.from(0), box.from(1), box.to(0), box.to(1)))
                .map(box -> new Shade(module.width(), module.height(), List.of(box)))
                .toList());
    cover =
        Cover.soft(
            shade.outlines(),
            1,
            conditions.modelling().softBorder(),
            Polygon.rectangle(0, 0, module.width(), module.height()));
    DoubleStream profile =
        module.frame().stream()
            .filter(frame -> kind != Kind.PLATE)
            .flatMapToDouble(
                frame ->
                    DoubleStream.of(frame.wall(), frame.width() - frame.wall(), frame.width()));
    double[] insets =
        DoubleStream.concat(
                DoubleStream.of(0),
                DoubleStream.concat(profile, ModuleBackBoundary.of(module, conditions).insets()))
            .toArray();
    Axis x = axis(0, insets);
    Axis y = axis(1, insets);
    grid = new Grid(x, y);
    shaded = new double[grid.mesh().cellCount()];
    active = new double[shaded.length];
    for (int cell = 0; cell < shaded.length; cell++) {
      int i = grid.index(cell, 0);
      int j = grid.index(cell, 1);
      shaded[cell] = cover.share(x.line(i), y.line(j), x.line(i + 1), y.line(j + 1));
      active[cell] = module.active(x.line(i), y.line(j), x.line(i + 1), y.line(j + 1));
    }
  }

  private Axis axis(int axis, double[] insets) {
    Resolution sizes =
        kind == Kind.SHEETS || kind == Kind.MOVING ? resolution.quadratic() : resolution;
    boolean symmetric = shade.isSymmetric(axis);
    double length = shade.length(axis);
    Grading grading = Axes.grading(shade, axis, insets, 0, symmetric, sizes);
    double[] bounds = module.absorber().bounds(axis, shade.length(axis));
    for (int i = 0; i < bounds.length; i++) {
      // The outer bounds shape the edge's temperature. Inside, a gap disturbs the field only as far
      // as it is wide.
      boolean outer = i == 0 || i == bounds.length - 1;
      double gap = outer ? 1 : Math.abs(bounds[i] - bounds[i % 2 == 0 ? i - 1 : i + 1]);
      grading
          .through(bounds[i], 1e-4)
          .refine(bounds[i], sizes.border() * (outer ? 1 : gap > 0.005 ? 1.5 : 4));
    }
    for (int glass = 0; glass < 2; glass++) {
      for (Hole hole : module.fittings().holes(glass)) {
        double place = hole.centre().along(axis);
        grading.refine(symmetric ? Math.min(place, length - place) : place, sizes.border());
      }
    }
    double spacing =
        Math.max(ANYWHERE * sizes.border(), length / MOST_CELLS * sizes.border() / 0.016);
    for (double place = 0; kind == Kind.MOVING && place < length; place += spacing / 2) {
      grading.refine(place, spacing);
    }
    Axis part = grading.axis().divided(sizes.parts());
    return symmetric && kind == Kind.MOVING ? new Axis(Unfolding.lines(part, true)) : part;
  }

  /** An axis with its mirror image, if it ends at a line of symmetry. */
  public Axis whole(int axis) {
    return new Axis(Unfolding.lines(grid.axis(axis), isHalf(axis)));
  }

  /** Whether an axis ends at a line of symmetry. */
  public boolean isHalf(int axis) {
    return grid.axis(axis).line(grid.axis(axis).cells()) < 0.75 * shade.length(axis);
  }

  /** A cut through the middle is upright, unless only a level one halves the shadow. */
  public int cutAxis() {
    return shade.isSymmetric(1) && !shade.isSymmetric(0) ? 0 : 1;
  }

  /**
   * Fills in the nodes and weights that interpolate at a place on the module.
   *
   * @param order 1 for the nodes of the boxes, 2 for those of the triangles
   */
  public void locate(Point place, int order, int[] nodes, double[] weights) {
    int[] cell = new int[2];
    double[][] shapes = new double[2][];
    for (int a = 0; a < 2; a++) {
      Axis axis = grid.axis(a);
      double at =
          isHalf(a) ? Math.min(place.along(a), shade.length(a) - place.along(a)) : place.along(a);
      cell[a] = axis.cellAt(at);
      double share = (at - axis.line(cell[a])) / axis.width(cell[a]);
      shapes[a] =
          order == 1 ? new double[] {1 - share, share} : QuadraticTriangle.sideShapes(share);
    }
    for (int k = 0; k < nodes.length; k++) {
      int i = order * cell[0] + k % (order + 1);
      int j = order * cell[1] + k / (order + 1);
      nodes[k] = order == 1 ? grid.node(i, j) : i + j * (2 * grid.axis(0).cells() + 1);
      weights[k] = shapes[0][k % (order + 1)] * shapes[1][k / (order + 1)];
    }
  }

  /** How much of a cell's back lies in a region. The last regions are the junction boxes. */
  public double backShare(ModuleBackBoundary behind, int region, int cell, double inShade) {
    List<JunctionBox> boxes = module.fittings().boxes();
    int box = region - (behind.coefficients.length - boxes.size());
    if (box >= 0) {
      return under(boxes.get(box), cell);
    }
    double bare = 1;
    for (JunctionBox one : boxes) {
      bare -= under(one, cell);
    }
    return Math.max(0, bare) * behind.share(region, inset(cell), inShade);
  }

  private double under(JunctionBox box, int cell) {
    double share = 1;
    for (int a = 0; a < 2; a++) {
      Axis axis = grid.axis(a);
      int i = grid.index(cell, a);
      double overlap = Math.min(box.to(a), axis.line(i + 1)) - Math.max(box.from(a), axis.line(i));
      share *= Math.max(0, overlap) / axis.width(i);
    }
    return share;
  }

  public double shaded(int cell) {
    return shaded[cell];
  }

  public double active(int cell) {
    return active[cell];
  }

  /** The share of the irradiance that reaches a cell. */
  public double sunlit(int cell) {
    return 1 - shaded[cell] * (1 - conditions.shadeShare());
  }

  /** The share of that which the active area adds to the heat in the glass. */
  public double surplus(int cell) {
    return active[cell]
        * (module.absorption().heat(conditions.atMaximumPower()) - module.absorption().clear());
  }

  public double inset(int cell) {
    return shade.fromEdge(new Point(grid.centre(cell, 0), grid.centre(cell, 1)));
  }

  /**
   * Whether a face of a mesh on these axes lies in the module's edge, and not in a plane of
   * symmetry.
   */
  public boolean isEdge(Grid body, Face face) {
    return isEnd(body, face) && !(face.upper() && isHalf(face.axis()));
  }

  public static boolean isEnd(Grid body, Face face) {
    return face.axis() < 2
        && body.index(face.cell(), face.axis())
            == (face.upper() ? body.axis(face.axis()).cells() - 1 : 0);
  }
}
