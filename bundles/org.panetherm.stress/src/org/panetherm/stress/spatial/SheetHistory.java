package org.panetherm.stress.spatial;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.stress.LoadCase;

/** Follows one glass of a module through a load case. Stresses are in K. */
final class SheetHistory {
  /** By step: the highest of each. */
  final double[] edgeStress;

  final double[] temperature;
  final ModuleModel model;

  private int worstStep;
  private ModuleModel.Blend worst;

  /** When its temperatures differ most: the inside may peak then, and not with the edge. */
  private ModuleModel.Blend contrast;

  private double widest;

  private SheetHistory(ModuleModel model, int steps) {
    this.model = model;
    edgeStress = new double[steps];
    temperature = new double[steps];
  }

  /** Runs a load case, and returns the history of each sheet. */
  static List<SheetHistory> run(ModuleModel model, LoadCase loadCase, Runnable checkpoint) {
    int steps = loadCase.climate().size();
    List<SheetHistory> sheets =
        IntStream.range(0, model.body.sheets())
            .mapToObj(sheet -> new SheetHistory(model, steps))
            .toList();
    Behind behind = Behind.of(model.plan.module, model.plan.conditions);
    double[] state = null;
    for (int step = 0; step < steps; step++) {
      checkpoint.run();
      state = model.moveTo(loadCase, step, behind, state);
      for (int sheet = 0; sheet < sheets.size(); sheet++) {
        sheets.get(sheet).add(step, model.at(sheet, state));
      }
    }
    return sheets;
  }

  private void add(int step, ModuleModel.Blend moment) {
    double[] edge = moment.edge();
    edgeStress[step] = edge[Peak.highest(edge)];
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (double value : moment.temperature()) {
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
    }
    temperature[step] = highest;
    if (step == 0 || Double.compare(edgeStress[step], edgeStress[worstStep]) > 0) {
      worstStep = step;
      worst = moment;
    }
    if (step == 0 || highest - lowest > widest) {
      widest = highest - lowest;
      contrast = moment;
    }
  }

  int worstStep() {
    return worstStep;
  }

  Response worst() {
    return worst.whole();
  }

  /** Over the whole run. */
  double highestTemperature() {
    return temperature[Peak.highest(temperature)];
  }

  Peak edge() {
    return Peak.of(worst.edge(), model.plate::edgePoint);
  }

  /** The largest principal stress anywhere, the edge included. */
  Peak principal() {
    return Stream.of(worst, contrast)
        .distinct()
        .map(moment -> Peak.of(moment.whole().principal(), model.plate::centre))
        .reduce(edge(), Peak::higher);
  }
}
