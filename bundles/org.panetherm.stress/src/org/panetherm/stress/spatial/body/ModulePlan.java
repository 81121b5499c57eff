package org.panetherm.stress.spatial.body;

import java.util.stream.DoubleStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grading;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;

/** A module seen from the front, on mesh lines through its cells and the shadow's borders. */
public final class ModulePlan {
  public final PvModule module;
  public final ModuleConditions conditions;
  public final Shade shade;
  public final Grid grid;

  /** By cell of the plan. */
  private final double[] shaded;

  private final double[] active;

  public ModulePlan(
      PvModule module,
      ModuleConditions conditions,
      Shade shade,
      boolean framed,
      Resolution resolution) {
    this.module = module;
    this.conditions = conditions;
    this.shade = shade;
    DoubleStream profile =
        module.frame().stream()
            .filter(frame -> framed)
            .flatMapToDouble(
                frame ->
                    DoubleStream.of(frame.wall(), frame.width() - frame.wall(), frame.width()));
    double[] insets =
        DoubleStream.concat(
                DoubleStream.of(0),
                DoubleStream.concat(profile, ModuleBackBoundary.of(module, conditions).insets()))
            .toArray();
    Axis x = axis(0, insets, resolution);
    Axis y = axis(1, insets, resolution);
    grid = new Grid(x, y);
    shaded = new double[grid.mesh().cellCount()];
    active = new double[shaded.length];
    for (int cell = 0; cell < shaded.length; cell++) {
      int i = grid.index(cell, 0);
      int j = grid.index(cell, 1);
      shaded[cell] = shade.share(x.line(i), y.line(j), x.line(i + 1), y.line(j + 1));
      active[cell] = module.active(x.line(i), y.line(j), x.line(i + 1), y.line(j + 1));
    }
  }

  private Axis axis(int axis, double[] insets, Resolution resolution) {
    Grading grading = Axes.grading(shade, axis, insets, 0, shade.isSymmetric(axis), resolution);
    double[] bounds = module.absorber().bounds(axis, shade.length(axis));
    for (int i = 0; i < bounds.length; i++) {
      // The outer bounds shape the edge's temperature. Inside, a gap disturbs the field only as far
      // as it is wide.
      boolean outer = i == 0 || i == bounds.length - 1;
      double gap = outer ? 1 : Math.abs(bounds[i] - bounds[i % 2 == 0 ? i - 1 : i + 1]);
      grading
          .through(bounds[i], 1e-4)
          .refine(bounds[i], resolution.border() * (outer ? 1 : gap > 0.005 ? 1.5 : 4));
    }
    return grading.axis().divided(resolution.parts());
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
    return isEnd(body, face) && !(face.upper() && shade.isSymmetric(face.axis()));
  }

  public static boolean isEnd(Grid body, Face face) {
    return face.axis() < 2
        && body.index(face.cell(), face.axis())
            == (face.upper() ? body.axis(face.axis()).cells() - 1 : 0);
  }
}
