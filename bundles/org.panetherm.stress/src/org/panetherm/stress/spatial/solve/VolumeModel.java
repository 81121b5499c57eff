package org.panetherm.stress.spatial.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.panetherm.fem.heat.HeatModel;
import org.panetherm.fem.heat.ReducedModel;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.plate.PlateTemperature;
import org.panetherm.stress.Field;
import org.panetherm.stress.Part;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.body.WindowMesh;
import org.panetherm.stress.spatial.load.BoxFaces;
import org.panetherm.stress.spatial.load.WindowInputs;
import org.panetherm.stress.spatial.load.WindowLoading;

/**
 * The 3D method of the Thermobruch report, 16.12: heat flows through the whole window, and each
 * pane's temperature, averaged over its thickness, loads a plate. At the edge, the mean temperature
 * less the coldest through the thickness is added. This is the volume model, on boxes. With a
 * reduced heat model the plate is solved once for each pane and basis vector.
 */
public final class VolumeModel implements WindowModel {
  public final WindowMesh mesh;
  private final WindowMesh.Cut cut;
  private final HeatModel heat;
  private final BoxPlate plate;
  private final UnaryOperator<double[]> rims;

  /**
   * By pane, for both faces and halfway between: the mean temperature less that one, at each edge
   * point.
   */
  private final List<List<UnaryOperator<double[]>>> surfaceTerms = new ArrayList<>();

  private final UnaryOperator<double[]> sectionTemperatures;

  /** By pane and basis vector; empty for the full model. */
  private final List<List<Response>> responses = new ArrayList<>();

  public VolumeModel(
      Section section,
      Shade shade,
      WindowLoading loading,
      Resolution resolution,
      boolean overTime,
      Runnable checkpoint) {
    mesh =
        new WindowMesh(
            section, shade, loading.conditions().modelling().softBorder(), resolution, 0, 1);
    heat = loading.model(new BoxFaces(mesh, loading), overTime, checkpoint);
    plate =
        new BoxPlate(
            mesh.grid.axis(0).between(0, shade.width()),
            mesh.grid.axis(1).between(0, shade.height()),
            shade,
            checkpoint);
    boolean acrossWidth = shade.isSymmetric(1) && !shade.isSymmetric(0);
    cut = acrossWidth ? mesh.cut(0, shade.height() / 2) : mesh.cut(1, shade.width() / 2);
    sectionTemperatures = heat.observe(cut::sample);
    List<Optional<Point>> rimPoints =
        List.of(
            RimPoints.typicalPoint(shade, WindowInputs.SUNLIT).map(shade.folding()),
            RimPoints.typicalPoint(shade, WindowInputs.SHADED).map(shade.folding()));
    rims = heat.observe(temperatures -> rims(temperatures, rimPoints));
    for (int pane = 0; pane < section.glazing().panes().size(); pane++) {
      int own = pane;
      surfaceTerms.add(
          DoubleStream.of(0, 0.5, 1)
              .mapToObj(depth -> heat.observe(temperatures -> belowMean(temperatures, own, depth)))
              .toList());
    }
    if (heat instanceof ReducedModel reduced) {
      for (int pane = 0; pane < section.glazing().panes().size(); pane++) {
        checkpoint.run();
        responses.add(respond(pane, reduced.basis()));
      }
    }
  }

  private double[] rims(double[] temperatures, List<Optional<Point>> points) {
    Section section = mesh.section;
    double[] rims = new double[2 * section.glazing().panes().size()];
    Arrays.setAll(
        rims,
        i ->
            points
                .get(i % 2)
                .map(
                    at ->
                        mesh.grid.valueAt(
                            temperatures,
                            at.x(),
                            at.y(),
                            (section.front(i / 2) + section.back(i / 2)) / 2))
                .orElse(Double.NaN));
    return rims;
  }

  private double[] belowMean(double[] temperatures, int pane, double share) {
    Axis z = mesh.grid.axis(2);
    double front = mesh.section.front(pane);
    double thickness = mesh.section.back(pane) - front;
    return plate.edge.stream()
        .mapToDouble(
            at -> {
              double below =
                  -mesh.grid.valueAt(temperatures, at.x(), at.y(), front + share * thickness);
              for (int k = z.nearestLine(front); k < z.nearestLine(front + thickness); k++) {
                below +=
                    z.width(k)
                        / thickness
                        * mesh.grid.valueAt(temperatures, at.x(), at.y(), z.centre(k));
              }
              return below;
            })
        .toArray();
  }

  private List<Response> respond(int pane, double[]... temperatures) {
    Axis z = mesh.grid.axis(2);
    int front = z.nearestLine(mesh.section.front(pane));
    int back = z.nearestLine(mesh.section.back(pane));
    Mesh face = plate.grid.mesh();
    double[][] means = new double[temperatures.length][face.nodeCount()];
    for (int node = 0; node < face.nodeCount(); node++) {
      int i = mesh.grid.axis(0).nearestLine(face.coordinates()[0][node]);
      int j = mesh.grid.axis(1).nearestLine(face.coordinates()[1][node]);
      for (int k = front; k <= back; k++) {
        double weight =
            (z.line(Math.min(k + 1, back)) - z.line(Math.max(k - 1, front)))
                / 2
                / (z.line(back) - z.line(front));
        int solid = mesh.grid.node(i, j, k);
        for (int field = 0; field < means.length; field++) {
          means[field][node] += weight * temperatures[field][solid];
        }
      }
    }
    return plate.respond(
        Arrays.stream(means).map(mean -> PlateTemperature.nodal(face, mean)).toList());
  }

  @Override
  public HeatModel heat() {
    return heat;
  }

  @Override
  public BoxPlate edgePlate() {
    return plate;
  }

  @Override
  public BoxPlate fieldPlate() {
    return plate;
  }

  @Override
  public Moment at(int pane, double[] state, double sunlit, double shaded) {
    List<Response> parts =
        responses.isEmpty() ? respond(pane, heat.temperatures(state)) : responses.get(pane);
    double[] weights = responses.isEmpty() ? new double[] {1} : state;
    return new Moment() {
      @Override
      public double[] edge() {
        double[] edge = Response.sum(parts, Response::edge, weights);
        List<double[]> terms =
            surfaceTerms.get(pane).stream().map(term -> term.apply(state)).toList();
        Arrays.setAll(
            edge,
            i -> edge[i] + Math.max(terms.get(0)[i], Math.max(terms.get(1)[i], terms.get(2)[i])));
        return edge;
      }

      @Override
      public Response response() {
        return Response.sum(parts, weights);
      }

      @Override
      public double rim(int zone) {
        return rims.apply(state)[2 * pane + zone];
      }

      @Override
      public Field section() {
        return cut.field(Part.pane(pane), sectionTemperatures.apply(state));
      }
    };
  }
}
