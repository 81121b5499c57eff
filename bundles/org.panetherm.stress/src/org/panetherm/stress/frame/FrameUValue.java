package org.panetherm.stress.frame;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grading;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.sparse.Cholesky;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;

/** The thermal transmittance U_f of a frame, by EN ISO 10077-2:2012, annexes B and C. */
public final class FrameUValue {
  /** Only its conductivity matters. */
  private static final Material PANEL = new Material("the insulating panel", 0.035, 30, 1400);

  /** In m. */
  private static final double VISIBLE_PANEL = 0.19;

  private static final double CORNER_REACH = 0.03;
  private static final double SMALLEST_CELL = 0.0007;
  private static final double LARGEST_CELL = 0.02;

  /** Surface resistances in m²·K/W. */
  private static final double OUTSIDE = 0.04;

  private static final double INSIDE = 0.13;
  private static final double INSIDE_CORNER = 0.20;

  private final Section section;
  private final Axis u;
  private final Axis z;
  private final Filling[][] fillings;
  private final Grid grid;
  private final double frameWidth;

  /** The error of the steps along a slanted side falls only in proportion to the cells' size. */
  FrameUValue(Frame frame, double unitThickness) {
    this(
        frame,
        unitThickness,
        frame.pieces().stream()
                .flatMap(piece -> Side.of(piece.around(unitThickness)).stream())
                .anyMatch(Side::isSlanted)
            ? 2
            : 1);
  }

  /** With each cell of the usual mesh divided into parts along both axes. */
  FrameUValue(Frame frame, double unitThickness, int parts) {
    var panel =
        new Pane(
            List.of(new Ply(PANEL, unitThickness)),
            List.of(),
            OptionalDouble.empty(),
            0.837,
            0.837);
    section = new Section(new Glazing(List.of(panel), List.of(), Optional.empty()), frame);
    section.requireSound();
    double[] lines = section.uLines();
    double sightLine = lines[lines.length - 1];
    frameWidth = sightLine - lines[0];
    u = graded(lines, VISIBLE_PANEL).through(sightLine + CORNER_REACH).axis().divided(parts);
    z = graded(section.zLines(), 0).axis().divided(parts);
    fillings = new Filling[u.cells()][z.cells()];
    for (int i = 0; i < u.cells(); i++) {
      for (int k = 0; k < z.cells(); k++) {
        fillings[i][k] = section.in(u.line(i), z.line(k), u.line(i + 1), z.line(k + 1));
      }
    }
    grid = new Grid(box -> fillings[box[0]][box[1]] instanceof Filling.Solid, u, z);
  }

  /**
   * In W/(m²·K), with an insulating panel in place of a unit of this thickness in m.
   *
   * @throws CalculationException if the frame does not fit such a unit
   */
  public static double of(Frame frame, double unitThickness) {
    return new FrameUValue(frame, unitThickness).value();
  }

  private static Grading graded(double[] lines, double beyond) {
    var grading = new Grading(lines[0], lines[lines.length - 1] + beyond, 1.8, LARGEST_CELL);
    for (double line : lines) {
      grading.through(line).refine(line, SMALLEST_CELL);
    }
    return grading;
  }

  double value() {
    double panel = 1 / (OUTSIDE + section.glazing().thickness() / PANEL.conductivity() + INSIDE);
    return (conductance() - panel * VISIBLE_PANEL) / frameWidth;
  }

  /** L_2D in W/(m·K): the heat that reaches outdoor air of 0 °C from a room of 1 °C. */
  double conductance() {
    List<Face> outdoor = facing(Filling.Around.OUTDOOR);
    List<Face> room = facing(Filling.Around.ROOM);
    ToDoubleFunction<Face> outside = face -> solid(face.cell()).surface() / OUTSIDE;
    ToDoubleFunction<Face> inside =
        face -> solid(face.cell()).surface() / (isInCorner(face) ? INSIDE_CORNER : INSIDE);
    var conduction = new Conduction(grid.mesh());
    SparseMatrix matrix = conduction.conductance(cell -> solid(cell).conductivity());
    matrix.add(1, conduction.exchange(outdoor, outside));
    matrix.add(1, conduction.exchange(room, inside));
    double[] temperatures =
        new Cholesky(matrix, grid.mesh().coordinates(), () -> {})
            .solve(conduction.flux(room, inside));
    return Vectors.dot(temperatures, conduction.flux(outdoor, outside));
  }

  private List<Face> facing(Filling.Around air) {
    return grid.boundary().stream().filter(face -> beyond(face) == air).toList();
  }

  private Filling beyond(Face face) {
    int step = face.upper() ? 1 : -1;
    int i = grid.index(face.cell(), 0) + (face.axis() == 0 ? step : 0);
    int k = grid.index(face.cell(), 1) + (face.axis() == 1 ? step : 0);
    if (i < 0 || i == u.cells()) {
      return Filling.Around.WALL;
    }
    return k < 0 ? Filling.Around.OUTDOOR : k == z.cells() ? Filling.Around.ROOM : fillings[i][k];
  }

  /** The side of a step, and the surface at its foot for as far as it is high, up to 30 mm. */
  private boolean isInCorner(Face face) {
    if (solid(face.cell()).surface() < 1) {
      return false;
    }
    if (face.axis() == 0 || !face.upper()) {
      return true;
    }
    double place = grid.centre(face.cell(), 0);
    int foot = grid.index(face.cell(), 1) + 1;
    for (int i = 0; i < u.cells(); i++) {
      double distance = Math.abs(u.centre(i) - place) - u.width(i) / 2;
      for (int k = foot; k < z.cells() && distance < CORNER_REACH; k++) {
        if (fillings[i][k] instanceof Filling.Solid && distance < z.line(k + 1) - z.line(foot)) {
          return true;
        }
      }
    }
    return false;
  }

  private Filling.Solid solid(int cell) {
    return (Filling.Solid) fillings[grid.index(cell, 0)][grid.index(cell, 1)];
  }
}
