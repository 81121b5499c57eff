package org.panetherm.analysis.reservation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.analysis.check.CheckPlan;
import org.panetherm.analysis.check.Setup;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Furniture;
import org.panetherm.model.assembly.Hanging;
import org.panetherm.model.assembly.Heater;
import org.panetherm.model.assembly.Leaf;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.assembly.Sticker;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.resistance.PaneVerdict;
import org.panetherm.stress.resistance.Verdict;
import org.panetherm.text.Text;

/**
 * Finds a pass that rests on something which comes and goes, such as an outer blind that may be
 * raised. The 1D method tells by what factor each pane's stress grows without it.
 */
final class NearAbsence {

  private final CheckPlan plan;
  private final Setup.OfWindow setup;
  private final List<MethodResult> results;

  private NearAbsence(CheckPlan plan, Setup.OfWindow setup, List<MethodResult> results) {
    this.plan = plan;
    this.setup = setup;
    this.results = results;
  }

  /** Tries the window without each such thing, and then without all of them. */
  static List<Reservation> reservations(
      Check check, CheckPlan plan, List<MethodResult> results, Verdict verdict) {
    if (!(plan.setup() instanceof Setup.OfWindow setup)
        || !verdict.panes().stream().allMatch(PaneVerdict::passed)) {
      return List.of();
    }
    List<Nearby> things = check.getWindow().getNearby();
    List<Integer> movable =
        IntStream.range(0, things.size()).filter(i -> comesAndGoes(things.get(i))).boxed().toList();
    if (movable.isEmpty()) {
      return List.of();
    }
    var trial = new NearAbsence(plan, setup, results);
    double[] present = trial.stressesWithout(List.of());
    List<Reservation> found = new ArrayList<>();
    for (int index : movable) {
      if (fails(verdict, present, trial.stressesWithout(List.of(index)))) {
        Text thing = setup.window().neighbours().get(index).text();
        found.add(DoubtText.PASSES_ONLY_WITH.naming(thing, thing));
      }
    }
    if (found.isEmpty()
        && movable.size() > 1
        && fails(verdict, present, trial.stressesWithout(movable))) {
      found.add(DoubtText.PASSES_ONLY_WITH_ALL.reservation());
    }
    return found.stream().distinct().toList();
  }

  private static boolean comesAndGoes(Nearby thing) {
    return thing instanceof Hanging
        || thing instanceof Leaf
        || thing instanceof Furniture
        || thing instanceof Sticker
        || thing instanceof Heater;
  }

  private static boolean fails(Verdict verdict, double[] present, double[] absent) {
    return IntStream.range(0, present.length)
        .anyMatch(pane -> verdict.panes().get(pane).utilisation() * absent[pane] > present[pane]);
  }

  /** The highest of each pane by the 1D method, without the things of these numbers. */
  private double[] stressesWithout(List<Integer> absent) {
    Window whole = setup.window();
    var window =
        new Window(
            whole.glazing(),
            whole.width(),
            whole.height(),
            whole.frame(),
            IntStream.range(0, whole.neighbours().size())
                .filter(index -> !absent.contains(index))
                .mapToObj(whole.neighbours()::get)
                .toList(),
            whole.contour());
    double[] highest = new double[whole.glazing().panes().size()];
    for (MethodResult result : results) {
      StressMethod simple =
          result.method().isTransient() ? OneDimensional.TRANSIENT : OneDimensional.STEADY;
      MethodResult estimate =
          absent.isEmpty() && result.method() == simple
              ? result
              : simple.calculate(
                  window, setup.conditions(), plan.loadCases(result.method()), Progress.NONE);
      for (var loadCase : estimate.cases()) {
        for (int pane = 0; pane < highest.length; pane++) {
          highest[pane] = Math.max(highest[pane], loadCase.panes().get(pane).edgeStress());
        }
      }
    }
    return highest;
  }
}
