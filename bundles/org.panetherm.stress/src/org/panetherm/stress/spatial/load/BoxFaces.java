package org.panetherm.stress.spatial.load;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.frame.Filling;
import org.panetherm.stress.near.Region;
import org.panetherm.stress.spatial.body.WindowMesh;

/** The {@link Faces} of a window's volume, or of a cut through it. */
public final class BoxFaces implements Faces {
  final WindowMesh mesh;
  private final Conditions conditions;
  private final List<Region> regions;
  public final List<Face> outdoor = new ArrayList<>();
  public final List<Face> room = new ArrayList<>();

  /** The outer and the inner face of each gap in turn. */
  public final List<List<Face>> gapFaces = new ArrayList<>();

  private final double cover;
  private final Conduction conduction;

  public BoxFaces(WindowMesh mesh, WindowLoading loading) {
    this.mesh = mesh;
    conditions = loading.conditions();
    regions = loading.regions();
    cover = mesh.section.cover();
    conduction = new Conduction(mesh.grid.mesh());
    for (int i = 0; i < 2 * glazing().gaps().size(); i++) {
      gapFaces.add(new ArrayList<>());
    }
    for (Face face : mesh.grid.boundary()) {
      Filling beyond = mesh.beyond(face);
      if (beyond == Filling.Around.OUTDOOR) {
        outdoor.add(face);
      } else if (beyond == Filling.Around.ROOM) {
        room.add(face);
      } else if (beyond instanceof Filling.GapGas gas
          && face.axis() == mesh.depth) { // the spacer's own face is adiabatic
        gapFaces.get(2 * gas.gap() + (face.upper() ? 0 : 1)).add(face);
      }
    }
  }

  @Override
  public ThermalSystem inAir(boolean glassToo) {
    Predicate<Face> exposed = face -> glassToo || !mesh.isOnGlass(face);
    List<Face> outside = outdoor.stream().filter(exposed).toList();
    List<Face> inside = room.stream().filter(exposed).toList();
    SparseMatrix conductance = conduction.conductance(cell -> mesh.solid(cell).conductivity());
    ToDoubleFunction<Face> surface = face -> mesh.solid(face.cell()).surface();
    conductance.add(conditions.outsideCoefficient(), conduction.exchange(outside, surface));
    conductance.add(conditions.insideCoefficient(), conduction.exchange(inside, surface));
    List<double[]> loads =
        List.of(
            conduction.flux(outside, face -> isCovered(face) ? sunOn(face, 0) : 0),
            conduction.flux(
                outside, face -> conditions.outsideCoefficient() * surface.applyAsDouble(face)),
            conduction.flux(
                inside, face -> conditions.insideCoefficient() * surface.applyAsDouble(face)));
    return new ThermalSystem(
        mesh.grid.mesh(),
        conductance,
        conduction.capacity(cell -> mesh.solid(cell).capacity()),
        List.of(),
        loads);
  }

  /** Whether the frame keeps the sun off a face of the glass. */
  boolean isCovered(Face face) {
    return mesh.inset(face.cell()) < cover;
  }

  private List<Face> glass(int face) {
    return face == 0 || face == gapFaces.size() + 1
        ? (face == 0 ? outdoor : room).stream().filter(mesh::isOnGlass).toList()
        : gapFaces.get(face - 1);
  }

  @Override
  public SparseMatrix exchange(int link, Zone zone) {
    return conduction.exchange(
        IntStream.range(Math.max(0, 2 * link - 1), Math.min(gapFaces.size() + 2, 2 * link + 1))
            .boxed()
            .flatMap(face -> glass(face).stream())
            .toList(),
        face -> share(face, zone));
  }

  @Override
  public double[] flux(int face, Zone zone) {
    return conduction.flux(glass(face), one -> share(one, zone));
  }

  @Override
  public double[] sun(int pane, Zone zone) {
    return conduction.flux(glass(2 * pane), face -> isCovered(face) ? 0 : share(face, zone));
  }

  /**
   * Where two borders cross a cell, the regions' shares are estimates, which must still fill it.
   */
  private double share(Face face, Zone zone) {
    double own = mesh.share(face.cell(), zone.region());
    double shaded = mesh.shaded(face.cell());
    return (zone.shaded() ? shaded : 1 - shaded)
        * (own == 0 || own == 1
            ? own
            : own / regions.stream().mapToDouble(one -> mesh.share(face.cell(), one)).sum());
  }

  /**
   * The share of the irradiance that a face absorbs: one of the frame, or the outer face of the
   * pane.
   */
  public double sunOn(Face face, int pane) {
    int cell = face.cell();
    if (face.axis() != mesh.depth || face.upper() || pane == 0 && !mesh.isForemost(cell)) {
      return 0;
    }
    boolean onFrame = isCovered(face);
    double absorptance =
        !onFrame ? glazing().absorptance(pane) : pane == 0 ? mesh.section.frameAbsorptance() : 0;
    return absorptance * (1 - mesh.shaded(cell) * (1 - conditions.shadeShare()));
  }

  private Glazing glazing() {
    return mesh.section.glazing();
  }
}
