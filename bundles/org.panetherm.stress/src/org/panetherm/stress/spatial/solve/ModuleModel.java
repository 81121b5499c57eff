package org.panetherm.stress.spatial.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.heat.FullModel;
import org.panetherm.fem.heat.HeatModel;
import org.panetherm.fem.heat.ImplicitStep;
import org.panetherm.fem.heat.ReducedModel;
import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.plate.PlateTemperature;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.body.ModuleBody;
import org.panetherm.stress.spatial.body.ModuleLayers;
import org.panetherm.stress.spatial.body.ModulePlan;
import org.panetherm.stress.spatial.body.ModulePlate;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;
import org.panetherm.stress.spatial.load.WindowInputs;

/**
 * A module under one shadow, on one mesh. Each glass is a free plate, because the encapsulant and
 * the adhesive are soft. Safe for several threads.
 */
public final class ModuleModel {
  /** In s: a few times a module's own, because its stress peaks close to a steady state. */
  private static final double TIME_CONSTANT = 6000;

  private static final int KRYLOV_BLOCKS = 6;

  /** The first is exact for the typical coefficients of the back; the second covers others. */
  private static final int STEADY_BLOCKS = 2;

  public final ModulePlan plan;
  public final ModuleBody body;
  public final BoxPlate plate;
  public final HeatModel heat;

  /** By sheet and basis vector; empty for the full model. */
  private final List<List<Response>> responses = new ArrayList<>();

  public ModuleModel(
      PvModule module,
      ModuleConditions conditions,
      Shade shade,
      boolean layered,
      Resolution resolution,
      boolean overTime,
      Runnable checkpoint) {
    plan = new ModulePlan(module, conditions, shade, layered, resolution);
    var freePane =
        ForkJoinTask.adapt(
                () -> new BoxPlate(plan.grid.axis(0), plan.grid.axis(1), shade, checkpoint))
            .fork();
    body = layered ? new ModuleLayers(plan, resolution.parts()) : new ModulePlate(plan);
    ModuleBackBoundary typical = ModuleBackBoundary.of(module, conditions);
    typical.moveTo(WindowInputs.TYPICAL, 0);
    ThermalSystem system = assemble(typical);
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
    plate = freePane.join();
    if (heat instanceof ReducedModel reduced) {
      for (int sheet = 0; sheet < body.sheets(); sheet++) {
        responses.add(respond(sheet, reduced.basis()));
      }
    }
  }

  /** The inputs are those of {@link #inputs}. */
  private ThermalSystem assemble(ModuleBackBoundary behind) {
    Mesh mesh = body.grid().mesh();
    var conduction = new Conduction(mesh);
    double[] ones = new double[mesh.nodeCount()];
    Arrays.fill(ones, 1);
    SparseMatrix conductance = conduction.conductance(body::conductivity);
    SparseMatrix outdoor = conductance.blank();
    outdoor.add(plan.conditions.frontCoefficient(), body.front(conduction));
    outdoor.add(plan.conditions.edgeCoefficient(), body.edge(conduction));
    conductance.add(1, outdoor);
    List<double[]> loads = new ArrayList<>(List.of(body.sun(conduction), outdoor.times(ones)));
    List<SparseMatrix> backs =
        IntStream.range(0, behind.coefficients.length)
            .mapToObj(
                region ->
                    body.back(
                        conduction,
                        cell -> behind.share(region, plan.inset(cell), plan.shaded(cell))))
            .toList();
    backs.forEach(back -> loads.add(back.times(ones)));
    return new ThermalSystem(mesh, conductance, conduction.capacity(body::capacity), backs, loads);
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
    boolean anew = loadCase.climate().startsAnew(step);
    var earlier =
        new ImplicitStep.Load(
            behind.coefficients.clone(), inputs(loadCase, anew ? step : step - 1, behind));
    behind.moveTo(loadCase, step);
    var load = new ImplicitStep.Load(behind.coefficients, inputs(loadCase, step, behind));
    return anew
        ? heat.settle(load.coefficients(), load.inputs())
        : ImplicitStep.advance(heat, before, loadCase.secondsTo(step), earlier, load);
  }

  private List<Response> respond(int sheet, double[]... temperatures) {
    return plate.respond(
        Arrays.stream(temperatures)
            .map(field -> PlateTemperature.nodal(plan.grid.mesh(), body.sheet(sheet, field)))
            .toList());
  }

  /** A sheet in a state of the heat model. */
  Blend at(int sheet, double[] state) {
    return responses.isEmpty()
        ? new Blend(respond(sheet, heat.temperatures(state)), new double[] {1})
        : new Blend(responses.get(sheet), state);
  }

  /** A weighted sum of responses, whose components are added up when they are asked for. */
  record Blend(List<Response> parts, double[] weights) {
    double[] edge() {
      return Response.sum(parts, Response::edge, weights);
    }

    double[] temperature() {
      return Response.sum(parts, Response::temperature, weights);
    }

    Response whole() {
      return Response.sum(parts, weights);
    }
  }
}
