package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.LongRun;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.Trace;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Contour;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.messages.ObstacleText;
import org.panetherm.stress.messages.ShadowLabelText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.load.MovingShadow;
import org.panetherm.stress.spatial.load.WindowInputs;
import org.panetherm.stress.spatial.load.WindowLoading;
import org.panetherm.stress.spatial.result.PaneReport;
import org.panetherm.stress.spatial.solve.MovingModel;
import org.panetherm.stress.spatial.solve.Peak;
import org.panetherm.stress.spatial.solve.WindowModel;
import org.panetherm.text.Text;

/**
 * A window under a shadow that moves: a cast one, or a timed band. Sheets in transient 3D follow it
 * step by step, and through a weather file on its worst days. Every other model belongs to one
 * shadow, so it takes the worst shape, standing.
 */
record CastRun(WindowRun run, MovingShadow shadow) {
  /** A day that comes within this share of the worst on the base mesh may pass it on the fine. */
  private static final double CLOSE = 0.02;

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
    WindowModel standing = withShadedFrame().sheets(Shadow.of(Shadow.Shape.HORIZONTAL), run.base());
    MovingModel moving = run.movingModel(shadow, run.base());
    return cases.parallelStream()
        .map(
            one ->
                one.climate().timeline().isEmpty()
                    ? run.moving(shadow, List.of(one)).get(0)
                    : year(one, standing, moving))
        .toList();
  }

  private List<List<PaneReport>> standing(List<LoadCase> cases) {
    ShadowRanking ranking = ranking();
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
          List<List<PaneReport>> sunlit = run.part(0.5).standing(shape, dimmed);
          List<List<PaneReport>> shaded =
              withShadedFrame().part(0.5).standing(onFrameToo(shape), dimmed);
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
    Text label = shape.textOn(run.window().width(), run.window().height());
    return shape.called(
        label.has(ShadowLabelText.NONE)
            ? ShadowLabelText.FRAME_ONLY.of()
            : ObstacleText.FRAME_SHADED.of(label));
  }

  /**
   * Where a shadow has just withdrawn, the glass warms faster than its frame. A standing shadow
   * misses that, so one run keeps all of the frame in the shade.
   */
  private WindowRun withShadedFrame() {
    Window window = run.window();
    Contour contour = window.contour();
    UnaryOperator<Frame> dimmed =
        frame ->
            new Frame(
                frame.name(), run.conditions().shadeShare() * frame.absorptance(), frame.pieces());
    return new WindowRun(
        run.method(),
        new Window(
            window.glazing(),
            window.width(),
            window.height(),
            window.frame().map(dimmed),
            window.neighbours(),
            new Contour(
                contour.outline(),
                contour.holes(),
                contour.frames().stream().map(dimmed).toList())),
        run.conditions(),
        run.progress());
  }

  private ShadowRanking ranking() {
    Window window = run.window();
    return new ShadowRanking(
        window.contour().outline(),
        window.contour().holes(),
        window.width(),
        window.height(),
        run.conditions().shadeShare(),
        run.progress()::checkCancelled);
  }

  private List<PaneReport> year(LoadCase whole, WindowModel standing, MovingModel moving) {
    var days =
        new WorstDays(
            whole,
            stresses(standing, new ShadowCourse(shadow, whole, ranking()).loadCase),
            day ->
                moving.run(day).stream()
                    .map(pane -> pane.trace.values(Trace.STRESS))
                    .toArray(double[][]::new));
    run.progress().worked(0.8);
    List<LoadCase> worst = days.within(CLOSE).stream().map(day -> days.part(day, true)).toList();
    List<List<PaneReport>> byDay = run.part(0.2 / worst.size()).moving(shadow, worst);
    return byPane(
        pane ->
            withYear(
                Collections.max(
                    byDay.stream().map(day -> day.get(pane)).toList(),
                    Comparator.comparingDouble(one -> one.stress().edgeStress())),
                whole,
                days.course(pane)));
  }

  /** By pane and step, in K. */
  private double[][] stresses(WindowModel model, LoadCase loadCase) {
    WindowInputs drive = WindowLoading.of(run.window(), run.conditions()).drive(loadCase);
    double[][] stresses = new double[run.window().glasses().size()][loadCase.climate().size()];
    double[] state = null;
    while (drive.next()) {
      run.progress().checkCancelled();
      state = drive.apply(model.heat(), state);
      for (int pane = 0; pane < stresses.length; pane++) {
        double[] edge = model.at(pane, state, 0, 0).edge();
        stresses[pane][drive.step()] = edge[Peak.highest(edge)];
      }
    }
    return stresses;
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
    return IntStream.range(0, run.window().glasses().size()).mapToObj(report).toList();
  }
}
