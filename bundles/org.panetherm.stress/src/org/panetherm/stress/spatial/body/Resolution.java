package org.panetherm.stress.spatial.body;

import org.panetherm.stress.Accuracy;

/**
 * The sizes in m of a base mesh, and into how many parts its cells are divided along each axis. A
 * result on the divided mesh is reported; the one on the base mesh tells its error.
 *
 * @param edge of the cells at the glass edge and the sight line
 * @param border of the cells at a shadow's border
 * @param depth of the cells at the faces of the unit, through its thickness
 * @param largest as a share of the pane's side
 */
public record Resolution(
    double edge, double border, double depth, double growth, double largest, int parts) {
  /** For a solid model. */
  public static Resolution of(Accuracy accuracy) {
    return switch (accuracy) {
      case DRAFT -> new Resolution(0.016, 0.03, 0.03, 3.5, 0.3, 1);
      case NORMAL -> new Resolution(0.009, 0.016, 0.016, 2.3, 0.2, 1);
      case FINE -> new Resolution(0.005, 0.009, 0.008, 1.8, 0.12, 1);
    };
  }

  /** For a plane model, which can afford more. */
  public static Resolution ofPlane(Accuracy accuracy) {
    return switch (accuracy) {
      case DRAFT -> new Resolution(0.008, 0.016, 0.008, 2.5, 0.25, 1);
      case NORMAL -> new Resolution(0.005, 0.01, 0.003, 2, 0.15, 1);
      case FINE -> new Resolution(0.0025, 0.005, 0.0015, 1.6, 0.08, 1);
    };
  }

  /**
   * For a mesh of triangles: the factor on its usual sizes. That of the base mesh is 1.7 times as
   * large.
   */
  public double scale(Accuracy accuracy) {
    double reported =
        switch (accuracy) {
          case DRAFT -> 1.5;
          case NORMAL -> 1;
          case FINE -> 0.55;
        };
    return parts == 1 ? 1.7 * reported : reported;
  }

  /** For a grid of quadratic elements, which has about as many nodes as this one of linear ones. */
  Resolution quadratic() {
    double factor = 2.0 / parts;
    return new Resolution(
        factor * edge,
        factor * border,
        depth,
        Math.pow(growth, Math.sqrt(factor)),
        factor * largest / 2,
        1);
  }

  public Resolution halved() {
    return new Resolution(edge, border, depth, growth, largest, 2 * parts);
  }
}
