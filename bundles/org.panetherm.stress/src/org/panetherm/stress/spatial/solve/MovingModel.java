package org.panetherm.stress.spatial.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.panetherm.fem.heat.ImplicitStep;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Window;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.near.Region;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.body.SheetBody;
import org.panetherm.stress.spatial.body.SheetPlan;
import org.panetherm.stress.spatial.load.Cover;
import org.panetherm.stress.spatial.load.LocalBalances;
import org.panetherm.stress.spatial.load.MovingShadow;
import org.panetherm.stress.spatial.load.Shading;
import org.panetherm.stress.spatial.load.WindowInputs;

/**
 * The 3D method on sheets and rim under a shadow that moves. No small basis holds such a load, so
 * every unknown is solved for. The equations are factored at typical coefficients, and what the
 * gaps differ from those is carried on the right-hand side. Safe for several threads.
 */
public final class MovingModel {
  /**
   * In m: a step is divided, into at most so many parts, until the shadow moves no further in one.
   */
  private static final double TRAVEL = 0.06;

  private static final int MOST_PARTS = 4;

  private final Conditions conditions;
  private final MovingShadow shadow;
  private final Runnable checkpoint;
  private final SheetBody body;
  private final SheetStresses stresses;
  private final Shading shading;
  private final List<Region> regions;
  private final List<double[]> shares;
  private final StageFactors factors;

  /**
   * The temperatures, and by region, layer and point how much the sun has warmed the local
   * balances.
   */
  private record State(double[] temperatures, double[][][] warming) {
    /** Past another state by a multiple of the way there. */
    State towards(State other, double share) {
      double[][][] further = new double[warming.length][][];
      Arrays.setAll(
          further,
          region ->
              IntStream.range(0, warming[region].length)
                  .mapToObj(
                      layer ->
                          ImplicitStep.between(
                              warming[region][layer], other.warming[region][layer], share))
                  .toArray(double[][]::new));
      return new State(ImplicitStep.between(temperatures, other.temperatures, share), further);
    }
  }

  public MovingModel(
      Window window,
      Conditions conditions,
      MovingShadow shadow,
      List<Shade.Border> borders,
      double scale,
      Runnable checkpoint) {
    this.conditions = conditions;
    this.shadow = shadow;
    this.checkpoint = checkpoint;
    body =
        new SheetBody(
            new SheetPlan(window, borders, true, scale),
            conditions,
            WindowInputs.TYPICAL,
            scale,
            true);
    stresses = new SheetStresses(body, 1, checkpoint);
    shading = new Shading(body.plan);
    regions = Region.of(window);
    shares = regions.stream().map(shading::of).toList();
    SparseMatrix conductance = body.conductance.copy();
    for (LocalBalances region : balances()) {
      for (int link = 0; link <= body.panes; link++) {
        conductance.add(region.typicalCoefficient(link), body.exchange(link, region.shares));
      }
    }
    factors = new StageFactors(conductance, body.capacity, body.coordinates, checkpoint);
  }

  private List<LocalBalances> balances() {
    return IntStream.range(0, regions.size())
        .mapToObj(
            i ->
                new LocalBalances(
                    body.plan.window,
                    conditions,
                    regions.get(i),
                    shares.get(i),
                    WindowInputs.TYPICAL))
        .toList();
  }

  /**
   * Into how many a step is divided on a pane of a size: a power of two, so that few factors serve.
   */
  static int parts(MovingShadow shadow, LoadCase loadCase, int step, double width, double height) {
    if (loadCase.climate().irradiance(step - 1) + loadCase.climate().irradiance(step) == 0) {
      return 1;
    }
    double travel =
        shadow.at(loadCase, step - 1).travelTo(shadow.at(loadCase, step), width, height);
    int parts = 1;
    while (parts < MOST_PARTS && travel > parts * TRAVEL) {
      parts *= 2;
    }
    return parts;
  }

  /** Runs a load case, and returns the history of each pane. */
  public List<PaneHistory> run(LoadCase loadCase) {
    return new Run(loadCase).all();
  }

  /** One load case. It belongs to one thread. */
  private final class Run {
    private final LoadCase loadCase;
    private final List<LocalBalances> balances = balances();
    private final List<PaneHistory> histories;
    private final int points = body.plan.pointCount();
    private MovingShadow.Shape shape;
    private double[] shaded;
    private State state;

    /** For each second, of late. */
    private double[] trend;

    Run(LoadCase loadCase) {
      this.loadCase = loadCase;
      histories = PaneHistory.of(stresses, body.plan.window.glazing(), loadCase);
    }

    List<PaneHistory> all() {
      for (int step = 0; step < loadCase.climate().size(); step++) {
        checkpoint.run();
        for (LocalBalances region : balances) {
          region.moveTo(loadCase, step);
        }
        if (loadCase.climate().startsAnew(step)) {
          settle(step);
          note(step, 1);
          continue;
        }
        int parts =
            parts(shadow, loadCase, step, body.plan.window.width(), body.plan.window.height());
        for (int part = 0; part < parts; part++) {
          advance(step, (double) part / parts, 1.0 / parts);
          note(step, (part + 1.0) / parts);
        }
      }
      return histories;
    }

    private void settle(int step) {
      state =
          new State(
              new double[body.size],
              balances.stream()
                  .map(region -> new double[region.layers()][points + 1])
                  .toArray(double[][][]::new));
      trend = new double[body.size];
      StageFactors.settled(
          body.size,
          loadCase.climate().outdoor(step),
          guess -> {
            state = stage(step, 1, state, 0, guess);
            return state.temperatures;
          });
    }

    /** By {@link ImplicitStep}, over a share of a step. */
    private void advance(int step, double from, double share) {
      double seconds = share * loadCase.secondsTo(step);
      double rate = 1 / (ImplicitStep.STAGE * seconds);
      double[] guess = state.temperatures.clone();
      Vectors.add(guess, ImplicitStep.STAGE * seconds, trend);
      State first = stage(step, from + ImplicitStep.STAGE * share, state, rate, guess);
      State end =
          stage(
              step,
              from + share,
              state.towards(first, ImplicitStep.ONWARD),
              rate,
              ImplicitStep.between(state.temperatures, first.temperatures, 1 / ImplicitStep.STAGE));
      double[] before = state.temperatures;
      Arrays.setAll(trend, i -> (end.temperatures[i] - before[i]) / seconds);
      state = end;
    }

    /** Solves one implicit stage that ends at a share of the way from the step before. */
    private State stage(int step, double within, State base, double rate, double[] guess) {
      double irradiance = at(step, within, loadCase.climate()::irradiance);
      double[] sun = new double[points + 1];
      double[] light = new double[points];
      double[] load = body.capacity.times(base.temperatures);
      Vectors.scale(load, rate);
      Vectors.add(load, at(step, within, loadCase.climate()::outdoor), body.outdoor);
      Vectors.add(load, at(step, within, loadCase::indoor), body.room);
      double[] flux = new double[points];
      if (irradiance > 0) {
        shade(step - 1 + within);
        for (int p = 0; p < points; p++) {
          sun[p] = irradiance * (1 - shaded[p]);
          light[p] = irradiance * (1 - shaded[p] * (1 - conditions.shadeShare()));
        }
        sun[points] = irradiance;
        body.sunOnFrame.addFlux(load, light);
        for (int pane = 0; pane < body.panes; pane++) {
          Arrays.fill(flux, 0);
          for (LocalBalances region : balances) {
            double absorbed = region.absorbed(pane);
            for (int p = 0; p < points; p++) {
              flux[p] += absorbed * region.shares[p] * light[p];
            }
          }
          body.sunOnGlass.get(pane).addFlux(load, flux);
        }
      }
      double[][][] warming = new double[balances.size()][][];
      Arrays.setAll(warming, region -> balances.get(region).warm(base.warming[region], rate, sun));
      double[] temperatures = new double[points];
      for (int face = 0; face < body.faces.size(); face++) {
        body.faces.get(face).read(guess, temperatures);
        Arrays.fill(flux, 0);
        for (int region = 0; region < warming.length; region++) {
          balances.get(region).addFlux(face, within, warming[region], temperatures, flux);
        }
        body.faces.get(face).addFlux(load, flux);
      }
      return new State(factors.at(rate).solve(load), warming);
    }

    private double at(int step, double within, IntToDoubleFunction course) {
      return within == 1
          ? course.applyAsDouble(step)
          : (1 - within) * course.applyAsDouble(step - 1) + within * course.applyAsDouble(step);
    }

    private void shade(double step) {
      MovingShadow.Shape next = shadow.at(loadCase, step);
      if (!next.equals(shape)) {
        shape = next;
        double margin = MovingShadow.MARGIN;
        Window window = body.plan.window;
        shaded =
            shading.reaching(
                Cover.soft(
                    shape.outlines(),
                    shape.strength(),
                    conditions.modelling().softBorder(),
                    Polygon.rectangle(
                        -margin, -margin, window.width() + margin, window.height() + margin)));
      }
    }

    private void note(int step, double within) {
      double[] temperatures = state.temperatures;
      double[][] read = stresses.read(temperatures)[0];
      for (int pane = 0; pane < body.panes; pane++) {
        int own = pane;
        WindowModel.Moment moment = stresses.at(pane, read[pane], () -> temperatures);
        double sunlit =
            balances.stream()
                .mapToDouble(region -> region.temperature(own, false))
                .max()
                .orElseThrow();
        double inShade =
            balances.stream()
                .mapToDouble(region -> region.temperature(own, true))
                .min()
                .orElseThrow();
        histories.get(pane).add(step, within, moment, sunlit, inShade);
      }
    }
  }
}
