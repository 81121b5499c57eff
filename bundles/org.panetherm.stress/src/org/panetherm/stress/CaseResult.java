package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.climate.Facing;

/**
 * The result of one load case.
 *
 * @param panes what a verdict needs, from outside to inside
 * @param readings every value to report, those of {@code panes} too, in a stable order
 * @param curves none for a steady state
 * @param years for a weather file, one for each pane
 */
public record CaseResult(
    LoadCase loadCase,
    List<PaneStress> panes,
    List<Reading> readings,
    List<Curve> curves,
    List<Field> fields,
    List<YearMap> years) {
  /** Without maps of the year. */
  public CaseResult(
      LoadCase loadCase,
      List<PaneStress> panes,
      List<Reading> readings,
      List<Curve> curves,
      List<Field> fields) {
    this(loadCase, panes, readings, curves, fields, List.of());
  }

  /** Without fields. */
  public CaseResult(
      LoadCase loadCase, List<PaneStress> panes, List<Reading> readings, List<Curve> curves) {
    this(loadCase, panes, readings, curves, List.of());
  }

  public CaseResult {
    years = List.copyOf(years);
    fields = List.copyOf(fields);
    panes = List.copyOf(panes);
    readings = List.copyOf(readings);
    curves = List.copyOf(curves);
  }

  /** A reading in SI, if the method gave it. */
  public OptionalDouble value(Part part, Measure measure) {
    for (Reading reading : readings) {
      if (reading.part().equals(part) && reading.measure().equals(measure)) {
        return OptionalDouble.of(reading.value());
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * The result for a facing between the eight: for each pane the worse of its two neighbours in one
   * situation. Values of the climate and the gaps are left out, because the panes may follow
   * different neighbours. The load case keeps the climate of the first.
   */
  public static CaseResult between(Facing facing, CaseResult first, CaseResult second) {
    if (!first.loadCase.situation().equals(second.loadCase.situation())
        || first.panes.size() != second.panes.size()) {
      throw new IllegalArgumentException("the neighbours differ in situation or glazing");
    }
    var panes = new ArrayList<PaneStress>();
    var readings = new ArrayList<Reading>();
    var curves = new ArrayList<Curve>();
    var fields = new ArrayList<Field>();
    for (int i = 0; i < first.panes.size(); i++) {
      Part pane = first.panes.get(i).part();
      CaseResult worse = second.panes.get(i).isWorseThan(first.panes.get(i)) ? second : first;
      panes.add(worse.panes.get(i).covering((worse == first ? second : first).panes.get(i)));
      readings.add(
          new Reading(
              pane, Measure.GOVERNING_AZIMUTH, worse.loadCase.facing().orElseThrow().azimuth()));
      worse.readings.stream().filter(reading -> reading.part().equals(pane)).forEach(readings::add);
      worse.curves.stream().filter(curve -> curve.part().equals(pane)).forEach(curves::add);
      worse.fields.stream().filter(field -> field.part().equals(pane)).forEach(fields::add);
    }
    LoadCase from = first.loadCase;
    return new CaseResult(
            new LoadCase(
                Optional.of(facing),
                from.situationText(),
                from.climate(),
                from.indoorAir(),
                OptionalDouble.empty()),
            panes,
            readings,
            curves,
            fields)
        .withModuleSummary();
  }

  /**
   * For the glasses of a module, adds what is said of the whole: its highest temperature, and all
   * else from the glass with the higher edge stress.
   */
  public CaseResult withModuleSummary() {
    if (panes.get(0).part().kind() != Part.Kind.GLASS) {
      return this;
    }
    Part worst = panes.stream().reduce((a, b) -> b.isWorseThan(a) ? b : a).orElseThrow().part();
    List<Reading> all = new ArrayList<>();
    for (Reading reading : readings) {
      if (reading.part().equals(worst)) {
        boolean highest =
            reading.measure().equals(Measure.MAX_TEMPERATURE)
                || reading.measure().equals(Measure.MAX_TEMPERATURE.onCoarseMesh());
        all.add(
            new Reading(
                Part.MODULE,
                reading.measure(),
                highest
                    ? panes.stream()
                        .mapToDouble(pane -> value(pane.part(), reading.measure()).orElseThrow())
                        .max()
                        .orElseThrow()
                    : reading.value()));
      }
    }
    all.addAll(readings);
    return new CaseResult(loadCase, panes, all, curves, fields, years);
  }
}
