package org.panetherm.stress.spatial;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.Trace;

/** Follows one pane through a load case, and keeps its worst moments. */
final class PaneHistory {
  /** The highest edge stress, and the temperatures of zones 1 to 4 under their numbers. */
  final Trace trace;

  private final WindowModel model;
  private final int pane;
  private WindowModel.Moment worst;

  /**
   * Where sun and shade, or rim and centre, differ most: the inside of a pane may peak then, and
   * not with its edge.
   */
  private final WindowModel.Moment[] contrasts = new WindowModel.Moment[2];

  private final double[] widest = {-1, -1};

  PaneHistory(WindowModel model, int pane, Trace trace) {
    this.model = model;
    this.pane = pane;
    this.trace = trace;
  }

  /** Runs a load case, and returns the history of each pane. */
  static List<PaneHistory> run(
      WindowModel model, Glazing glazing, Driver drive, Runnable checkpoint) {
    List<PaneHistory> panes =
        IntStream.range(0, glazing.panes().size())
            .mapToObj(
                pane ->
                    new PaneHistory(
                        model,
                        pane,
                        new Trace(drive.loadCase, glazing.panes().get(pane).stressPerKelvin(), 5)))
            .toList();
    double[] state = null;
    while (drive.next()) {
      checkpoint.run();
      state = drive.apply(model.heat(), state);
      for (PaneHistory history : panes) {
        history.add(drive, state);
      }
    }
    return panes;
  }

  private void add(Driver drive, double[] state) {
    int step = drive.step();
    double sunlit = drive.temperature(pane, Drive.SUNLIT);
    double shaded = drive.temperature(pane, Drive.SHADED);
    WindowModel.Moment moment = model.at(pane, state, sunlit, shaded);
    double shadedRim = moment.rim(Drive.SHADED);
    double sunlitRim = moment.rim(Drive.SUNLIT);
    double[] edge = moment.edge();
    if (trace.add(step, edge[Peak.highest(edge)], shadedRim, sunlit, shaded, sunlitRim)) {
      worst = moment;
    }
    double[] differences = {
      Math.abs(sunlit - shaded), Double.isNaN(shadedRim) ? sunlitRim - sunlit : shadedRim - shaded
    };
    for (int i = 0; i < contrasts.length; i++) {
      if (step == 0 || differences[i] > widest[i]) {
        widest[i] = differences[i];
        contrasts[i] = moment;
      }
    }
  }

  int worstStep() {
    return trace.worstStep();
  }

  WindowModel.Moment worst() {
    return worst;
  }

  FreePane fieldPlate() {
    return model.fieldPlate();
  }

  double edgeError(Peak coarse) {
    return PaneReport.edgeError(coarse, worst.edge(), model.edgePlate());
  }

  Peak edge() {
    return Peak.of(worst.edge(), model.edgePlate()::edgePoint);
  }

  /** The largest principal stress anywhere, the edge included. */
  Peak principal() {
    return Stream.of(worst, contrasts[0], contrasts[1])
        .distinct()
        .map(moment -> Peak.of(moment.response().principal(), model.fieldPlate()::centre))
        .reduce(edge(), Peak::higher);
  }

  /** In K at the worst step: eq. (16-19), of the zones that the shadow leaves. */
  double difference() {
    double shadedRim = trace.atWorst(1);
    double sunlit = trace.atWorst(2);
    return Double.isNaN(shadedRim)
        ? Math.abs(sunlit - trace.atWorst(4))
        : Math.max(Math.abs(sunlit - shadedRim), Math.abs(sunlit - trace.atWorst(3)));
  }
}
