package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Reading;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.load.CastShadow;
import org.panetherm.stress.spatial.load.MovingShadow;
import org.panetherm.stress.spatial.load.TimedBand;
import org.panetherm.stress.spatial.result.CastRemarks;
import org.panetherm.stress.spatial.result.PaneReport;
import org.panetherm.stress.spatial.solve.PaneHistory;
import org.panetherm.text.Text;

/** The one flow of a window's or a module's model through all its shadows and load cases. */
interface SpecimenRun {
  /**
   * The models that find a weather file's worst days, on the base mesh.
   *
   * @param standing gives the stress in K, by pane and step, under the usual standing shadow
   */
  record Screen(
      Function<LoadCase, double[][]> standing, Function<LoadCase, List<PaneHistory>> moving) {}

  FiniteElements method();

  Progress progress();

  Specimen specimen();

  Outline outline();

  /** The different sets of holes that the glasses have, each of which has its own worst shadow. */
  List<List<Hole>> drillings();

  Modelling modelling();

  double tilt();

  double shadeShare();

  /** For work that counts as a share of each load case. */
  SpecimenRun part(double share);

  /** With all of the frame in the shade; none if no frame faces the sun. */
  Optional<? extends SpecimenRun> withShadedFrame();

  /** By load case and pane. */
  List<List<PaneReport>> standing(Shadow shadow, List<LoadCase> cases);

  /** By load case and pane. Each pane's result has the shadow of its worst moment. */
  List<List<PaneReport>> moving(MovingShadow shadow, List<LoadCase> cases);

  Screen screen(MovingShadow shadow);

  default boolean isOnSheets() {
    return method().dimension() == 3 && modelling().reduced();
  }

  default boolean movesShadows() {
    return isOnSheets() && method().isTransient();
  }

  /** Under some shadows and the cast one. For each pane the worst governs. */
  default List<CaseResult> under(List<Shadow> shadows, List<LoadCase> cases) {
    SpecimenRun each = part(1.0 / (shadows.size() + (modelling().casts() ? 1 : 0)));
    List<List<List<PaneReport>>> byShadow = new ArrayList<>();
    for (Shadow shadow : shadows) {
      byShadow.add(
          shadow.course().isEmpty()
              ? each.standing(shadow, cases)
              : new CastRun(each, new TimedBand(shadow, specimen().width(), specimen().height()))
                  .calculate(cases));
    }
    if (modelling().casts()) {
      byShadow.add(each.cast(cases));
    }
    List<CaseResult> results = new ArrayList<>();
    for (LoadCase loadCase : cases) {
      List<List<PaneReport>> own =
          byShadow.stream()
              .map(one -> one.get(results.size()))
              .filter(one -> !one.isEmpty())
              .toList();
      results.add(PaneReport.join(loadCase, own, shadows.size()));
    }
    return results;
  }

  /** By load case and pane. A case in which nothing is cast has none, if other shadows remain. */
  private List<List<PaneReport>> cast(List<LoadCase> cases) {
    var shadow =
        new CastShadow(
            modelling(), outline(), specimen().width(), specimen().height(), tilt(), shadeShare());
    List<Boolean> isCast = cases.stream().map(one -> ShadowCourse.isEverCast(shadow, one)).toList();
    List<LoadCase> shaded = new ArrayList<>();
    List<LoadCase> bare = new ArrayList<>();
    IntStream.range(0, cases.size())
        .forEach(i -> (isCast.get(i) ? shaded : bare).add(cases.get(i)));
    var underShadow = new CastRun(this, shadow).calculate(shaded).iterator();
    List<List<PaneReport>> unshaded;
    if (modelling().castAlone() && !bare.isEmpty()) {
      unshaded = standing(Shadow.of(Shadow.Shape.NONE), bare);
    } else {
      unshaded = Collections.nCopies(bare.size(), List.of());
      progress().worked(bare.size());
    }
    var inSun = unshaded.iterator();
    return isCast.stream().map(cast -> cast ? underShadow.next() : inSun.next()).toList();
  }

  /** Reports a pane under the shape that a shadow has at a step, given its name. */
  default PaneReport at(
      MovingShadow shadow,
      LoadCase loadCase,
      double step,
      BiFunction<Text, Shade, PaneReport> reporter) {
    Shade shade = shadow.standing(loadCase, step).on(specimen().width(), specimen().height());
    PaneReport report = reporter.apply(shadow.text(loadCase, step), shade);
    List<Reading> readings = new ArrayList<>(report.readings());
    readings.addAll(shadow.readings(report.stress().part(), loadCase, step));
    return report.with(readings, report.years());
  }

  /** The shade that a shadow gives at each step. */
  default IntFunction<Shade> shades(MovingShadow shadow, LoadCase loadCase) {
    return step -> shadow.standing(loadCase, step).on(specimen().width(), specimen().height());
  }

  /** Adds to what a method says that which concerns its moving shadows. */
  default MethodResult result(
      List<CaseResult> results, List<Text> assumptions, List<Text> warnings) {
    var moving = new CastRemarks(method(), specimen(), modelling(), results);
    return new MethodResult(
        method(),
        results,
        Stream.concat(assumptions.stream(), moving.assumptions().stream()).toList(),
        Stream.concat(warnings.stream(), moving.warnings().stream()).toList(),
        moving.reservations());
  }
}
