package org.panetherm.stress.spatial.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.panetherm.fem.heat.HeatModel;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.plate.PlateTemperature;
import org.panetherm.stress.Field;
import org.panetherm.stress.Part;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.Lazy;
import org.panetherm.stress.spatial.body.Axes;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.body.RimShade;
import org.panetherm.stress.spatial.body.WindowMesh;
import org.panetherm.stress.spatial.load.BoxFaces;
import org.panetherm.stress.spatial.load.WindowInputs;
import org.panetherm.stress.spatial.load.WindowLoading;

/**
 * The 2D method of the Thermobruch report, 16.11. A cut across the shadow's border gives the
 * temperature of the covered rim in the shade (zone 1) and in the sun (zone 4). A plate with four
 * zones of constant temperature then gives the stress.
 */
public final class SectionModel implements WindowModel {
  /** The elements of the report, 17.5.3, at whose centres the principal stress is read. */
  private static final Resolution FIVE_MILLIMETRES =
      new Resolution(0.005, 0.005, 0.005, 1.8, 0.1, 1);

  public final WindowMesh mesh;
  private final WindowMesh.Cut cut;
  private final HeatModel heat;
  private final UnaryOperator<double[]> rims;
  private final UnaryOperator<double[]> sectionTemperatures;
  private final boolean[] hasRim = new boolean[2];
  private final ZonePlate edgePlate;
  private final Lazy<ZonePlate> fieldPlate;

  public SectionModel(
      Section section,
      Shadow shadow,
      Shade shade,
      WindowLoading loading,
      Resolution resolution,
      boolean overTime,
      Runnable checkpoint) {
    // The cut runs from the sunlit edge at 0 to the shaded one.
    double length = shadow.shape() == Shadow.Shape.VERTICAL ? shade.width() : shade.height();
    double shadeFrom =
        shade.outlines().isEmpty()
            ? length
            : shadow.shape().hasDepth()
                ? length - shadow.depthOn(shade.width(), shade.height())
                : length / 2;
    double soft = loading.conditions().modelling().softBorder();
    mesh =
        new WindowMesh(
            section,
            new Shade(length, length, List.of(Polygon.rectangle(0, shadeFrom, length, length))),
            soft,
            resolution,
            1);
    cut = mesh.cut(0, 0);
    heat = loading.model(new BoxFaces(mesh, loading), overTime, checkpoint);
    rims = heat.observe(temperatures -> rims(temperatures, length));
    sectionTemperatures = heat.observe(cut::sample);
    for (int zone : new int[] {WindowInputs.SUNLIT, WindowInputs.SHADED}) {
      hasRim[zone] = RimPoints.typicalPoint(shade, zone).isPresent();
    }
    // Where the frame covers nothing, the edge seal still sets the rim apart.
    double rim = Math.max(Math.max(section.cover(), section.seal()), FIVE_MILLIMETRES.edge());
    edgePlate = ZonePlate.of(shade, soft, rim, resolution, checkpoint);
    fieldPlate = new Lazy<>(() -> ZonePlate.of(shade, soft, rim, FIVE_MILLIMETRES, checkpoint));
  }

  private double[] rims(double[] temperatures, double length) {
    Section section = mesh.section;
    double[] rims = new double[2 * section.glazing().panes().size()];
    Arrays.setAll(
        rims,
        i ->
            mesh.grid.valueAt(
                temperatures,
                i % 2 == WindowInputs.SHADED ? length : 0,
                (section.front(i / 2) + section.back(i / 2)) / 2));
    return rims;
  }

  /**
   * A plate, and its response to 1 K in the sunlit rim, the shaded rim, the sunlit centre and the
   * shaded centre.
   */
  private record ZonePlate(BoxPlate pane, List<Response> zones) {
    static ZonePlate of(
        Shade shade, double soft, double rim, Resolution resolution, Runnable checkpoint) {
      double[] insets = {0, rim};
      var pane =
          new BoxPlate(
              Axes.plan(shade, 0, insets, rim, shade.isSymmetric(0), resolution),
              Axes.plan(shade, 1, insets, rim, shade.isSymmetric(1), resolution),
              shade,
              checkpoint);
      var rimShade = new RimShade(shade, soft);
      Mesh plate = pane.grid.mesh();
      double[] x = plate.coordinates()[0];
      double[] y = plate.coordinates()[1];
      double[][] shares = new double[4][plate.cellCount()];
      for (int cell = 0; cell < plate.cellCount(); cell++) {
        int[] nodes = plate.nodes(cell);
        double shaded = rimShade.share(rim, x[nodes[0]], y[nodes[0]], x[nodes[3]], y[nodes[3]]);
        int first = shade.fromEdge(pane.centre(cell)) < rim ? 0 : 2;
        shares[first + WindowInputs.SUNLIT][cell] = 1 - shaded;
        shares[first + WindowInputs.SHADED][cell] = shaded;
      }
      return new ZonePlate(
          pane,
          pane.respond(
              Arrays.stream(shares)
                  .<PlateTemperature>map(share -> (cell, corner) -> share[cell])
                  .toList()));
    }
  }

  /**
   * The share of each cell of the edge plate that lies in one of the zones of {@link ZonePlate}.
   */
  public double[] zoneShares(int zone) {
    return edgePlate.zones.get(zone).temperature();
  }

  @Override
  public HeatModel heat() {
    return heat;
  }

  @Override
  public BoxPlate edgePlate() {
    return edgePlate.pane;
  }

  @Override
  public BoxPlate fieldPlate() {
    return fieldPlate.get().pane;
  }

  @Override
  public Moment at(int pane, double[] state, double sunlit, double shaded) {
    double[] rim = rims.apply(state);
    double[] zones = {
      rim[2 * pane + WindowInputs.SUNLIT], rim[2 * pane + WindowInputs.SHADED], sunlit, shaded
    };
    return new Moment() {
      @Override
      public double[] edge() {
        return Response.sum(edgePlate.zones, Response::edge, zones);
      }

      @Override
      public Response response() {
        return Response.sum(fieldPlate.get().zones, zones);
      }

      @Override
      public double rim(int zone) {
        return hasRim[zone] ? zones[zone] : Double.NaN;
      }

      @Override
      public Field section() {
        return cut.field(Part.pane(pane), sectionTemperatures.apply(state));
      }
    };
  }
}
