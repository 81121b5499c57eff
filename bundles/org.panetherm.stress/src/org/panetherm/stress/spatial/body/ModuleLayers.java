package org.panetherm.stress.spatial.body;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grading;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.glazing.Material;
import org.panetherm.stress.Field;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.BackFrame;
import org.panetherm.stress.bipv.PvModule;

/**
 * The layered model of the Thermobruch report, 12.2: glass, encapsulant, cells, backing and frame,
 * each of its own material.
 */
public final class ModuleLayers implements ModuleBoxes {
  static final Material STILL_AIR = new Material("air", 0.025, 1.23, 1008);

  private final ModulePlan plan;
  private final PvModule module;
  private final Axis depth;
  private final Grid grid;
  private final List<Face> boundary;

  /** In m from the front: the back layer's outward face, and the plane that absorbs. */
  private final double backing;

  public final double absorbing;

  public ModuleLayers(ModulePlan plan, int parts) {
    this.plan = plan;
    module = plan.module;
    double front = module.front().thickness();
    backing = front + module.encapsulant().thickness();
    double end =
        module.thickness()
            + module.frame().map(frame -> frame.adhesive().thickness() + frame.depth()).orElse(0.0);
    var grading =
        new Grading(0, end, 2, 1).through(front).through(backing).through(module.thickness());
    if (module.absorber() instanceof Absorber.Cells cells) {
      absorbing = (front + backing - cells.thickness()) / 2;
      grading.through(absorbing).through(absorbing + cells.thickness());
    } else {
      absorbing = ((Absorber.ThinFilm) module.absorber()).onBackGlass() ? backing : front;
    }
    module
        .frame()
        .ifPresent(
            frame ->
                grading
                    .through(end - frame.depth())
                    .through(end - frame.depth() + frame.wall())
                    .through(end - frame.wall()));
    // Heat crosses a thin layer with a straight profile, so only the glass and the frame are
    // divided.
    Axis layers = grading.axis();
    depth =
        new Axis(
            DoubleStream.concat(
                    IntStream.range(0, layers.cells())
                        .boxed()
                        .flatMapToDouble(
                            k -> {
                              int own = layers.width(k) > 0.0025 ? parts : 1;
                              return IntStream.range(0, own)
                                  .mapToDouble(i -> layers.line(k) + layers.width(k) * i / own);
                            }),
                    DoubleStream.of(end))
                .toArray());
    double frameWidth = module.frame().map(BackFrame::width).orElse(0.0);
    grid =
        new Grid(
            box ->
                depth.centre(box[2]) < module.thickness()
                    || plan.inset(plan.grid.cell(box[0], box[1])) < frameWidth,
            plan.grid.axis(0),
            plan.grid.axis(1),
            depth);
    boundary = grid.boundary();
  }

  /** The cell of the plan in which a cell lies. */
  int column(int cell) {
    return plan.grid.cell(grid.index(cell, 0), grid.index(cell, 1));
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public double conductivity(int cell) {
    return property(cell, Material::conductivity);
  }

  @Override
  public double capacity(int cell) {
    return property(cell, material -> material.density() * material.heatCapacity());
  }

  private double property(int cell, ToDoubleFunction<Material> property) {
    double z = grid.centre(cell, 2);
    // A mesh line that lies within a tenth of a millimetre of a solar cell's bound stands for it.
    if (module.absorber() instanceof Absorber.Cells cells
        && z > absorbing
        && z < absorbing + cells.thickness()
        && plan.active(column(cell)) > 0.5) {
      return property.applyAsDouble(cells.material());
    }
    return property.applyAsDouble(
        z < module.front().thickness()
            ? module.front().material()
            : z < backing
                ? module.encapsulant().material()
                : z < module.thickness()
                    ? module.back().material()
                    : inFrame(z - module.thickness(), plan.inset(column(cell))));
  }

  private Material inFrame(double behind, double inset) {
    BackFrame frame = module.frame().orElseThrow();
    double z = behind - frame.adhesive().thickness();
    double fromSurface =
        Math.min(Math.min(z, frame.depth() - z), Math.min(inset, frame.width() - inset));
    return z < 0
        ? frame.adhesive().material()
        : fromSurface < frame.wall() ? frame.material() : STILL_AIR;
  }

  /**
   * The front glass takes its share throughout; the cells, and the adhesive beside them, take
   * theirs at their faces.
   */
  @Override
  public double[] sun(Conduction conduction) {
    double glass = module.front().thickness();
    double clear = module.absorption().clear();
    double[] sun =
        conduction.source(
            cell -> grid.centre(cell, 2) < glass ? plan.sunlit(column(cell)) * clear / glass : 0);
    Vectors.add(
        sun,
        1,
        conduction.flux(
            plane(absorbing),
            face -> plan.sunlit(column(face.cell())) * plan.surplus(column(face.cell()))));
    if (module.frame().isPresent() && module.back() instanceof PvModule.Backing.Glass) {
      double absorptance = module.frame().get().absorptance();
      Vectors.add(
          sun,
          (1 - clear) * absorptance,
          conduction.flux(
              plane(module.thickness()),
              face -> plan.sunlit(column(face.cell())) * (1 - plan.active(column(face.cell())))));
    }
    return sun;
  }

  @Override
  public ModulePlan plan() {
    return plan;
  }

  @Override
  public Field section(Part part, double[] temperatures) {
    int axis = plan.cutAxis();
    Axis along = grid.axis(axis);
    int across = grid.axis(1 - axis).cellAt(plan.shade.length(1 - axis) / 2);
    return new Unfolding(along, plan.shade.isSymmetric(axis), depth, false)
        .field(
            part,
            Measure.TEMPERATURE,
            Field.Plane.SECTION,
            box -> {
              int i = box % along.cells();
              int k = box / along.cells();
              int cell = axis == 0 ? grid.cell(i, across, k) : grid.cell(across, i, k);
              return cell < 0
                  ? Double.NaN
                  : Arrays.stream(grid.mesh().nodes(cell))
                      .mapToDouble(node -> temperatures[node])
                      .average()
                      .orElseThrow();
            });
  }

  /** The outward faces of the cells that begin at a depth. */
  private List<Face> plane(double z) {
    int layer = depth.nearestLine(z);
    return IntStream.range(0, grid.mesh().cellCount())
        .filter(cell -> grid.index(cell, 2) == layer)
        .mapToObj(cell -> new Face(cell, 2, false))
        .toList();
  }

  @Override
  public SparseMatrix front(Conduction conduction) {
    return conduction.exchange(plane(0), face -> 1);
  }

  @Override
  public SparseMatrix edge(Conduction conduction) {
    return conduction.exchange(boundary, face -> plan.isEdge(grid, face) ? 1 : 0);
  }

  @Override
  public SparseMatrix back(Conduction conduction, IntToDoubleFunction share) {
    return conduction.exchange(
        boundary,
        face ->
            ModulePlan.isEnd(grid, face) || face.axis() == 2 && !face.upper()
                ? 0
                : share.applyAsDouble(column(face.cell())));
  }

  @Override
  public int sheets() {
    return module.plies().size();
  }

  @Override
  public double[] sheet(int sheet, double[] temperatures) {
    int from = depth.nearestLine(sheet == 0 ? 0 : backing);
    int to = depth.nearestLine(sheet == 0 ? module.front().thickness() : module.thickness());
    double[] means = new double[plan.grid.mesh().nodeCount()];
    for (int k = from; k <= to; k++) {
      double weight =
          (depth.line(Math.min(k + 1, to)) - depth.line(Math.max(k - 1, from)))
              / 2
              / (depth.line(to) - depth.line(from));
      for (int j = 0; j <= grid.axis(1).cells(); j++) {
        for (int i = 0; i <= grid.axis(0).cells(); i++) {
          means[plan.grid.node(i, j)] += weight * temperatures[grid.node(i, j, k)];
        }
      }
    }
    return means;
  }
}
