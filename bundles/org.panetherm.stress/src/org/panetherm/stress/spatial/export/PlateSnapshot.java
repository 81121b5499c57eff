package org.panetherm.stress.spatial.export;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.plate.EdgePoint;
import org.panetherm.fem.plate.PlateTemperature;
import org.panetherm.glazing.Material;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.Snapshot.Given;
import org.panetherm.stress.spatial.Snapshot.Term;
import org.panetherm.stress.spatial.solve.BoxPlate;
import org.panetherm.stress.spatial.solve.Peak;
import org.panetherm.stress.spatial.solve.Response;
import org.panetherm.text.Text;

/**
 * A free plate that takes its temperatures from a heat model.
 *
 * @param blends by cell and corner
 */
record PlateSnapshot(
    Text name,
    BoxPlate plate,
    double depth,
    Material glass,
    List<Given> given,
    List<List<List<Term>>> blends) {
  /** In K: rounding only. */
  private static final double SAME_STRESS = 1e-4;

  /** The mean through the thickness between two depths, above a node of the plan. */
  static List<Term> mean(Grid grid, double x, double y, double from, double to) {
    Axis z = grid.axis(2);
    int front = z.nearestLine(from);
    int back = z.nearestLine(to);
    return IntStream.rangeClosed(front, back)
        .mapToObj(
            k ->
                new Term(
                    false,
                    grid.node(grid.axis(0).nearestLine(x), grid.axis(1).nearestLine(y), k),
                    (z.line(Math.min(k + 1, back)) - z.line(Math.max(k - 1, front)))
                        / 2
                        / (z.line(back) - z.line(front))))
        .toList();
  }

  /** Solves the plate, which must meet the edge stress in K that was calculated before. */
  Snapshot.Plate take(double[] temperatures, int moment, double calculated) {
    Mesh face = plate.grid.mesh();
    PlateTemperature field =
        (cell, corner) -> Term.sum(blends.get(cell).get(corner), temperatures, given, moment);
    Response response = plate.respond(List.of(field)).get(0);
    Peak peak = Peak.of(response.edge(), plate::edgePoint);
    if (!(Math.abs(peak.value() - calculated) < SAME_STRESS)) {
      throw new IllegalStateException("the exported pane differs from the calculated one");
    }
    UnaryOperator<double[]> pascals =
        kelvins -> Arrays.stream(kelvins).map(kelvin -> kelvin * glass.stressPerKelvin()).toArray();
    return new Snapshot.Plate(
        name,
        new Snapshot.Cells(face.coordinates(), face.cells()),
        depth,
        new Snapshot.Elasticity(
            glass.elasticModulus().orElseThrow(),
            BoxPlate.POISSON,
            glass.expansion().orElseThrow()),
        plate.supports.stream()
            .map(support -> new Snapshot.Hold(support.axis(), support.where()))
            .toList(),
        WindowSnapshot.sides(plate.edge.stream().map(EdgePoint::face).distinct().toList()),
        given,
        blends,
        new Snapshot.Stresses(
            pascals.apply(response.xx()),
            pascals.apply(response.yy()),
            pascals.apply(response.xy()),
            pascals.apply(response.principal())),
        new Snapshot.EdgeStress(
            peak.value() * glass.stressPerKelvin(),
            WindowSnapshot.sides(List.of(plate.edge.get(Peak.highest(response.edge())).face()))
                .get(0),
            peak.place().x(),
            peak.place().y()));
  }
}
