package org.panetherm.stress.spatial.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.fem.heat.FullModel;
import org.panetherm.fem.heat.HeatModel;
import org.panetherm.fem.heat.ImplicitStep;
import org.panetherm.fem.heat.ReducedModel;
import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.body.ModuleBody;
import org.panetherm.stress.spatial.body.ModuleLayers;
import org.panetherm.stress.spatial.body.ModulePlan;
import org.panetherm.stress.spatial.body.ModulePlate;
import org.panetherm.stress.spatial.body.ModuleSheets;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;

/** A module under one standing shadow, on one mesh. Safe for several threads. */
public final class ModuleModel {
  /** In s: a few times a module's own, because its stress peaks close to a steady state. */
  private static final double TIME_CONSTANT = 6000;

  private static final int KRYLOV_BLOCKS = 6;

  /** The first is exact for the typical coefficients of the back; the second covers others. */
  private static final int STEADY_BLOCKS = 2;

  public final ModulePlan plan;
  public final ModuleBody body;
  public final HeatModel heat;
  private final List<GlassPlate> plates;
  private final Runnable checkpoint;

  /** By plate and basis vector; empty for the full model. */
  private final Map<GlassPlate, List<Response>> responses = new HashMap<>();

  /** The loads at the start and the end of a step. */
  record Step(ImplicitStep.Load from, ImplicitStep.Load to) {
    /** Moves what lies behind to that step. */
    static Step to(LoadCase loadCase, int step, ModuleBackBoundary behind) {
      int before = loadCase.climate().startsAnew(step) ? step : step - 1;
      var from =
          new ImplicitStep.Load(behind.coefficients.clone(), inputs(loadCase, before, behind));
      behind.moveTo(loadCase, step);
      return new Step(
          from, new ImplicitStep.Load(behind.coefficients, inputs(loadCase, step, behind)));
    }
  }

  public ModuleModel(
      PvModule module,
      ModuleConditions conditions,
      Shade shade,
      ModulePlan.Kind kind,
      Resolution resolution,
      boolean overTime,
      Runnable checkpoint) {
    this.checkpoint = checkpoint;
    plan = new ModulePlan(module, conditions, shade, kind, resolution);
    ModuleBackBoundary typical = ModuleBackBoundary.typical(module, conditions);
    ModuleBody own =
        switch (kind) {
          case PLATE -> new ModulePlate(plan);
          case VOLUME -> new ModuleLayers(plan, resolution.parts());
          case SHEETS, MOVING -> new ModuleSheets(plan, typical);
        };
    body = own;
    var glasses = ForkJoinTask.adapt(() -> GlassPlate.of(own, checkpoint)).fork();
    ThermalSystem system = body.system(typical);
    heat =
        conditions.modelling().reduced()
            ? new ReducedModel(
                system,
                typical.coefficients,
                overTime ? TIME_CONSTANT : Double.POSITIVE_INFINITY,
                overTime ? KRYLOV_BLOCKS : STEADY_BLOCKS,
                checkpoint)
            : new FullModel(
                system,
                typical.coefficients,
                overTime
                    ? ImplicitStep.STAGE * ClimateSeries.DESIGN_STEP.toSeconds()
                    : Double.POSITIVE_INFINITY,
                checkpoint);
    plates = glasses.join();
    if (heat instanceof ReducedModel reduced) {
      plates.forEach(
          plate -> responses.computeIfAbsent(plate, key -> key.respond(reduced.basis())));
    }
  }

  public PlateMap plate(int glass) {
    return plates.get(glass).map();
  }

  /** The sun, the outdoor air, and coefficient times temperature for each region of the back. */
  public static double[] inputs(LoadCase loadCase, int step, ModuleBackBoundary behind) {
    double[] inputs = new double[2 + behind.coefficients.length];
    inputs[0] = loadCase.climate().irradiance(step);
    inputs[1] = loadCase.climate().outdoor(step);
    for (int region = 0; region < behind.coefficients.length; region++) {
      inputs[2 + region] = behind.coefficients[region] * behind.temperatures[region];
    }
    return inputs;
  }

  /** Moves what lies behind to a step, and returns the state that follows the one before. */
  public double[] moveTo(LoadCase loadCase, int step, ModuleBackBoundary behind, double[] before) {
    Step loads = Step.to(loadCase, step, behind);
    return loadCase.climate().startsAnew(step)
        ? heat.settle(loads.to.coefficients(), loads.to.inputs())
        : ImplicitStep.advance(heat, before, loadCase.secondsTo(step), loads.from, loads.to);
  }

  /** Runs a load case, and returns the history of each glass. */
  public List<GlassHistory> run(LoadCase loadCase) {
    List<GlassHistory> histories =
        IntStream.range(0, plates.size())
            .mapToObj(glass -> new GlassHistory(body, glass, plates.get(glass), loadCase))
            .toList();
    ModuleBackBoundary behind = ModuleBackBoundary.of(plan.module, plan.conditions);
    double[] before = null;
    for (int step = 0; step < loadCase.climate().size(); step++) {
      checkpoint.run();
      double[] state = moveTo(loadCase, step, behind, before);
      double[] weights = responses.isEmpty() ? new double[] {1} : state;
      for (GlassPlate plate : plates.stream().distinct().toList()) {
        List<Response> parts =
            responses.isEmpty() ? plate.respond(heat.temperatures(state)) : responses.get(plate);
        double[] edge = Response.sum(parts, Response::edge, weights);
        double[] own = Response.sum(parts, Response::temperature, weights);
        for (int glass = plates.indexOf(plate); glass <= plates.lastIndexOf(plate); glass++) {
          histories
              .get(glass)
              .add(
                  step,
                  1,
                  edge,
                  own,
                  () -> Response.sum(parts, weights),
                  () -> heat.temperatures(state));
        }
      }
      before = state;
    }
    return histories;
  }

  /** Only the highest stress of a reduced model, in K, by glass and step. */
  public double[][] stresses(LoadCase loadCase) {
    double[][] stresses = new double[plates.size()][loadCase.climate().size()];
    ModuleBackBoundary behind = ModuleBackBoundary.of(plan.module, plan.conditions);
    double[] state = null;
    for (int step = 0; step < stresses[0].length; step++) {
      checkpoint.run();
      state = moveTo(loadCase, step, behind, state);
      for (int glass = 0; glass < stresses.length; glass++) {
        double[] edge = Response.sum(responses.get(plates.get(glass)), Response::edge, state);
        stresses[glass][step] = edge[Peak.highest(edge)];
      }
    }
    return stresses;
  }
}
