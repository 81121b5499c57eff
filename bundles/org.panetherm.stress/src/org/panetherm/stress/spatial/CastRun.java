package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Curve;
import org.panetherm.stress.Field;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Reading;
import org.panetherm.stress.Window;
import org.panetherm.stress.YearMap;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.shadow.Cast;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.result.CastRemarks;

/**
 * The 2D or 3D method for a window with a reveal, an overhang or a fin. A reduced model and its
 * mesh belong to one shadow, so the moving one is replaced by an envelope: the worst shapes of each
 * load case stand still through all of it, and for each pane the worst governs. The shadows that
 * the check lists, or else the default one, join that envelope, so that a projection lowers no
 * result.
 */
record CastRun(FiniteElements method, Window window, Conditions conditions, Progress progress) {
  /** The result of a load case under a cast shadow, or else under the listed or default ones. */
  private record Outcome(Optional<ShadowCourse.Moment> moment, CaseResult result) {}

  private record Standing(Shadow shadow, boolean frameShaded) {}

  private record Job(int index, ShadowCourse.Moment moment) {}

  MethodResult calculate(List<LoadCase> cases) {
    var cast = new Cast(conditions.modelling().projections(), window.width(), window.height());
    var severity =
        new ShadowRanking(
            window.width(), window.height(), conditions.shadeShare(), progress::checkCancelled);
    List<ShadowCourse> courses =
        cases.parallelStream()
            .map(one -> new ShadowCourse(cast, conditions, one, severity))
            .toList();
    var words = new CastRemarks(cast, method, window, conditions);
    Map<Standing, List<Job>> jobs = new LinkedHashMap<>();
    for (int i = 0; i < cases.size(); i++) {
      for (boolean frameShaded : new boolean[] {false, true}) {
        ShadowCourse.Moment moment = frameShaded ? courses.get(i).severest : courses.get(i).worst;
        var standing = new Standing(words.captioned(moment.shadow(), frameShaded), frameShaded);
        jobs.computeIfAbsent(standing, key -> new ArrayList<>()).add(new Job(i, moment));
      }
    }
    List<Shadow> listed = conditions.modelling().shadowsOr(Shadow.Shape.HORIZONTAL);
    int runs =
        jobs.values().stream().mapToInt(List::size).sum() + (listed.isEmpty() ? 0 : cases.size());
    Progress part = progress.scaled((double) cases.size() / runs);
    List<List<Outcome>> outcomes =
        cases.stream().<List<Outcome>>map(one -> new ArrayList<>()).toList();
    if (!listed.isEmpty()) {
      List<CaseResult> results = run(window, listed, cases, part);
      IntStream.range(0, cases.size())
          .forEach(i -> outcomes.get(i).add(new Outcome(Optional.empty(), results.get(i))));
    }

    jobs.forEach(
        (standing, own) -> {
          List<CaseResult> results =
              run(
                  standing.frameShaded ? withShadedFrame() : window,
                  List.of(standing.shadow),
                  own.stream().map(job -> courses.get(job.index).loadCase).toList(),
                  part);
          for (int k = 0; k < own.size(); k++) {
            outcomes
                .get(own.get(k).index)
                .add(new Outcome(Optional.of(own.get(k).moment), results.get(k)));
          }
        });
    List<CaseResult> results =
        IntStream.range(0, cases.size())
            .mapToObj(i -> join(cases.get(i), outcomes.get(i), words))
            .toList();
    return words.around(cases, results, jobs.keySet().stream().map(Standing::shadow).toList());
  }

  /**
   * Where a shadow has just withdrawn, the glass warms faster than its frame. A standing shadow
   * misses that, so one run keeps all of the frame in the shade.
   */
  private Window withShadedFrame() {
    return new Window(
        window.glazing(),
        window.width(),
        window.height(),
        window
            .frame()
            .map(
                frame ->
                    new Frame(
                        frame.name(),
                        conditions.shadeShare() * frame.absorptance(),
                        frame.pieces())),
        window.neighbours());
  }

  private List<CaseResult> run(
      Window framed, List<Shadow> shadows, List<LoadCase> cases, Progress part) {
    var fixed =
        new Modelling(shadows, conditions.modelling().accuracy(), conditions.modelling().reduced());
    return new WindowRun(method, framed, conditions.with(fixed), part).calculate(cases).cases();
  }

  private static CaseResult join(LoadCase loadCase, List<Outcome> outcomes, CastRemarks words) {
    List<PaneStress> panes = new ArrayList<>();
    List<Reading> readings =
        new ArrayList<>(
            loadCase.climate().size() == 1 ? loadCase.readings(Part.WHOLE, 0) : List.of());
    List<Curve> curves = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    List<YearMap> years = new ArrayList<>();
    for (int i = 0; i < outcomes.get(0).result.panes().size(); i++) {
      int index = i;
      Outcome worst =
          Collections.max(
              outcomes,
              Comparator.comparingDouble(one -> one.result.panes().get(index).edgeStress()));
      Part pane = worst.result.panes().get(i).part();
      panes.add(worst.result.panes().get(i));
      worst.result.readings().stream()
          .filter(one -> one.part().equals(pane) && !one.measure().equals(Measure.HOURS_ABOVE))
          .forEach(readings::add);
      // The shadow with the highest peak need not be the one with the most hours.
      outcomes.stream()
          .flatMapToDouble(one -> one.result.value(pane, Measure.HOURS_ABOVE).stream())
          .max()
          .ifPresent(hours -> readings.add(new Reading(pane, Measure.HOURS_ABOVE, hours)));
      outcomes.stream()
          .flatMap(one -> one.result.years().stream())
          .filter(one -> one.part().equals(pane))
          .reduce(YearMap::higher)
          .ifPresent(years::add);
      if (worst.moment.isPresent()) {
        worst
            .result
            .value(Part.WHOLE, Measure.IRRADIANCE)
            .ifPresent(reaching -> readings.add(new Reading(pane, Measure.IRRADIANCE, reaching)));
        readings.addAll(words.readings(pane, worst.moment.get()));
      }
      worst.result.curves().stream().filter(one -> one.part().equals(pane)).forEach(curves::add);
      worst.result.fields().stream().filter(one -> one.part().equals(pane)).forEach(fields::add);
    }
    return new CaseResult(loadCase, panes, readings, curves, fields, years);
  }
}
