package org.panetherm.stress.spatial.load;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.body.SheetBody;
import org.panetherm.stress.spatial.body.Surface;

/** The {@link Faces} of sheets and rim under a standing shadow. */
public final class SheetFaces implements Faces {
  private final SheetBody body;
  private final Conditions conditions;
  private final Shading shading;
  private final double[] shaded;
  private final Map<Zone, double[]> shares = new HashMap<>();

  public SheetFaces(SheetBody body, Conditions conditions, Shade shade) {
    this.body = body;
    this.conditions = conditions;
    shading = new Shading(body.plan);
    shaded =
        shading.onGlass(
            Cover.soft(
                shade.outlines(),
                1,
                conditions.modelling().softBorder(),
                Polygon.rectangle(0, 0, shade.width(), shade.height())));
  }

  private double[] shares(Zone zone) {
    return shares.computeIfAbsent(
        zone,
        key -> {
          double[] own = shading.of(zone.region());
          Arrays.setAll(
              own, point -> own[point] * (zone.shaded() ? shaded[point] : 1 - shaded[point]));
          return own;
        });
  }

  @Override
  public ThermalSystem inAir(boolean glassToo) {
    double[] light =
        Arrays.stream(shaded).map(share -> 1 - share * (1 - conditions.shadeShare())).toArray();
    List<double[]> loads =
        List.of(load(body.sunOnFrame, light), body.outdoor.clone(), body.room.clone());
    SparseMatrix conductance = body.conductance.copy();
    for (int side = 0; glassToo && side < 2; side++) {
      double[] coefficients = new double[light.length];
      Arrays.fill(
          coefficients,
          side == 0 ? conditions.outsideCoefficient() : conditions.insideCoefficient());
      conductance.add(1, body.exchange(side * body.panes, coefficients));
      body.faces.get(side * (2 * body.panes - 1)).addFlux(loads.get(1 + side), coefficients);
    }
    return new ThermalSystem(
        new Mesh(body.coordinates, new int[0][]), conductance, body.capacity, List.of(), loads);
  }

  @Override
  public SparseMatrix exchange(int link, Zone zone) {
    return body.exchange(link, shares(zone));
  }

  @Override
  public double[] flux(int face, Zone zone) {
    return load(body.faces.get(face), shares(zone));
  }

  @Override
  public double[] sun(int pane, Zone zone) {
    return load(body.sunOnGlass.get(pane), shares(zone));
  }

  private double[] load(Surface surface, double[] flux) {
    double[] load = new double[body.size];
    surface.addFlux(load, flux);
    return load;
  }
}
