package org.panetherm.stress.spatial.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.fem.heat.ImplicitStep;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.fem.triangle.QuadraticTriangle;
import org.panetherm.fem.triangle.TrianglePlate;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.body.ModulePlan;
import org.panetherm.stress.spatial.body.ModuleSheets;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.load.Cover;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;
import org.panetherm.stress.spatial.load.ModuleShading;
import org.panetherm.stress.spatial.load.MovingShadow;

/**
 * A module on sheets under a shadow that moves. As in {@link MovingModel} every unknown is solved
 * for, with the factor of typical coefficients, and what the back differs from those is carried on
 * the right-hand side. Safe for several threads.
 */
public final class MovingModuleModel {
  private final ModulePlan plan;
  private final MovingShadow shadow;
  private final Runnable checkpoint;
  private final ModuleSheets body;
  private final List<GlassPlate> plates;
  private final StageFactors factors;

  /** The back's coefficient at each point, as it is factored. */
  private final double[] typical;

  /** By region and point, its share of the back in the sun and in the shade. */
  private final double[][] inSun;

  private final double[][] inShade;

  public MovingModuleModel(
      PvModule module,
      ModuleConditions conditions,
      MovingShadow shadow,
      Resolution resolution,
      Runnable checkpoint) {
    this.shadow = shadow;
    this.checkpoint = checkpoint;
    plan =
        new ModulePlan(
            module,
            conditions,
            new Shade(module.width(), module.height(), List.of()),
            ModulePlan.Kind.MOVING,
            resolution);
    ModuleBackBoundary behind = ModuleBackBoundary.typical(module, conditions);
    body = new ModuleSheets(plan, behind);
    plates = GlassPlate.of(body, checkpoint);
    double[] none = new double[QuadraticTriangle.POINTS.length * body.elements()];
    double[] all = Arrays.stream(none).map(point -> 1).toArray();
    inSun = new double[behind.coefficients.length][];
    inShade = new double[inSun.length][];
    Arrays.setAll(inSun, region -> body.shares(behind, region, none));
    Arrays.setAll(inShade, region -> body.shares(behind, region, all));
    typical = Vectors.combine(inSun, behind.coefficients);
    SparseMatrix conductance = body.conductance.copy();
    conductance.add(1, body.exchange(typical));
    factors = new StageFactors(conductance, body.capacity, body.coordinates, checkpoint);
  }

  /** Runs a load case, and returns the history of each glass. */
  public List<GlassHistory> run(LoadCase loadCase) {
    return new Run(loadCase).all();
  }

  /** One load case. It belongs to one thread. */
  private final class Run {
    private final LoadCase loadCase;
    private final ModuleBackBoundary behind = ModuleBackBoundary.of(plan.module, plan.conditions);
    private final List<GlassHistory> histories;
    private ModuleModel.Step loads;
    private MovingShadow.Shape shape;
    private double[] shaded;
    private double[] state;

    Run(LoadCase loadCase) {
      this.loadCase = loadCase;
      histories =
          IntStream.range(0, plates.size())
              .mapToObj(glass -> new GlassHistory(body, glass, plates.get(glass), loadCase))
              .toList();
    }

    List<GlassHistory> all() {
      for (int step = 0; step < loadCase.climate().size(); step++) {
        checkpoint.run();
        loads = ModuleModel.Step.to(loadCase, step, behind);
        if (loadCase.climate().startsAnew(step)) {
          int first = step;
          state =
              StageFactors.settled(
                  body.size,
                  loadCase.climate().outdoor(step),
                  guess -> stage(first, 1, guess, 0, guess));
          note(step, 1);
          continue;
        }
        int parts =
            MovingModel.parts(shadow, loadCase, step, plan.module.width(), plan.module.height());
        double rate = parts / (ImplicitStep.STAGE * loadCase.secondsTo(step));
        for (int part = 0; part < parts; part++) {
          double[] first = stage(step, (part + ImplicitStep.STAGE) / parts, state, rate, state);
          state =
              stage(
                  step,
                  (part + 1.0) / parts,
                  ImplicitStep.between(state, first, ImplicitStep.ONWARD),
                  rate,
                  ImplicitStep.between(state, first, 1 / ImplicitStep.STAGE));
          note(step, (part + 1.0) / parts);
        }
      }
      return histories;
    }

    /** Solves one implicit stage that ends at a share of the way from the step before. */
    private double[] stage(int step, double within, double[] base, double rate, double[] guess) {
      double[] inputs = ImplicitStep.between(loads.from().inputs(), loads.to().inputs(), within);
      double[] coefficients =
          ImplicitStep.between(loads.from().coefficients(), loads.to().coefficients(), within);
      if (shaded == null || inputs[0] > 0) {
        shade(step - 1 + within);
      }
      double[] load = body.capacity.times(base);
      Vectors.scale(load, rate);
      Vectors.add(load, inputs[1], body.outdoor);
      double[] flux = new double[shaded.length];
      double dimming = 1 - plan.conditions.shadeShare();
      for (int p = 0; p < flux.length; p++) {
        flux[p] = inputs[0] * (1 - dimming * shaded[p]);
      }
      body.sun.addFlux(load, flux);
      body.back.read(guess, flux);
      for (int p = 0; p < flux.length; p++) {
        double temperature = flux[p];
        flux[p] *= typical[p];
        for (int region = 0; region < coefficients.length; region++) {
          double share = inSun[region][p] + shaded[p] * (inShade[region][p] - inSun[region][p]);
          flux[p] += share * (inputs[2 + region] - coefficients[region] * temperature);
        }
      }
      body.back.addFlux(load, flux);
      return factors.at(rate).solve(load);
    }

    private void shade(double step) {
      MovingShadow.Shape next = shadow.at(loadCase, step);
      if (!next.equals(shape)) {
        shape = next;
        double margin = MovingShadow.MARGIN;
        PvModule module = plan.module;
        shaded =
            ModuleShading.atPoints(
                Cover.soft(
                    shape.outlines(),
                    shape.strength(),
                    plan.conditions.modelling().softBorder(),
                    Polygon.rectangle(
                        -margin, -margin, module.width() + margin, module.height() + margin)),
                body.mesh);
      }
    }

    private void note(int step, double within) {
      double[] all = state;
      for (int glass = 0; glass < plates.size(); glass++) {
        GlassPlate plate = plates.get(glass);
        TrianglePlate triangles = ((TriangleMap) plate.map()).plate;
        double[] own = plate.nodal().apply(all);
        double[] edge = triangles.alongEdge(own, triangles.solve(List.of(own)).get(0));
        histories
            .get(glass)
            .add(step, within, edge, own, () -> plate.respond(all).get(0), () -> all);
      }
    }
  }
}
