package org.panetherm.fem.plate;

import org.panetherm.fem.mesh.Mesh;

/** A temperature field that is bilinear in each cell, and may jump between cells. */
@FunctionalInterface
public interface PlateTemperature {
  double at(int cell, int corner);

  /** The continuous field through values at the nodes. */
  static PlateTemperature nodal(Mesh mesh, double[] values) {
    return (cell, corner) -> values[mesh.nodes(cell)[corner]];
  }
}
