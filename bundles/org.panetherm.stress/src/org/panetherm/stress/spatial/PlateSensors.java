package org.panetherm.stress.spatial;

import java.util.List;
import java.util.function.Supplier;
import org.panetherm.fem.sparse.SolverException;
import org.panetherm.fem.triangle.TriangleMesh;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Progress;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.body.ModulePlan;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;
import org.panetherm.stress.spatial.solve.ModuleModel;

/** Follows the temperature at places of a module's 2D plate, on the mesh that a check reports. */
public final class PlateSensors {
  private final ModuleModel model;
  private final ModuleBackBoundary behind;
  private final LoadCase loadCase;
  private double[] state;
  private int step;

  /** Under the first shadow of the conditions. */
  public PlateSensors(
      PvModule module, ModuleConditions conditions, LoadCase loadCase, Progress progress) {
    this.loadCase = loadCase;
    Shadow shadow = conditions.modelling().shadowsOr(Shadow.Shape.DOUBLE_DIAGONAL).get(0);
    behind = ModuleBackBoundary.of(module, conditions);
    model =
        solved(
            () ->
                new ModuleModel(
                    module,
                    conditions,
                    shadow.on(module.width(), module.height()),
                    ModulePlan.Kind.PLATE,
                    Resolution.of(conditions.modelling().accuracy()).halved(),
                    loadCase.climate().size() > 1,
                    progress::checkCancelled));
  }

  /** Takes the load case's next step, from 0, and returns the °C at each place. */
  public double[] next(List<Point> places) {
    state = solved(() -> model.moveTo(loadCase, step++, behind, state));
    double[] nodal = model.heat.temperatures(state);
    return places.stream().mapToDouble(place -> interpolate(model.plan, nodal, place)).toArray();
  }

  private static <T> T solved(Supplier<T> work) {
    try {
      return work.get();
    } catch (SolverException e) {
      throw new CalculationException(StressErrorText.PLATE_NOT_SOLVED.of(e));
    }
  }

  private static double interpolate(ModulePlan plan, double[] nodal, Point place) {
    int[] nodes = new int[4];
    double[] weights = new double[4];
    plan.locate(place, 1, nodes, weights);
    return TriangleMesh.blend(nodal, nodes, weights);
  }
}
