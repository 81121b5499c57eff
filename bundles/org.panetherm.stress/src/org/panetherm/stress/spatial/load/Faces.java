package org.panetherm.stress.spatial.load;

import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.stress.near.Region;

/**
 * A window's body, as its boundary conditions see it. Link i lies before pane i, and the faces of
 * the glass count from 0, the outer one of each pane first.
 */
public interface Faces {
  /** The sunlit or the shaded part of a region. */
  record Zone(Region region, boolean shaded) {}

  /**
   * The equations with the loads of the sun on the frame, the outdoor air and the room.
   *
   * @param glassToo whether the outermost and the innermost face of the glass meet that air too
   */
  ThermalSystem inAir(boolean glassToo);

  /** Of both faces of a link, for a coefficient of 1. */
  SparseMatrix exchange(int link, Zone zone);

  /** Of 1 W/m² into a face. */
  double[] flux(int face, Zone zone);

  /** The same where the frame leaves a pane's outer face free. */
  double[] sun(int pane, Zone zone);
}
