package org.panetherm.stress.spatial.solve;

import org.panetherm.fem.heat.HeatModel;
import org.panetherm.stress.Field;

/** A window under one shadow, on one mesh. Safe for several threads. */
public interface WindowModel extends Plates {
  HeatModel heat();

  /** A pane when the heat model is in a state, and its zones 2 and 3 have these temperatures. */
  Moment at(int pane, double[] state, double sunlit, double shaded);

  /** One pane at one moment. Each value is calculated when it is asked for. */
  interface Moment {
    /** The stress at each edge point, in K. */
    double[] edge();

    Response response();

    /**
     * At the glass edge, halfway through the pane, in a zone of {@link WindowInputs}; NaN if no
     * edge lies in it.
     */
    double rim(int zone);

    Field section();

    /** The temperature at each node of a plate of triangles. A model on boxes has none. */
    default double[] nodal() {
      throw new UnsupportedOperationException();
    }
  }
}
