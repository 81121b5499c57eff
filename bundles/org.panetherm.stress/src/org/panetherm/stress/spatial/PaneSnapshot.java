package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.plate.EdgePoint;
import org.panetherm.fem.plate.PlateTemperature;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Ply;
import org.panetherm.stress.Part;
import org.panetherm.stress.spatial.Snapshot.Given;
import org.panetherm.stress.spatial.Snapshot.Term;

/**
 * Says how one pane of a window takes its temperature from the heat model, and what stress follows.
 */
record PaneSnapshot(WindowModel model, WindowMesh mesh, int pane, PaneHistory history) {
  /** In K: rounding only. */
  private static final double SAME_STRESS = 1e-4;

  Snapshot.Plate take(double[] temperatures, int moment) {
    FreePane plate = model.edgePlate();
    Mesh face = plate.grid.mesh();
    List<Given> given =
        model instanceof SectionModel
            ? List.of(
                new Given("zone 2, the sunlit centre", history.zones[1]),
                new Given("zone 3, the shaded centre", history.zones[2]))
            : List.of();
    List<List<List<Term>>> blends =
        IntStream.range(0, face.cellCount())
            .mapToObj(
                cell ->
                    Arrays.stream(face.nodes(cell))
                        .mapToObj(
                            node ->
                                model instanceof SectionModel section
                                    ? zones(section, cell)
                                    : mean(
                                        face.coordinates()[0][node], face.coordinates()[1][node]))
                        .toList())
            .toList();
    PlateTemperature field =
        (cell, corner) -> Term.sum(blends.get(cell).get(corner), temperatures, given, moment);
    Response response = plate.respond(List.of(field)).get(0);
    Peak peak = Peak.of(response.edge(), plate::edgePoint);
    if (!(Math.abs(peak.value() - history.edgeStress[moment]) < SAME_STRESS)) {
      throw new IllegalStateException("the exported pane differs from the calculated one");
    }
    Material glass =
        mesh.section.glazing().panes().get(pane).plies().stream()
            .map(Ply::material)
            .max(Comparator.comparingDouble(Material::stressPerKelvin))
            .orElseThrow();
    UnaryOperator<double[]> pascals =
        kelvins -> Arrays.stream(kelvins).map(kelvin -> kelvin * glass.stressPerKelvin()).toArray();
    return new Snapshot.Plate(
        Part.pane(pane).label(),
        new Snapshot.Cells(face.coordinates(), face.cells()),
        middle(),
        new Snapshot.Elasticity(
            glass.elasticModulus().orElseThrow(),
            FreePane.POISSON,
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

  private double middle() {
    return (mesh.section.front(pane) + mesh.section.back(pane)) / 2;
  }

  /** The mean through the pane's thickness. */
  private List<Term> mean(double x, double y) {
    Grid grid = mesh.grid;
    Axis z = grid.axis(2);
    int front = z.nearestLine(mesh.section.front(pane));
    int back = z.nearestLine(mesh.section.back(pane));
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

  private List<Term> zones(SectionModel section, int cell) {
    Axis z = mesh.grid.axis(1);
    int layer = z.cellAt(middle());
    double behind = (middle() - z.line(layer)) / z.width(layer);
    List<Term> terms = new ArrayList<>();
    for (int zone : new int[] {Drive.SUNLIT, Drive.SHADED}) {
      int edge = mesh.grid.axis(0).nearestLine(zone == Drive.SHADED ? mesh.shade.height() : 0);
      double rim = section.zoneShares(zone)[cell];
      terms.add(new Term(false, mesh.grid.node(edge, layer), rim * (1 - behind)));
      terms.add(new Term(false, mesh.grid.node(edge, layer + 1), rim * behind));
      terms.add(new Term(true, zone, section.zoneShares(2 + zone)[cell]));
    }
    return terms.stream().filter(term -> Math.abs(term.weight()) > 1e-9).toList();
  }
}
