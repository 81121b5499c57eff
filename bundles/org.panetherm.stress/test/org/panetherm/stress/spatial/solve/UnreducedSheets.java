package org.panetherm.stress.spatial.solve;

import java.util.Arrays;
import java.util.List;
import org.panetherm.fem.heat.HeatModel;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Window;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.body.SheetBody;
import org.panetherm.stress.spatial.body.SheetPlan;
import org.panetherm.stress.spatial.load.SheetFaces;
import org.panetherm.stress.spatial.load.WindowInputs;
import org.panetherm.stress.spatial.load.WindowLoading;

/** Sheets and rim with every unknown solved for, as the reference for their reduction. */
public final class UnreducedSheets {
  private UnreducedSheets() {}

  /** In MPa by pane, at draft accuracy under the default shadow. */
  public static double[] stresses(Window window, Conditions conditions, LoadCase loadCase) {
    boolean overTime = loadCase.climate().size() > 1;
    double scale = Resolution.of(Accuracy.DRAFT).halved().scale(Accuracy.DRAFT);
    Shade shade = Shadow.of(Shadow.Shape.HORIZONTAL).on(window.width(), window.height());
    var body =
        new SheetBody(
            new SheetPlan(window, shade.borders(), false, scale),
            conditions,
            WindowInputs.TYPICAL,
            scale,
            overTime);
    WindowLoading loading =
        WindowLoading.of(window, conditions.with(new Modelling(List.of(), Accuracy.DRAFT, false)));
    HeatModel heat = loading.model(new SheetFaces(body, conditions, shade), overTime, () -> {});
    var stresses = new SheetStresses(body, 1, () -> {});
    double[] highest = new double[body.panes];
    double[] state = null;
    for (WindowInputs inputs = loading.drive(loadCase); inputs.next(); ) {
      state = inputs.apply(heat, state);
      double[][] read = stresses.read(state)[0];
      for (int pane = 0; pane < highest.length; pane++) {
        double kelvin =
            Arrays.stream(stresses.at(pane, read[pane], null).edge()).max().orElseThrow();
        highest[pane] =
            Math.max(
                highest[pane], kelvin * window.glazing().panes().get(pane).stressPerKelvin() / 1e6);
      }
    }
    return highest;
  }
}
