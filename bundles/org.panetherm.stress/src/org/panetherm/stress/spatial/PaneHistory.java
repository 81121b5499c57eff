package org.panetherm.stress.spatial;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows one pane through a load case, and keeps its worst moments. */
final class PaneHistory {
  /** By step: the highest edge stress in K, and the temperatures of zones 1 to 4. */
  final double[] edgeStress;

  final double[][] zones;

  private final WindowModel model;
  private final int pane;
  private int worstStep;
  private WindowModel.Moment worst;

  /**
   * Where sun and shade, or rim and centre, differ most: the inside of a pane may peak then, and
   * not with its edge.
   */
  private final WindowModel.Moment[] contrasts = new WindowModel.Moment[2];

  private final double[] widest = {-1, -1};

  PaneHistory(WindowModel model, int pane, int steps) {
    this.model = model;
    this.pane = pane;
    edgeStress = new double[steps];
    zones = new double[4][steps];
  }

  /** Runs a load case, and returns the history of each pane. */
  static List<PaneHistory> run(WindowModel model, int count, Driver drive, Runnable checkpoint) {
    List<PaneHistory> panes =
        IntStream.range(0, count)
            .mapToObj(pane -> new PaneHistory(model, pane, drive.loadCase.climate().size()))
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
    zones[1][step] = drive.temperature(pane, Drive.SUNLIT);
    zones[2][step] = drive.temperature(pane, Drive.SHADED);
    WindowModel.Moment moment = model.at(pane, state, zones[1][step], zones[2][step]);
    zones[0][step] = moment.rim(Drive.SHADED);
    zones[3][step] = moment.rim(Drive.SUNLIT);
    double[] edge = moment.edge();
    edgeStress[step] = edge[Peak.highest(edge)];
    if (step == 0 || Double.compare(edgeStress[step], edgeStress[worstStep]) > 0) {
      worstStep = step;
      worst = moment;
    }
    double[] differences = {
      Math.abs(zones[1][step] - zones[2][step]),
      Double.isNaN(zones[0][step])
          ? zones[3][step] - zones[1][step]
          : zones[0][step] - zones[2][step]
    };
    for (int i = 0; i < contrasts.length; i++) {
      if (step == 0 || differences[i] > widest[i]) {
        widest[i] = differences[i];
        contrasts[i] = moment;
      }
    }
  }

  int worstStep() {
    return worstStep;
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
    double shadedRim = zones[0][worstStep];
    double sunlit = zones[1][worstStep];
    return Double.isNaN(shadedRim)
        ? Math.abs(sunlit - zones[3][worstStep])
        : Math.max(Math.abs(sunlit - shadedRim), Math.abs(sunlit - zones[2][worstStep]));
  }
}
