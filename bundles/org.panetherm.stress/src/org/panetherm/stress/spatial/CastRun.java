package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.LongRun;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.Trace;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.messages.ObstacleText;
import org.panetherm.stress.messages.ShadowLabelText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.load.MovingShadow;
import org.panetherm.stress.spatial.result.PaneReport;
import org.panetherm.text.Text;

/**
 * A window or a module under a shadow that moves: a cast one, or a timed band. Sheets in transient
 * 3D follow it step by step, and through a weather file on its worst days. Every other model
 * belongs to one shadow, so it takes the worst shape, standing.
 */
record CastRun(SpecimenRun run, MovingShadow shadow) {
  /** A day that comes within this share of the worst on the base mesh may pass it on the fine. */
  private static final double CLOSE = 0.02;

  /** So may one within the mesh error, up to this share. */
  private static final double FARTHEST = 0.1;

  /** By load case and pane. */
  List<List<PaneReport>> calculate(List<LoadCase> cases) {
    if (cases.isEmpty()) {
      return List.of();
    }
    if (!run.movesShadows()) {
      return standing(cases);
    }
    if (cases.stream().allMatch(one -> one.climate().timeline().isEmpty())) {
      return run.moving(shadow, cases);
    }
    SpecimenRun.Screen screen = run.screen(shadow);
    return cases.parallelStream()
        .map(
            one ->
                one.climate().timeline().isEmpty()
                    ? run.moving(shadow, List.of(one)).get(0)
                    : year(one, screen))
        .toList();
  }

  private List<List<PaneReport>> standing(List<LoadCase> cases) {
    var each = new CastRun(run.part(1.0 / run.drillings().size()), shadow);
    List<List<List<PaneReport>>> all =
        run.drillings().stream().map(holes -> each.standing(cases, ranking(holes))).toList();
    return IntStream.range(0, cases.size())
        .mapToObj(
            i ->
                byPane(
                    pane ->
                        PaneReport.worst(all.stream().map(one -> one.get(i).get(pane)).toList())))
        .toList();
  }

  private List<List<PaneReport>> standing(List<LoadCase> cases, ShadowRanking ranking) {
    List<ShadowCourse> courses =
        cases.parallelStream().map(one -> new ShadowCourse(shadow, one, ranking)).toList();
    List<ShadowCourse.Moment> moments = courses.parallelStream().map(ShadowCourse::worst).toList();
    Map<Shadow, List<Integer>> byShape = new LinkedHashMap<>();
    for (int i = 0; i < cases.size(); i++) {
      byShape
          .computeIfAbsent(courses.get(i).standing(moments.get(i)), key -> new ArrayList<>())
          .add(i);
    }
    List<List<PaneReport>> reports =
        new ArrayList<>(cases.stream().map(one -> List.<PaneReport>of()).toList());
    byShape.forEach(
        (shape, own) -> {
          List<LoadCase> dimmed = own.stream().map(i -> courses.get(i).loadCase).toList();
          var framed = run.withShadedFrame();
          List<List<PaneReport>> sunlit =
              run.part(framed.isEmpty() ? 1 : 0.5).standing(shape, dimmed);
          List<List<PaneReport>> shaded =
              framed.isEmpty()
                  ? sunlit
                  : framed.get().part(0.5).standing(onFrameToo(shape), dimmed);
          for (int k = 0; k < own.size(); k++) {
            List<List<PaneReport>> both = List.of(sunlit.get(k), shaded.get(k));
            LoadCase load = dimmed.get(k);
            ShadowCourse.Moment moment = moments.get(own.get(k));
            reports.set(
                own.get(k),
                byPane(
                    pane ->
                        described(
                            PaneReport.worst(both.stream().map(one -> one.get(pane)).toList()),
                            load,
                            moment)));
          }
        });
    return reports;
  }

  private PaneReport described(PaneReport report, LoadCase dimmed, ShadowCourse.Moment moment) {
    Part pane = report.stress().part();
    List<Reading> readings = new ArrayList<>(report.readings());
    if (dimmed.climate().size() == 1) {
      readings.add(new Reading(pane, Measure.IRRADIANCE, dimmed.climate().irradiance(0)));
    }
    readings.addAll(shadow.readings(pane, moment.day(), moment.step()));
    return report.with(readings, report.years());
  }

  private Shadow onFrameToo(Shadow shape) {
    Text label = shape.textOn(run.specimen().width(), run.specimen().height());
    return shape.called(
        label.has(ShadowLabelText.NONE)
            ? ShadowLabelText.FRAME_ONLY.of()
            : ObstacleText.FRAME_SHADED.of(label));
  }

  private ShadowRanking ranking(List<Hole> holes) {
    return new ShadowRanking(
        run.outline(),
        holes,
        run.specimen().width(),
        run.specimen().height(),
        run.shadeShare(),
        run.progress()::checkCancelled);
  }

  private List<PaneReport> year(LoadCase whole, SpecimenRun.Screen screen) {
    var days =
        new WorstDays(
            whole,
            screen.standing().apply(new ShadowCourse(shadow, whole, ranking(List.of())).loadCase),
            day ->
                screen.moving().apply(day).stream()
                    .map(pane -> pane.trace.values(Trace.STRESS))
                    .toArray(double[][]::new));
    run.progress().worked(0.8);
    List<WorstDays.Day> close = days.within(CLOSE);
    List<List<PaneReport>> byDay = new ArrayList<>(inFull(days, close, 0.2 / close.size()));
    double error =
        byPane(pane -> worstOf(byDay, pane)).stream()
            .mapToDouble(report -> report.stress().spot().orElseThrow().meshError())
            .max()
            .orElseThrow();
    List<WorstDays.Day> further =
        days.within(Math.min(error, FARTHEST)).stream()
            .filter(day -> !close.contains(day))
            .toList();
    if (!further.isEmpty()) {
      byDay.addAll(inFull(days, further, 0));
    }
    return byPane(pane -> withYear(worstOf(byDay, pane), whole, days.course(pane)));
  }

  private List<List<PaneReport>> inFull(WorstDays days, List<WorstDays.Day> chosen, double share) {
    return run.part(share)
        .moving(shadow, chosen.stream().map(day -> days.part(day, true)).toList());
  }

  /** The maps of single days cannot be joined, and are replaced by that of the file. */
  private static PaneReport worstOf(List<List<PaneReport>> byDay, int pane) {
    return PaneReport.worst(
        byDay.stream()
            .map(day -> day.get(pane).with(day.get(pane).readings(), List.of()))
            .toList());
  }

  /** The map and the hours of the whole file, from a course that is scaled to the reported peak. */
  private PaneReport withYear(PaneReport day, LoadCase whole, double[] course) {
    double peak = Arrays.stream(course).max().orElseThrow();
    var trace = new Trace(whole, peak > 0 ? day.stress().edgeStress() / peak : 0, 1);
    for (int step = 0; step < course.length; step++) {
      trace.add(step, course[step]);
    }
    CaseResult file =
        LongRun.condense(
            new CaseResult(whole, List.of(day.stress()), List.of(), List.of()), List.of(trace));
    return day.with(
        Stream.concat(
                day.readings().stream().filter(one -> !one.measure().equals(Measure.HOURS_ABOVE)),
                file.readings().stream().filter(one -> one.measure().equals(Measure.HOURS_ABOVE)))
            .toList(),
        file.years());
  }

  private List<PaneReport> byPane(IntFunction<PaneReport> report) {
    return IntStream.range(0, run.specimen().glasses().size()).mapToObj(report).toList();
  }
}
