package org.panetherm.stress.spatial.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
import org.panetherm.stress.spatial.body.ModuleLayers;
import org.panetherm.stress.spatial.solve.BoxPlate;
import org.panetherm.stress.spatial.solve.GlassHistory;
import org.panetherm.stress.spatial.solve.Peak;
import org.panetherm.stress.spatial.solve.Response;
import org.panetherm.text.Text;

/** Turns the histories of a module's glass on the two meshes into its result. */
public record GlassReport(
    Part part, double perKelvin, LoadCase loadCase, GlassHistory coarse, GlassHistory fine) {
  public PaneReport report(Text shadow) {
    ClimateSeries climate = loadCase.climate();
    Trace trace = fine.traces.get(part);
    int step = fine.worstStep();
    Response response = fine.worst();
    double[] principal = response.principal();
    double lowest = Arrays.stream(response.temperature()).min().orElseThrow();
    double difference = trace.atWorst(GlassHistory.TEMPERATURE) - lowest;
    List<Reading> readings =
        new ArrayList<>(
            List.of(
                new Reading(part, Measure.MAX_TEMPERATURE, fine.highestTemperature()),
                new Reading(part, Measure.MIN_TEMPERATURE, lowest),
                new Reading(part, Measure.TEMPERATURE_DIFFERENCE, difference)));
    var onBase =
        new PaneReport.Coarse(
            coarse.edge().value(),
            PaneReport.edgeError(
                coarse.edge(),
                fine.edge().value(),
                fine.model.plate.edgeValue(response.edge(), coarse.edge().place())),
            0,
            OptionalDouble.of(coarse.principal().value()));
    readings.addAll(PaneReport.stresses(part, perKelvin, fine.edge(), fine.principal(), onBase));
    readings.addAll(
        new ShadowBoundary(fine.model.plate, fine.model.plan.shade)
            .readings(part, perKelvin, response));
    readings.addAll(
        List.of(
            new Reading(part, Measure.ELEMENTS, fine.model.body.grid().mesh().cellCount()),
            new Reading(
                part, Measure.ELEMENTS.onCoarseMesh(), coarse.model.body.grid().mesh().cellCount()),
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
      curves.addAll(trace.curve(part, Measure.MAX_TEMPERATURE, GlassHistory.TEMPERATURE));
      curves.addAll(trace.curve(part, Measure.EDGE_STRESS, Trace.STRESS));
    }
    Peak edge = fine.edge();
    var spot = new Spot(edge.place(), onBase.edgeError(), shadow, fine.model.plan.shade.outlines());
    BoxPlate plate = fine.model.plate;
    List<Field> fields =
        new ArrayList<>(
            List.of(
                plate.field(part, Measure.TEMPERATURE, cell -> response.temperature()[cell]),
                plate.field(part, Measure.PRINCIPAL_STRESS, cell -> perKelvin * principal[cell])));
    if (fine.model.body instanceof ModuleLayers layers) {
      fields.add(layers.section(part, fine.model.heat.temperatures(fine.worstState())));
    }
    var stress =
        new PaneStress(part, perKelvin * edge.value(), difference, time, Optional.of(spot));
    return PaneReport.condensed(
        new CaseResult(loadCase, List.of(stress), readings, curves, fields), trace);
  }
}
