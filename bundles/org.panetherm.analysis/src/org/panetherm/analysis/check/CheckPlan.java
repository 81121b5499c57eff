package org.panetherm.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.exposure.Exposure;
import org.panetherm.analysis.exposure.SurroundingsPlan;
import org.panetherm.analysis.room.RoomAir;
import org.panetherm.climate.Facing;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.resistance.Overrides;
import org.panetherm.stress.resistance.ResistanceRule;

/**
 * A check as plain records, with every default filled in. It is immutable, and any thread may
 * calculate it. Only {@link #withGlazing} and {@link #withSize} read the model again.
 *
 * @param owner the glazing or module whose parts the results describe
 */
public record CheckPlan(
    Setup setup,
    Exposure exposure,
    List<StressMethod> methods,
    Optional<Resistance> resistance,
    Optional<SurroundingsPlan> surroundings,
    CheckReader source,
    Definition owner) {

  /** A rule, and the factors that differ from its own. */
  public record Resistance(String name, ResistanceRule rule, Overrides overrides) {}

  /** The glazing as it is written: that of the window, or of a module's insulating unit. */
  public Optional<Glazing> glazing() {
    if (source.check().getMounting() instanceof InsulatingMounting unit) {
      return Optional.of(unit.getGlazing());
    }
    return owner instanceof Glazing glazing ? Optional.of(glazing) : Optional.empty();
  }

  /** For a window. Its room and its surroundings follow the new glazing. */
  public CheckPlan withGlazing(Glazing glazing) {
    return with(glazing, setup.specimen().width(), setup.specimen().height());
  }

  /** For a window, in m. The things near its glass and its room follow the new size. */
  public CheckPlan withSize(double width, double height) {
    return with((Glazing) owner, width, height);
  }

  private CheckPlan with(Glazing glazing, double width, double height) {
    CheckPlan read = source.plan(glazing, width, height);
    return new CheckPlan(
        read.setup,
        read.exposure.withFacing(exposure.facings()),
        methods,
        resistance,
        read.surroundings,
        source,
        glazing);
  }

  public CheckPlan withFacing(List<Facing> facings) {
    return new CheckPlan(
        setup, exposure.withFacing(facings), methods, resistance, surroundings, source, owner);
  }

  /** With only some of its methods, which give no verdict. */
  public CheckPlan partial(List<StressMethod> some) {
    return new CheckPlan(setup, exposure, some, Optional.empty(), surroundings, source, owner);
  }

  /** Returns how many load cases {@link #calculate} reports to its progress. */
  public int caseCount() {
    return methods.stream().mapToInt(exposure::caseCount).sum();
  }

  /** Returns what a method has to calculate, within the surroundings. */
  public List<LoadCase> loadCases(StressMethod method) {
    List<LoadCase> cases =
        exposure.loadCases(method).stream().map(load -> RoomAir.follow(load, exposure)).toList();
    return surroundings.map(given -> given.around(cases)).orElse(cases);
  }

  /** Runs each method. */
  public List<MethodResult> calculate(Progress progress) {
    List<MethodResult> results = new ArrayList<>();
    for (StressMethod method : methods) {
      MethodResult result = setup.calculate(method, loadCases(method), progress);
      results.add(result.withCases(exposure.asAsked(result.cases())));
    }
    return results;
  }
}
