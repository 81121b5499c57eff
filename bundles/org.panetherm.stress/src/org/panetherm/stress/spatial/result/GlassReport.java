package org.panetherm.stress.spatial.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Curve;
import org.panetherm.stress.Field;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.Spot;
import org.panetherm.stress.Trace;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.solve.GlassHistory;
import org.panetherm.stress.spatial.solve.PaneHistory;
import org.panetherm.stress.spatial.solve.Peak;
import org.panetherm.stress.spatial.solve.PlateMap;
import org.panetherm.stress.spatial.solve.Response;
import org.panetherm.text.Text;

/** Turns the histories of a module's glass on the two meshes into its result. */
public record GlassReport(
    Part part, double perKelvin, LoadCase loadCase, GlassHistory coarse, GlassHistory fine) {
  /** With the shadow of the worst moment. */
  public PaneReport report(Text shadow, Shade shade) {
    ClimateSeries climate = loadCase.climate();
    PaneHistory history = fine.pane;
    Trace trace = history.trace;
    int step = history.worstStep();
    Response response = history.worst().response();
    double[] principal = response.principal();
    PlateMap plate = history.fieldPlate();
    List<Field> fields =
        Stream.of(
                plate.field(part, Measure.TEMPERATURE, cell -> response.temperature()[cell]),
                plate.field(part, Measure.PRINCIPAL_STRESS, cell -> perKelvin * principal[cell]),
                history.worst().section())
            .filter(field -> field != null)
            .toList();
    List<Reading> readings =
        new ArrayList<>(
            List.of(
                new Reading(part, Measure.MAX_TEMPERATURE, fine.highestTemperature()),
                new Reading(part, Measure.MIN_TEMPERATURE, trace.atWorst(GlassHistory.COLDEST)),
                new Reading(part, Measure.TEMPERATURE_DIFFERENCE, history.difference())));
    var onBase =
        new PaneReport.Coarse(
            coarse.pane.edge().value(),
            history.error(coarse.pane, false),
            history.hole().isPresent() ? history.error(coarse.pane, true) : 0,
            OptionalDouble.of(coarse.pane.principal().value()));
    Peak edge = history.edge();
    double meshError = onBase.edgeError();
    readings.addAll(PaneReport.stresses(part, perKelvin, edge, history.principal(), onBase));
    if (history.hole().isPresent()) {
      Peak hole = history.hole().get();
      readings.addAll(PaneReport.atHole(part, perKelvin, hole, onBase.holeError()));
      edge = edge.higher(hole);
      meshError = edge == hole ? onBase.holeError() : meshError;
    }
    readings.addAll(
        new ShadowBoundary(plate, shade)
            .readings(part, perKelvin, response.edge(), fields.get(0), fields.get(1)));
    readings.addAll(
        List.of(
            new Reading(part, Measure.ELEMENTS, fine.elements),
            new Reading(part, Measure.ELEMENTS.onCoarseMesh(), coarse.elements),
            new Reading(part, Measure.MAX_TEMPERATURE.onCoarseMesh(), coarse.highestTemperature()),
            new Reading(part, Measure.EDGE_STRESS.onCoarseMesh(), perKelvin * onBase.edge()),
            new Reading(
                part,
                Measure.PRINCIPAL_STRESS.onCoarseMesh(),
                perKelvin * onBase.principal().orElseThrow())));
    List<Curve> curves = new ArrayList<>();
    Optional<Duration> time = Optional.empty();
    if (climate.size() > 1) {
      time = Optional.of(climate.time(step));
      readings.add(new Reading(part, Measure.TIME, time.get().toSeconds()));
      readings.addAll(loadCase.readings(part, step));
      curves.addAll(trace.curve(part, Measure.MAX_TEMPERATURE, GlassHistory.HOTTEST));
      curves.addAll(trace.curve(part, Measure.EDGE_STRESS, Trace.STRESS));
    }
    var spot =
        new Spot(
            edge.place(),
            meshError,
            shadow,
            shade.outlines(),
            Optional.of(history.profile(perKelvin, climate)),
            history.cutsUpright(),
            List.of());
    var stress =
        new PaneStress(
            part, perKelvin * edge.value(), history.difference(), time, Optional.of(spot));
    return PaneReport.condensed(
        new CaseResult(loadCase, List.of(stress), readings, curves, fields), trace);
  }
}
