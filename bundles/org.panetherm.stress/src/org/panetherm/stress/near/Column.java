package org.panetherm.stress.near;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.GapConductance;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatBalance;
import org.panetherm.glazing.OpenGap;
import org.panetherm.glazing.VentilatedGap;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Window;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.zones.ClimateSteps;

/**
 * The 1D balance through a window and what stands near it, in one region and under one share of the
 * sun. It belongs to one thread.
 */
public final class Column {
  private final HeatBalance balance;
  private final double[] absorptances;
  private final double[] capacities;
  private final int first;
  private final int last;
  private final double sunShare;
  private final double flux;
  private final OptionalDouble stream;

  private Column(
      Window window,
      Conditions conditions,
      List<Neighbour> neighbours,
      double sunShare,
      Optional<List<GapConductance>> spacers) {
    this.sunShare = sunShare;
    var layers = new Layers(window.glazing(), neighbours);
    first = layers.first;
    last = first + window.glazing().gaps().size();
    absorptances = layers.absorptances(window.glazing());
    List<Neighbour.AirStream> streams =
        neighbours.stream()
            .filter(Neighbour.AirStream.class::isInstance)
            .map(Neighbour.AirStream.class::cast)
            .toList();
    if (streams.size() > 1) {
      throw new CalculationException(StressErrorText.AIR_STREAMS_MEET.of());
    }
    stream = streams.stream().mapToDouble(Neighbour.AirStream::temperature).findFirst();
    double inside =
        streams.stream()
            .flatMapToDouble(one -> one.coefficient().stream())
            .findFirst()
            .orElse(conditions.insideCoefficient());
    flux =
        neighbours.stream()
            .mapToDouble(one -> one instanceof Neighbour.Heater heater ? heater.flux() : 0)
            .sum();
    List<GapConductance> links = new ArrayList<>();
    for (int i = 1; i < layers.nodes.size(); i++) {
      boolean own = i > first && i <= last;
      links.add(
          own && spacers.isPresent()
              ? spacers.get().get(i - first - 1)
              : link(
                  layers.nodes.get(i - 1),
                  layers.nodes.get(i),
                  i > last,
                  window.height(),
                  conditions));
    }
    capacities = layers.nodes.stream().mapToDouble(node -> node.capacity).toArray();
    balance =
        new HeatBalance(
            absorptances,
            capacities,
            conditions.outsideCoefficient(),
            1 / (1 / inside + layers.resistance),
            links);
    balance.setGain(last, flux);
  }

  /** Of the face that sees the sky. */
  public static double outermostEmissivity(Glazing glazing, List<Neighbour> neighbours) {
    return new Layers(glazing, neighbours).nodes.get(0).outerEmissivity;
  }

  /** Away from the edge. */
  public static Column centre(
      Window window, Conditions conditions, List<Neighbour> neighbours, double sunShare) {
    return new Column(window, conditions, neighbours, sunShare, Optional.empty());
  }

  /**
   * At the edge, where the spacers join the panes, and the frame keeps off the sun, a heater and
   * its air.
   */
  public static Column edge(
      Window window,
      Conditions conditions,
      List<Neighbour> neighbours,
      List<GapConductance> spacers) {
    return new Column(
        window,
        conditions,
        neighbours.stream().filter(Neighbour.Standing.class::isInstance).toList(),
        0,
        Optional.of(spacers));
  }

  private static GapConductance link(
      Layers.Node outer, Layers.Node inner, boolean inRoom, double height, Conditions conditions) {
    if (inner.open.isPresent()) {
      Spacing air = inner.open.get();
      if (conditions.isTilted()) {
        if (air.opening() > 0) {
          throw new CalculationException(StressErrorText.OPENINGS_ON_TILTED_GLASS.of());
        }
        return GapConductance.stillAir(
            air.distance(), outer.innerEmissivity, inner.outerEmissivity, conditions.tilt());
      }
      return new OpenGap(
          new VentilatedGap(air.distance(), height, air.opening(), air.opening()),
          outer.innerEmissivity,
          inner.outerEmissivity,
          inRoom);
    }
    return conditions.gapConductance().isPresent()
        ? GapConductance.fixed(conditions.gapConductance().getAsDouble())
        : GapConductance.tilted(
            inner.sealed.orElseThrow(),
            outer.innerEmissivity,
            inner.outerEmissivity,
            conditions.gasModel(),
            conditions.tilt());
  }

  /**
   * Finds the steady state of a step, or goes on to it from the step before. A heater is always on.
   */
  public void moveTo(LoadCase loadCase, int step, boolean steady) {
    if (steady) {
      balance.settle(
          sunShare * loadCase.climate().irradiance(step),
          loadCase.climate().outdoor(step),
          stream.orElse(loadCase.indoor(step)));
    } else {
      ClimateSteps.move(
          balance, sunShare, loadCase, step, at -> stream.orElse(loadCase.indoor(at)));
    }
  }

  /** Of a pane of the window, in °C. */
  public double temperature(int pane) {
    return balance.temperature(first + pane);
  }

  /** The same at a share of the way from the step before. */
  public double temperature(int pane, double share) {
    return balance.temperatureWithinStep(first + pane, share);
  }

  /** The share of the irradiance on the facade that a pane absorbs here. */
  public double absorbed(int pane) {
    return sunShare * absorptances[first + pane];
  }

  /**
   * In W/(m²·K): at the outer face (0), in the gaps, and at the inner face (the number of panes).
   */
  public double coefficient(int link) {
    return balance.coefficient(first + link);
  }

  /** What a pane's face would gain at 0 °C from all that it exchanges heat with, in W/m². */
  public double supply(int pane, boolean innerFace) {
    return balance.supply(first + pane, innerFace) + (innerFace && first + pane == last ? flux : 0);
  }

  /**
   * A balance with its conductances held, by layer from outside.
   *
   * @param losses all that a layer exchanges heat through, in W/(m²·K)
   * @param gaps the part of that which leads to the next layer
   * @param firstPane the layer of the window's outer pane
   */
  public record Linear(
      double[] absorptances, double[] capacities, double[] losses, double[] gaps, int firstPane) {}

  /** At the present conductances, and in the full sun. */
  public Linear linear() {
    return new Linear(
        absorptances.clone(),
        capacities.clone(),
        IntStream.range(0, capacities.length)
            .mapToDouble(i -> balance.coefficient(i) + balance.coefficient(i + 1))
            .toArray(),
        IntStream.range(0, capacities.length - 1).mapToDouble(balance::conductance).toArray(),
        first);
  }
}
