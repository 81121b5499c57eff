package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.heat.FullModel;
import org.panetherm.fem.heat.HeatModel;
import org.panetherm.fem.heat.ReducedModel;
import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.frame.Filling;

/**
 * The boundary conditions of the Thermobruch report, 16.11.1 and 16.12.1, on a window's mesh, with
 * the inputs of {@link Drive}.
 */
final class WindowSystem {
  /** In s: between the time constants of a pane and of a timber frame. */
  private static final double TIME_CONSTANT = 3000;

  private static final int KRYLOV_BLOCKS = 4;

  /** The first is exact for the typical gap conductances; the second covers others. */
  private static final int STEADY_BLOCKS = 2;

  final WindowMesh mesh;
  private final Conditions conditions;
  final List<Face> outdoor = new ArrayList<>();
  final List<Face> room = new ArrayList<>();

  /** The outer and the inner face of each gap in turn. */
  final List<List<Face>> gapFaces = new ArrayList<>();

  private final double cover;

  WindowSystem(WindowMesh mesh, Conditions conditions) {
    this.mesh = mesh;
    this.conditions = conditions;
    cover = mesh.section.cover();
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

  /** The model that the conditions ask for. */
  HeatModel model(Loading loading, boolean overTime, Runnable checkpoint) {
    Driver drive = loading.drive(Drive.TYPICAL);
    drive.next();
    double[] typical = drive.coefficients();
    return conditions.modelling().reduced()
        ? new ReducedModel(
            loading.assemble(this),
            typical,
            overTime ? TIME_CONSTANT : Double.POSITIVE_INFINITY,
            overTime ? KRYLOV_BLOCKS : STEADY_BLOCKS,
            checkpoint)
        : new FullModel(
            loading.assemble(this),
            typical,
            overTime ? ClimateSeries.DESIGN_STEP.toSeconds() : Double.POSITIVE_INFINITY,
            checkpoint);
  }

  /**
   * The equations with only some of the outer faces in the sun and the air, and no exchange in the
   * gaps.
   */
  ThermalSystem inAir(Conduction conduction, Predicate<Face> exposed) {
    List<Face> outside = outdoor.stream().filter(exposed).toList();
    List<Face> inside = room.stream().filter(exposed).toList();
    SparseMatrix conductance = conduction.conductance(cell -> mesh.solid(cell).conductivity());
    ToDoubleFunction<Face> surface = face -> mesh.solid(face.cell()).surface();
    conductance.add(conditions.outsideCoefficient(), conduction.exchange(outside, surface));
    conductance.add(conditions.insideCoefficient(), conduction.exchange(inside, surface));
    List<double[]> loads =
        List.of(
            conduction.flux(outside, face -> sunOn(face, 0)),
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

  /** With nothing near the glass. */
  ThermalSystem assemble() {
    var conduction = new Conduction(mesh.grid.mesh());
    ThermalSystem outer = inAir(conduction, face -> true);
    List<double[]> loads = new ArrayList<>(outer.loads());
    double[] sun = loads.get(Drive.SUN);
    List<SparseMatrix> exchanges = new ArrayList<>();
    for (int gap = 0; gap < glazing().gaps().size(); gap++) {
      int behind = gap + 1;
      List<Face> before = gapFaces.get(2 * gap);
      List<Face> inner = gapFaces.get(2 * gap + 1);
      Vectors.add(sun, 1, conduction.flux(inner, face -> sunOn(face, behind)));
      for (int zone : new int[] {Drive.SUNLIT, Drive.SHADED}) {
        ToDoubleFunction<Face> share =
            face -> zone == Drive.SHADED ? mesh.shaded(face.cell()) : 1 - mesh.shaded(face.cell());
        exchanges.add(
            conduction.exchange(Stream.concat(before.stream(), inner.stream()).toList(), share));
        loads.add(conduction.flux(before, share));
        loads.add(conduction.flux(inner, share));
      }
    }
    return new ThermalSystem(outer.mesh(), outer.conductance(), outer.capacity(), exchanges, loads);
  }

  /**
   * The share of the irradiance that a face absorbs: one of the frame, or the outer face of the
   * pane.
   */
  double sunOn(Face face, int pane) {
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
