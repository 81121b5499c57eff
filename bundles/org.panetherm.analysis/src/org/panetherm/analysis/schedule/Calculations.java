package org.panetherm.analysis.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.panetherm.analysis.check.CheckPlan;
import org.panetherm.analysis.check.CheckReader;
import org.panetherm.analysis.check.CheckResults;
import org.panetherm.analysis.exposure.Exposure;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Facing;
import org.panetherm.dsl.units.Kind;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.room.RoomException;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Progress;
import org.panetherm.text.Text;

/**
 * Calculates the distinct tasks of a schedule. The physics runs on all cores, a few tasks at a time
 * so that their fields need little memory; the model is touched by the calling thread only.
 */
final class Calculations {
  private final CheckPlan template;
  private final boolean sharesFacings;
  private final Map<Glazing, CheckPlan> glazed = new HashMap<>();
  private final Map<PositionChanges, CheckPlan> plans = new HashMap<>();
  private final Map<Task, List<MethodResult>> ofTheEight = new ConcurrentHashMap<>();

  /** Without facings, those of the check hold. */
  record Task(PositionChanges variant, List<Facing> facings) {}

  /** A result, or else the reason why there is none. */
  record Answer(Optional<SubjectResult> result, Text problem) {}

  private record Run(Task task, CheckPlan plan, List<MethodResult> results, Text problem) {}

  /** With few variants, a facing between the eight is put together from runs that others share. */
  Calculations(CheckPlan template, boolean sharesFacings) {
    this.template = template;
    this.sharesFacings = sharesFacings;
  }

  Map<Task, Answer> of(List<Task> tasks, boolean solid, Progress progress) {
    Map<Task, Answer> answers = new HashMap<>();
    int atOnce = solid ? 1 : 4 * Runtime.getRuntime().availableProcessors();
    for (int from = 0; from < tasks.size(); from += atOnce) {
      progress.checkCancelled();
      List<Run> planned =
          tasks.subList(from, Math.min(tasks.size(), from + atOnce)).stream()
              .map(this::plan)
              .toList();
      for (Run run : planned.parallelStream().map(one -> run(one, progress.scaled(0))).toList()) {
        answers.put(run.task(), answer(run));
        progress.worked(1.0 / tasks.size());
      }
    }
    return answers;
  }

  private Run plan(Task task) {
    Kind length = Kind.LENGTH;
    try {
      CheckPlan plan =
          plans.computeIfAbsent(
              task.variant(),
              variant ->
                  glazed
                      .computeIfAbsent(variant.glazing(), template::withGlazing)
                      .withSize(
                          length.of(variant.width(), "mm"), length.of(variant.height(), "mm")));
      return new Run(
          task,
          task.facings().isEmpty() ? plan : plan.withFacing(task.facings()),
          List.of(),
          Text.EMPTY);
    } catch (CalculationException | ClimateException | RoomException e) {
      return new Run(task, null, List.of(), Text.of(e));
    }
  }

  private Run run(Run planned, Progress progress) {
    if (!planned.problem().equals(Text.EMPTY)) {
      return planned;
    }
    CheckPlan plan = planned.plan();
    try {
      List<MethodResult> results =
          sharesFacings
                  && plan.exposure() instanceof Exposure.DesignDays days
                  && !days.source().knowsEveryFacing()
                  && days.facings().size() == 1
              ? fromNeighbours(planned.task().variant(), plan, days.facings().get(0), progress)
              : plan.calculate(progress);
      return new Run(planned.task(), plan, results, Text.EMPTY);
    } catch (CalculationException | ClimateException | RoomException e) {
      return new Run(planned.task(), plan, List.of(), Text.of(e));
    }
  }

  private List<MethodResult> fromNeighbours(
      PositionChanges variant, CheckPlan plan, Facing facing, Progress progress) {
    List<List<MethodResult>> sides = new ArrayList<>();
    for (Facing side : facing.neighbours()) {
      sides.add(
          ofTheEight.computeIfAbsent(
              new Task(variant, List.of(side)),
              task -> plan.withFacing(task.facings()).calculate(progress)));
    }
    if (sides.size() == 1) {
      return sides.get(0);
    }
    List<MethodResult> joined = new ArrayList<>();
    for (int i = 0; i < plan.methods().size(); i++) {
      MethodResult left = sides.get(0).get(i);
      MethodResult right = sides.get(1).get(i);
      joined.add(
          new MethodResult(
              left.method(),
              plan.exposure().asAsked(both(left.cases(), right.cases())),
              both(left.assumptionTexts(), right.assumptionTexts()),
              both(left.warningTexts(), right.warningTexts()),
              both(left.reservations(), right.reservations())));
    }
    return joined;
  }

  private static <T> List<T> both(List<T> one, List<T> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }

  private Answer answer(Run run) {
    if (!run.problem().equals(Text.EMPTY)) {
      return new Answer(Optional.empty(), run.problem());
    }
    try {
      CheckReader source = template.source();
      return new Answer(
          Optional.of(
              new CheckResults(source.check(), run.plan(), source.catalogue())
                  .brief(run.results())),
          Text.EMPTY);
    } catch (CalculationException | ClimateException | RoomException e) {
      return new Answer(Optional.empty(), Text.of(e));
    }
  }
}
