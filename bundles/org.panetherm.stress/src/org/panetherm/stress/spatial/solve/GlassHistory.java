package org.panetherm.stress.spatial.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Part;
import org.panetherm.stress.Trace;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;

/** Follows one glass of a module through a load case. Stresses are in K. */
public final class GlassHistory {
  public static final int TEMPERATURE = 1;

  /**
   * The highest edge stress and the highest temperature, for each glass that this sheet stands for.
   * The 2D plate stands for both, whose materials may differ.
   */
  public final Map<Part, Trace> traces = new HashMap<>();

  public final ModuleModel model;

  private double hottest = Double.NEGATIVE_INFINITY;
  private int worstStep;
  private double[] worstState;
  private ModuleModel.Blend worst;

  /** When its temperatures differ most: the inside may peak then, and not with the edge. */
  private ModuleModel.Blend contrast;

  private double widest;

  private GlassHistory(ModuleModel model, int sheet, LoadCase loadCase) {
    this.model = model;
    var plies = model.plan.module.plies();
    for (int glass = 0; glass < plies.size(); glass++) {
      if (Math.min(glass, model.body.sheets() - 1) == sheet) {
        traces.put(
            Part.glass(glass),
            new Trace(loadCase, plies.get(glass).material().stressPerKelvin(), 2));
      }
    }
  }

  /** Runs a load case, and returns the history of each sheet. */
  public static List<GlassHistory> run(ModuleModel model, LoadCase loadCase, Runnable checkpoint) {
    int steps = loadCase.climate().size();
    List<GlassHistory> sheets =
        IntStream.range(0, model.body.sheets())
            .mapToObj(sheet -> new GlassHistory(model, sheet, loadCase))
            .toList();
    ModuleBackBoundary behind = ModuleBackBoundary.of(model.plan.module, model.plan.conditions);
    double[] state = null;
    for (int step = 0; step < steps; step++) {
      checkpoint.run();
      state = model.moveTo(loadCase, step, behind, state);
      for (int sheet = 0; sheet < sheets.size(); sheet++) {
        sheets.get(sheet).add(step, state, model.at(sheet, state));
      }
    }
    return sheets;
  }

  private void add(int step, double[] state, ModuleModel.Blend moment) {
    double[] edge = moment.edge();
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (double value : moment.temperature()) {
      // Math.min and max are many times slower. A NaN here shows in the edge stress too.
      if (value < lowest) {
        lowest = value;
      }
      if (value > highest) {
        highest = value;
      }
    }
    hottest = Math.max(hottest, highest);
    double stress = edge[Peak.highest(edge)];
    for (Trace trace : traces.values()) {
      if (trace.add(step, stress, highest)) {
        worstStep = step;
        worstState = state;
        worst = moment;
      }
    }
    if (step == 0 || highest - lowest > widest) {
      widest = highest - lowest;
      contrast = moment;
    }
  }

  public int worstStep() {
    return worstStep;
  }

  /** Of the heat model. */
  public double[] worstState() {
    return worstState;
  }

  public Response worst() {
    return worst.whole();
  }

  /** Over the whole run. */
  public double highestTemperature() {
    return hottest;
  }

  public Peak edge() {
    return Peak.of(worst.edge(), model.plate::edgePoint);
  }

  /** The largest principal stress anywhere, the edge included. */
  public Peak principal() {
    return Stream.of(worst, contrast)
        .distinct()
        .map(moment -> Peak.of(moment.whole().principal(), model.plate::centre))
        .reduce(edge(), Peak::higher);
  }
}
