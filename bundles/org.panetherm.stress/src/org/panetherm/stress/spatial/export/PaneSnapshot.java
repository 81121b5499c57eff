package org.panetherm.stress.spatial.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Ply;
import org.panetherm.stress.Part;
import org.panetherm.stress.messages.SnapshotText;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.Snapshot.Given;
import org.panetherm.stress.spatial.Snapshot.Term;
import org.panetherm.stress.spatial.body.WindowMesh;
import org.panetherm.stress.spatial.load.WindowInputs;
import org.panetherm.stress.spatial.solve.BoxPlate;
import org.panetherm.stress.spatial.solve.PaneHistory;
import org.panetherm.stress.spatial.solve.SectionModel;
import org.panetherm.stress.spatial.solve.WindowModel;

/**
 * Says how one pane of a window takes its temperature from the heat model, and what stress follows.
 */
record PaneSnapshot(WindowModel model, WindowMesh mesh, int pane, PaneHistory history) {
  /** The ply that is stressed most for each K. */
  static Material glass(Glazing glazing, int pane) {
    return glazing.panes().get(pane).plies().stream()
        .map(Ply::material)
        .max(Comparator.comparingDouble(Material::stressPerKelvin))
        .orElseThrow();
  }

  /** With the highest edge stress of its plate in K, as it was calculated. */
  Snapshot.Plate take(double[] temperatures, int moment, double calculated) {
    BoxPlate plate = (BoxPlate) model.edgePlate();
    Mesh face = plate.grid.mesh();
    List<Given> given =
        model instanceof SectionModel
            ? List.of(
                new Given(SnapshotText.SUNLIT_CENTRE.of(), history.trace.values(2)),
                new Given(SnapshotText.SHADED_CENTRE.of(), history.trace.values(3)))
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
    Material glass = glass(mesh.section.glazing(), pane);
    return new PlateSnapshot(Part.pane(pane).text(), plate, middle(), glass, given, blends)
        .take(temperatures, moment, calculated);
  }

  private double middle() {
    return (mesh.section.front(pane) + mesh.section.back(pane)) / 2;
  }

  /** The mean through the pane's thickness. */
  private List<Term> mean(double x, double y) {
    return PlateSnapshot.mean(mesh.grid, x, y, mesh.section.front(pane), mesh.section.back(pane));
  }

  private List<Term> zones(SectionModel section, int cell) {
    Axis z = mesh.grid.axis(1);
    int layer = z.cellAt(middle());
    double behind = (middle() - z.line(layer)) / z.width(layer);
    List<Term> terms = new ArrayList<>();
    for (int zone : new int[] {WindowInputs.SUNLIT, WindowInputs.SHADED}) {
      int edge =
          mesh.grid.axis(0).nearestLine(zone == WindowInputs.SHADED ? mesh.shade.height() : 0);
      double rim = section.zoneShares(zone)[cell];
      terms.add(new Term(false, mesh.grid.node(edge, layer), rim * (1 - behind)));
      terms.add(new Term(false, mesh.grid.node(edge, layer + 1), rim * behind));
      terms.add(new Term(true, zone, section.zoneShares(2 + zone)[cell]));
    }
    return terms.stream().filter(term -> Math.abs(term.weight()) > 1e-9).toList();
  }
}
