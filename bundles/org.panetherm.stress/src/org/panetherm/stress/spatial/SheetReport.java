package org.panetherm.stress.spatial;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.stress.Curve;
import org.panetherm.stress.Field;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.Spot;

/** Turns the histories of a module's glass on the two meshes into its result. */
record SheetReport(
    Part part, double perKelvin, LoadCase loadCase, SheetHistory coarse, SheetHistory fine) {
  PaneReport report(String shadow) {
    ClimateSeries climate = loadCase.climate();
    int step = fine.worstStep();
    Response response = fine.worst();
    double[] principal = response.principal();
    double lowest = Arrays.stream(response.temperature()).min().orElseThrow();
    double difference = fine.temperature[step] - lowest;
    List<Reading> readings =
        new ArrayList<>(
            List.of(
                new Reading(part, Measure.MAX_TEMPERATURE, fine.highestTemperature()),
                new Reading(part, Measure.MIN_TEMPERATURE, lowest),
                new Reading(part, Measure.TEMPERATURE_DIFFERENCE, difference)));
    var onBase =
        new PaneReport.Coarse(
            coarse.edge().value(),
            PaneReport.edgeError(coarse.edge(), response.edge(), fine.model.plate),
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
    List<Curve> curves = List.of();
    Optional<Duration> time = Optional.empty();
    if (climate.size() > 1) {
      time = Optional.of(climate.time(step));
      readings.add(new Reading(part, Measure.TIME, time.get().toSeconds()));
      readings.addAll(loadCase.readings(part, step));
      curves =
          List.of(
              new Curve(part, Measure.MAX_TEMPERATURE, climate, fine.temperature),
              new Curve(
                  part,
                  Measure.EDGE_STRESS,
                  climate,
                  Arrays.stream(fine.edgeStress).map(kelvin -> perKelvin * kelvin).toArray()));
    }
    Peak edge = fine.edge();
    var spot = new Spot(edge.place(), onBase.edgeError(), shadow, fine.model.plan.shade.outlines());
    FreePane plate = fine.model.plate;
    List<Field> fields =
        new ArrayList<>(
            List.of(
                plate.field(part, Measure.TEMPERATURE, cell -> response.temperature()[cell]),
                plate.field(part, Measure.PRINCIPAL_STRESS, cell -> perKelvin * principal[cell])));
    section(step).ifPresent(fields::add);
    return new PaneReport(
            new PaneStress(part, perKelvin * edge.value(), difference, time, Optional.of(spot)),
            readings,
            curves,
            fields)
        .condensed(loadCase);
  }

  /**
   * The layered model's section at a step. It steps there again, which a full model over a day
   * would take too long for.
   */
  private Optional<Field> section(int last) {
    ModuleModel model = fine.model;
    boolean quick = model.plan.conditions.modelling().reduced() || loadCase.climate().size() == 1;
    if (!(quick && model.body instanceof ModuleLayers layers)) {
      return Optional.empty();
    }
    Behind behind = Behind.of(model.plan.module, model.plan.conditions);
    double[] state = null;
    for (int step = 0; step <= last; step++) {
      state = model.moveTo(loadCase, step, behind, state);
    }
    return Optional.of(layers.section(part, model.heat.temperatures(state)));
  }
}
