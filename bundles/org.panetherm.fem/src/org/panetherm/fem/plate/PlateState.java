package org.panetherm.fem.plate;

import org.panetherm.fem.mesh.Face;

/** A plate under one temperature field. Stresses are in K: multiply them by E·α. */
public final class PlateState {
  private final Plate plate;
  private final PlateTemperature field;
  private final double[] displacement;

  PlateState(Plate plate, PlateTemperature field, double[] displacement) {
    this.plate = plate;
    this.field = field;
    this.displacement = displacement;
  }

  public Stress atCentre(int cell) {
    return stress(cell, plate.centres[cell]);
  }

  /** At local coordinates from -1 to 1. */
  public Stress at(int cell, double r, double s) {
    return stress(cell, new QuadraticElement(plate.mesh, cell, r, s));
  }

  /**
   * The stress along a free edge. It follows from the strain along that edge alone, which converges
   * faster than the stress in the cell.
   */
  public double alongEdge(EdgePoint point) {
    Face face = point.face();
    int[] ends = plate.mesh.nodes(face);
    double[][] at = plate.mesh.coordinates();
    double dx = at[0][ends[1]] - at[0][ends[0]];
    double dy = at[1][ends[1]] - at[1][ends[0]];
    double t = point.along();
    double[] slopes = {t - 0.5, -2 * t, t + 0.5};
    int side = face.upper() ? 1 : 0;
    double stretch = 0;
    for (int i = 0; i < 3; i++) {
      int node = face.axis() == 0 ? 2 * side + 3 * i : i + 6 * side;
      stretch +=
          slopes[i] * (dx * moved(face.cell(), 2 * node) + dy * moved(face.cell(), 2 * node + 1));
    }
    int first = side << face.axis();
    int second = first + (2 >> face.axis());
    return 2 * stretch / (dx * dx + dy * dy)
        - ((1 - t) * field.at(face.cell(), first) + (1 + t) * field.at(face.cell(), second)) / 2;
  }

  private Stress stress(int cell, QuadraticElement at) {
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int node = 0; node < QuadraticElement.NODES; node++) {
      double u = moved(cell, 2 * node);
      double v = moved(cell, 2 * node + 1);
      xx += at.dx[node] * u;
      yy += at.dy[node] * v;
      xy += at.dy[node] * u + at.dx[node] * v;
    }
    for (int corner = 0; corner < 4; corner++) {
      double free = at.corner[corner] * field.at(cell, corner);
      xx -= free;
      yy -= free;
    }
    double nu = plate.poisson;
    return new Stress(
        (xx + nu * yy) / (1 - nu * nu), (yy + nu * xx) / (1 - nu * nu), xy / (2 + 2 * nu));
  }

  private double moved(int cell, int index) {
    int unknown = plate.unknowns.ofCell[cell][index];
    return unknown < 0 ? 0 : displacement[unknown];
  }
}
