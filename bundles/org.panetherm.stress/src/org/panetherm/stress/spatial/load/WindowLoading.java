package org.panetherm.stress.spatial.load;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.fem.heat.FullModel;
import org.panetherm.fem.heat.HeatModel;
import org.panetherm.fem.heat.ImplicitStep;
import org.panetherm.fem.heat.ReducedModel;
import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Window;
import org.panetherm.stress.near.Column;
import org.panetherm.stress.near.Region;

/**
 * The boundary conditions of a window, as equations on a body and as their course in time:
 * Thermobruch report, 16.11.1 and 16.12.1. Each region has a sunlit and a shaded zone with a 1D
 * balance of its own. A face to a gap exchanges heat with what that balance has opposite it. With
 * things near the glass, so do its outermost and its innermost face.
 */
public record WindowLoading(Window window, Conditions conditions, List<Region> regions) {
  /** In s: between the time constants of a pane and of a timber frame. */
  private static final double TIME_CONSTANT = 3000;

  private static final int KRYLOV_BLOCKS = 4;

  /** The first is exact for the typical gap conductances; the second covers others. */
  private static final int STEADY_BLOCKS = 2;

  public static WindowLoading of(Window window, Conditions conditions) {
    return new WindowLoading(window, conditions, Region.of(window));
  }

  /** Zone z is the sunlit or shaded part, as in {@link WindowInputs}, of region z / 2. */
  List<Column> columns() {
    return IntStream.range(0, 2 * regions.size())
        .mapToObj(
            zone ->
                Column.centre(
                    window,
                    conditions,
                    regions.get(zone / 2).neighbours(),
                    zone % 2 == WindowInputs.SHADED ? conditions.shadeShare() : 1))
        .toList();
  }

  /** The first link whose coefficient follows the 1D balance. Link i lies before pane i. */
  int firstLink() {
    return window.neighbours().isEmpty() ? 1 : 0;
  }

  int lastLink() {
    return window.glazing().panes().size() - firstLink();
  }

  /** The faces of those links. The outer face of each pane comes first. */
  IntStream faces() {
    return IntStream.range(firstLink(), 2 * window.glazing().panes().size() - firstLink());
  }

  /** With the inputs of {@link WindowInputs}. */
  ThermalSystem assemble(Faces body) {
    ThermalSystem frame = body.inAir(firstLink() == 1);
    List<double[]> loads = new ArrayList<>(frame.loads());
    List<SparseMatrix> exchanges = new ArrayList<>();
    List<Column> columns = columns();
    for (int z = 0; z < columns.size(); z++) {
      var zone = new Faces.Zone(regions.get(z / 2), z % 2 == WindowInputs.SHADED);
      IntStream.rangeClosed(firstLink(), lastLink())
          .forEach(link -> exchanges.add(body.exchange(link, zone)));
      faces().forEach(face -> loads.add(body.flux(face, zone)));
      for (int pane = 0; pane < window.glazing().panes().size(); pane++) {
        Vectors.add(
            loads.get(WindowInputs.SUN), columns.get(z).absorbed(pane), body.sun(pane, zone));
      }
    }
    return new ThermalSystem(frame.mesh(), frame.conductance(), frame.capacity(), exchanges, loads);
  }

  public WindowInputs drive(LoadCase loadCase) {
    return new WindowInputs(this, loadCase);
  }

  /** The model that the conditions ask for. */
  public HeatModel model(Faces body, boolean overTime, Runnable checkpoint) {
    return conditions.modelling().reduced()
        ? reduced(body, overTime, checkpoint)
        : new FullModel(
            assemble(body),
            typical(),
            overTime
                ? ImplicitStep.STAGE * ClimateSeries.DESIGN_STEP.toSeconds()
                : Double.POSITIVE_INFINITY,
            checkpoint);
  }

  public ReducedModel reduced(Faces body, boolean overTime, Runnable checkpoint) {
    return new ReducedModel(
        assemble(body),
        typical(),
        overTime ? TIME_CONSTANT : Double.POSITIVE_INFINITY,
        overTime ? KRYLOV_BLOCKS : STEADY_BLOCKS,
        checkpoint);
  }

  private double[] typical() {
    WindowInputs drive = drive(WindowInputs.TYPICAL);
    drive.next();
    return drive.load().coefficients();
  }
}
