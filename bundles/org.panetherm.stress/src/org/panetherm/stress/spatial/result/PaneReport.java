package org.panetherm.stress.spatial.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Curve;
import org.panetherm.stress.DayFrame;
import org.panetherm.stress.Field;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.LongRun;
import org.panetherm.stress.Measure;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.Spot;
import org.panetherm.stress.Trace;
import org.panetherm.stress.YearMap;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.solve.PaneHistory;
import org.panetherm.stress.spatial.solve.Peak;
import org.panetherm.stress.spatial.solve.Response;
import org.panetherm.text.Text;

/** One pane's result under one shadow, in SI. */
public record PaneReport(
    PaneStress stress,
    List<Reading> readings,
    List<Curve> curves,
    List<Field> fields,
    List<YearMap> years) {
  /**
   * Halving a mesh of linear elements leaves a quarter of its error, which is a third of the
   * change. Corners between unlike materials slow that, so half the change is taken.
   */
  private static final double ERROR_PER_CHANGE = 0.5;

  /** In K. An error is not set against a smaller stress, which is next to none. */
  private static final double LEAST_STRESS = 2;

  private static final List<Measure> ZONES =
      List.of(
          Measure.ZONE1_TEMPERATURE,
          Measure.ZONE2_TEMPERATURE,
          Measure.ZONE3_TEMPERATURE,
          Measure.ZONE4_TEMPERATURE);

  /** The stresses on the base mesh, in K; the principal one only where it converges. */
  public record Coarse(double edge, double edgeError, double holeError, OptionalDouble principal) {}

  /**
   * The mesh error of the highest edge stress. Two peaks can agree by chance, when the base mesh
   * errs upward but samples beside the peak, so the stresses at one place are compared too.
   *
   * @param atSamePlace on the finer plate, at the place of the coarse peak
   */
  public static double edgeError(Peak coarse, double peak, double atSamePlace) {
    return Math.max(error(peak, coarse.value()), error(atSamePlace, coarse.value()));
  }

  public static PaneReport of(
      int index,
      double perKelvin,
      LoadCase loadCase,
      PaneHistory history,
      Coarse coarse,
      Text shadow,
      Shade shade) {
    Part pane = Part.pane(index);
    ClimateSeries climate = loadCase.climate();
    boolean overTime = climate.size() > 1;
    int step = history.worstStep();
    List<Reading> readings = new ArrayList<>();
    List<Curve> curves = new ArrayList<>();
    Trace trace = history.trace;
    for (int zone = 1; zone <= ZONES.size(); zone++) {
      if (!Double.isNaN(trace.atWorst(zone))) {
        readings.add(new Reading(pane, ZONES.get(zone - 1), trace.atWorst(zone)));
        curves.addAll(trace.curve(pane, ZONES.get(zone - 1), zone));
      }
    }
    Peak edge = history.edge();
    Peak principal = history.principal();
    double meshError = coarse.edgeError;
    readings.add(new Reading(pane, Measure.TEMPERATURE_DIFFERENCE, history.difference()));
    readings.addAll(stresses(pane, perKelvin, edge, principal, coarse));
    if (history.hole().isPresent()) {
      Peak hole = history.hole().get();
      readings.addAll(atHole(pane, perKelvin, hole, coarse.holeError));
      edge = edge.higher(hole);
      meshError = edge == hole ? coarse.holeError : meshError;
    }
    if (overTime) {
      readings.add(new Reading(pane, Measure.TIME, climate.time(step).toSeconds()));
      readings.addAll(loadCase.readings(pane, step));
    }
    curves.addAll(trace.curve(pane, Measure.EDGE_STRESS, Trace.STRESS));
    var stress =
        new PaneStress(
            pane,
            perKelvin * edge.value(),
            history.difference(),
            overTime ? Optional.of(climate.time(step)) : Optional.empty(),
            Optional.of(
                new Spot(
                    edge.place(),
                    meshError,
                    shadow,
                    shade.outlines(),
                    Optional.of(history.profile(perKelvin, climate)),
                    history.cutsUpright(),
                    List.of())));
    return condensed(
        new CaseResult(
            loadCase, List.of(stress), readings, curves, fields(pane, perKelvin, history)),
        trace);
  }

  /** From the result of one pane, with what its trace says of a weather file. */
  static PaneReport condensed(CaseResult pane, Trace trace) {
    CaseResult result = LongRun.condense(pane, List.of(trace));
    return new PaneReport(
        result.panes().get(0), result.readings(), result.curves(), result.fields(), result.years());
  }

  /** The edge stress and the principal stress, each with its place and its mesh error. */
  static List<Reading> stresses(
      Part part, double perKelvin, Peak edge, Peak principal, Coarse coarse) {
    List<Reading> readings =
        new ArrayList<>(
            List.of(
                new Reading(part, Measure.EDGE_STRESS, perKelvin * edge.value()),
                new Reading(part, Measure.EDGE_MESH_ERROR, coarse.edgeError),
                new Reading(part, Measure.EDGE_X, edge.place().x()),
                new Reading(part, Measure.EDGE_Y, edge.place().y()),
                new Reading(part, Measure.PRINCIPAL_STRESS, perKelvin * principal.value()),
                new Reading(part, Measure.PRINCIPAL_X, principal.place().x()),
                new Reading(part, Measure.PRINCIPAL_Y, principal.place().y())));
    coarse.principal.ifPresent(
        value ->
            readings.add(
                new Reading(part, Measure.PRINCIPAL_MESH_ERROR, error(principal.value(), value))));
    return readings;
  }

  /** The stress at a hole, with its place and its mesh error. */
  static List<Reading> atHole(Part part, double perKelvin, Peak hole, double error) {
    return List.of(
        new Reading(part, Measure.HOLE_STRESS, perKelvin * hole.value()),
        new Reading(part, Measure.HOLE_MESH_ERROR, error),
        new Reading(part, Measure.HOLE_X, hole.place().x()),
        new Reading(part, Measure.HOLE_Y, hole.place().y()));
  }

  public static double error(double fine, double coarse) {
    return ERROR_PER_CHANGE * Math.abs(fine - coarse) / Math.max(Math.abs(fine), LEAST_STRESS);
  }

  private static List<Field> fields(Part pane, double perKelvin, PaneHistory history) {
    Response response = history.worst().response();
    double[] principal = response.principal();
    return List.of(
        history.fieldPlate().field(pane, Measure.TEMPERATURE, cell -> response.temperature()[cell]),
        history
            .fieldPlate()
            .field(pane, Measure.PRINCIPAL_STRESS, cell -> perKelvin * principal[cell]),
        history.worst().section());
  }

  public PaneReport with(List<Reading> otherReadings, List<YearMap> otherYears) {
    return new PaneReport(stress, otherReadings, curves, fields, otherYears);
  }

  /** With the frames of the base mesh, under the shade of each step. */
  public PaneReport filmed(PaneHistory coarse, PaneHistory fine, IntFunction<Shade> shade) {
    List<DayFrame> frames =
        coarse.frames(stress.part(), fine, step -> shade.apply(step).outlines());
    var filmed =
        new PaneStress(
            stress.part(),
            stress.edgeStress(),
            stress.temperatureDifference(),
            stress.time(),
            stress
                .spot()
                .map(
                    spot ->
                        new Spot(
                            spot.place(),
                            spot.meshError(),
                            spot.shadowText(),
                            spot.shade(),
                            spot.edge(),
                            spot.upright(),
                            frames)));
    return new PaneReport(filmed, readings, curves, fields, years);
  }

  /** The worst of one pane's reports. */
  public static PaneReport worst(List<PaneReport> reports) {
    PaneReport worst = reports.get(Peak.highest(stresses(reports)));
    List<Reading> readings = new ArrayList<>(worst.readings);
    readings.removeIf(one -> one.measure().equals(Measure.HOURS_ABOVE));
    // The shadow with the highest peak need not be the one with the most hours.
    reports.stream()
        .flatMap(report -> report.readings.stream())
        .filter(one -> one.measure().equals(Measure.HOURS_ABOVE))
        .max(Comparator.comparingDouble(Reading::value))
        .ifPresent(readings::add);
    return new PaneReport(
        reports.stream()
            .map(PaneReport::stress)
            .reduce(
                worst.stress,
                (joined, other) -> other == worst.stress ? joined : joined.covering(other)),
        readings,
        worst.curves,
        worst.fields,
        reports.stream().flatMap(report -> report.years.stream()).reduce(YearMap::higher).stream()
            .toList());
  }

  private static double[] stresses(List<PaneReport> reports) {
    return reports.stream().mapToDouble(report -> report.stress.edgeStress()).toArray();
  }

  /**
   * Joins the reports of one load case, given by shadow and pane.
   *
   * @param listed how many of the shadows have a number. A cast one comes after them
   */
  public static CaseResult join(LoadCase loadCase, List<List<PaneReport>> byShadow, int listed) {
    List<PaneStress> panes = new ArrayList<>();
    List<Reading> readings =
        new ArrayList<>(
            loadCase.climate().size() == 1 ? loadCase.readings(Part.WHOLE, 0) : List.of());
    List<Curve> curves = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    List<YearMap> years = new ArrayList<>();
    for (int i = 0; i < byShadow.get(0).size(); i++) {
      int pane = i;
      List<PaneReport> own = byShadow.stream().map(shadow -> shadow.get(pane)).toList();
      double[] stresses = stresses(own);
      PaneReport worst = worst(own);
      panes.add(worst.stress);
      readings.addAll(worst.readings);
      years.addAll(worst.years);
      curves.addAll(worst.curves);
      fields.addAll(worst.fields);
      if (listed > 1 && Peak.highest(stresses) < listed) {
        readings.add(
            new Reading(worst.stress.part(), Measure.GOVERNING_SHADOW, Peak.highest(stresses) + 1));
        for (int shadow = 0; shadow < listed; shadow++) {
          readings.add(
              new Reading(worst.stress.part(), Measure.edgeStressUnder(shadow), stresses[shadow]));
        }
      }
    }
    return new CaseResult(loadCase, panes, readings, curves, fields, years);
  }
}
