package org.panetherm.stress.spatial;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.stress.Curve;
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
    readings.addAll(boundary(response, principal));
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
    return new PaneReport(
        new PaneStress(part, perKelvin * edge.value(), difference, time, Optional.of(spot)),
        readings,
        curves,
        List.of(
            plate.field(part, Measure.TEMPERATURE, cell -> response.temperature()[cell]),
            plate.field(part, Measure.PRINCIPAL_STRESS, cell -> perKelvin * principal[cell])));
  }

  /**
   * The extremes in the cells that the shadow's borders touch, and on their stretch of the edge.
   */
  private List<Reading> boundary(Response response, double[] principal) {
    FreePane plate = fine.model.plate;
    Axis x = plate.grid.axis(0);
    Axis y = plate.grid.axis(1);
    double reach = 1e-4;
    int[] cells =
        IntStream.range(0, principal.length)
            .filter(
                cell -> {
                  int i = plate.grid.index(cell, 0);
                  int j = plate.grid.index(cell, 1);
                  double share =
                      fine.model.plan.shade.share(
                          x.line(i) - reach,
                          y.line(j) - reach,
                          x.line(i + 1) + reach,
                          y.line(j + 1) + reach);
                  return share > 0 && share < 1;
                })
            .toArray();
    if (cells.length == 0) {
      return List.of();
    }
    var temperatures =
        Arrays.stream(cells).mapToDouble(cell -> response.temperature()[cell]).summaryStatistics();
    DoubleStream onEdge =
        IntStream.range(0, plate.edge.size())
            .filter(i -> Arrays.binarySearch(cells, plate.edge.get(i).face().cell()) >= 0)
            .mapToDouble(i -> response.edge()[i]);
    double stress =
        DoubleStream.concat(onEdge, Arrays.stream(cells).mapToDouble(cell -> principal[cell]))
            .max()
            .orElseThrow();
    return List.of(
        new Reading(part, Measure.MAX_TEMPERATURE.atShadowBoundary(), temperatures.getMax()),
        new Reading(part, Measure.MIN_TEMPERATURE.atShadowBoundary(), temperatures.getMin()),
        new Reading(part, Measure.PRINCIPAL_STRESS.atShadowBoundary(), perKelvin * stress));
  }
}
