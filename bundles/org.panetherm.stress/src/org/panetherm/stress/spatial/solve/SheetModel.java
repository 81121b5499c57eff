package org.panetherm.stress.spatial.solve;

import java.util.Arrays;
import org.panetherm.fem.heat.HeatModel;
import org.panetherm.fem.heat.ReducedModel;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Window;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.body.SheetBody;
import org.panetherm.stress.spatial.body.SheetPlan;
import org.panetherm.stress.spatial.load.SheetFaces;
import org.panetherm.stress.spatial.load.WindowInputs;
import org.panetherm.stress.spatial.load.WindowLoading;

/**
 * The 3D method of the Thermobruch report, 16.12, on sheets and rim, under a standing shadow. The
 * heat equations are reduced, and the plate is solved once for each pane and basis vector.
 */
public final class SheetModel implements WindowModel {
  private final ReducedModel heat;
  private final SheetStresses stresses;

  /** By pane and basis vector. */
  private final double[][][] read;

  private final int[] rims;

  public SheetModel(
      Window window,
      Shade shade,
      Conditions conditions,
      WindowLoading loading,
      double scale,
      boolean overTime,
      Runnable checkpoint) {
    var body =
        new SheetBody(
            new SheetPlan(window, shade.borders(), false, scale),
            conditions,
            WindowInputs.TYPICAL,
            scale,
            overTime);
    heat = loading.reduced(new SheetFaces(body, conditions, shade), overTime, checkpoint);
    stresses =
        new SheetStresses(body, shade.isSymmetric(1) && !shade.isSymmetric(0) ? 0 : 1, checkpoint);
    double[][][] byVector = stresses.read(heat.basis());
    read = new double[body.panes][][];
    Arrays.setAll(
        read, pane -> Arrays.stream(byVector).map(own -> own[pane]).toArray(double[][]::new));
    rims =
        new int[] {
          stresses.typicalPoint(shade, WindowInputs.SUNLIT),
          stresses.typicalPoint(shade, WindowInputs.SHADED)
        };
  }

  @Override
  public HeatModel heat() {
    return heat;
  }

  @Override
  public PlateMap edgePlate() {
    return stresses.edgePlate();
  }

  @Override
  public PlateMap fieldPlate() {
    return stresses.fieldPlate();
  }

  @Override
  public Moment at(int pane, double[] state, double sunlit, double shaded) {
    return stresses.at(
        pane, Vectors.combine(read[pane], state), () -> heat.temperatures(state), rims);
  }

  @Override
  public boolean standsForCorner(int point) {
    return stresses.standsForCorner(point);
  }
}
