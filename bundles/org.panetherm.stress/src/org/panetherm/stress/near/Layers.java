package org.panetherm.stress.near;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Gap;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.glazing.optics.OpticalStack;
import org.panetherm.glazing.optics.Weighting;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.near.Neighbour.Side;

/**
 * Lines up the panes of a window and what stands near them in one region, from outside to inside.
 */
final class Layers {
  /** What has one temperature: a pane or a sheet, with all that touches it. */
  static final class Node {
    final List<OpticalLayer> optics = new ArrayList<>();

    /** In J/(m²·K). */
    double capacity;

    double outerEmissivity;
    double innerEmissivity;

    /** What lies before it: the gas of a unit, or open air. The first node has neither. */
    Optional<Gap> sealed = Optional.empty();

    Optional<Spacing> open = Optional.empty();
  }

  final List<Node> nodes = new ArrayList<>();

  /** The node of the window's outer pane. */
  final int first;

  /** Behind the last node, in m²·K/W. */
  double resistance;

  private final boolean needsOptics;

  Layers(Glazing glazing, List<Neighbour> neighbours) {
    needsOptics =
        neighbours.stream()
            .anyMatch(one -> one instanceof Neighbour.Film || one instanceof Neighbour.Standing);
    nodes.addAll(nodes(glazing));
    for (Neighbour neighbour : neighbours) {
      if (neighbour instanceof Neighbour.Film film) {
        coat(film);
      }
    }
    stand(neighbours, Side.OUTSIDE);
    first = nodes.size() - glazing.panes().size();
    stand(neighbours, Side.INSIDE);
  }

  /** The share of the sun that each node absorbs. */
  double[] absorptances(Glazing glazing) {
    if (!needsOptics) {
      return IntStream.range(0, nodes.size()).mapToDouble(glazing::absorptance).toArray();
    }
    Iterator<Double> shares =
        new OpticalStack(nodes.stream().flatMap(node -> node.optics.stream()).toList())
            .solve(Weighting.SOLAR)
            .absorptances()
            .iterator();
    double[] absorbed = new double[nodes.size()];
    for (int i = 0; i < absorbed.length; i++) {
      for (int k = 0; k < nodes.get(i).optics.size(); k++) {
        absorbed[i] += shares.next();
      }
    }
    return absorbed;
  }

  private List<Node> nodes(Glazing glazing) {
    if (needsOptics && glazing.optics().isEmpty()) {
      throw new CalculationException(StressErrorText.NEIGHBOUR_NEEDS_OPTICS.of());
    }
    List<Node> made = new ArrayList<>();
    for (Pane pane : glazing.panes()) {
      var node = new Node();
      pane.optics().ifPresent(node.optics::add);
      node.capacity = pane.heatCapacityPerArea();
      node.outerEmissivity = pane.outerEmissivity();
      node.innerEmissivity = pane.innerEmissivity();
      node.sealed =
          made.isEmpty() ? Optional.empty() : Optional.of(glazing.gaps().get(made.size() - 1));
      made.add(node);
    }
    return made;
  }

  private void coat(Neighbour.Film film) {
    if (film.face() < 1 || film.face() > 2 * nodes.size()) {
      throw new CalculationException(StressErrorText.NO_SUCH_FACE.of(film.face(), film.text()));
    }
    touch(
        nodes.get((film.face() - 1) / 2),
        film.face() % 2 == 1 ? Side.OUTSIDE : Side.INSIDE,
        film.optics(),
        film.emissivity());
  }

  private static void touch(Node node, Side side, OpticalLayer optics, OptionalDouble emissivity) {
    if (side == Side.OUTSIDE) {
      node.optics.add(0, optics);
      node.outerEmissivity = emissivity.orElse(node.outerEmissivity);
    } else {
      node.optics.add(optics);
      node.innerEmissivity = emissivity.orElse(node.innerEmissivity);
    }
  }

  /** Adds what stands on one side, from the glass away. */
  private void stand(List<Neighbour> neighbours, Side side) {
    double reached = 0;
    double nearerOpening = 0;
    for (Neighbour.Standing one :
        neighbours.stream()
            .filter(Neighbour.Standing.class::isInstance)
            .map(Neighbour.Standing.class::cast)
            .filter(standing -> standing.side() == side)
            .sorted(Comparator.comparingDouble(standing -> standing.spacing().distance()))
            .toList()) {
      double width = one.spacing().distance() - reached;
      if (resistance > 0 || width < -1e-9 || width < 1e-9 && one instanceof Neighbour.Leaf) {
        throw new CalculationException(StressErrorText.NEIGHBOURS_COLLIDE.of(one.text()));
      }
      if (one.spacing().opening() < nearerOpening) {
        throw new CalculationException(StressErrorText.OPENINGS_SHUT_OFF.of(one.text()));
      }
      nearerOpening = one.spacing().opening();
      if (one instanceof Neighbour.Sheet sheet) {
        var node = new Node();
        node.outerEmissivity = sheet.emissivity();
        node.innerEmissivity = sheet.emissivity();
        if (width > 1e-9) {
          add(List.of(node), side, width, sheet.spacing());
        }
        touch(
            nodes.get(side == Side.OUTSIDE ? 0 : nodes.size() - 1),
            side,
            sheet.optics(),
            OptionalDouble.of(sheet.emissivity()));
        resistance = sheet.resistance();
        reached += width;
      } else {
        Glazing leaf = ((Neighbour.Leaf) one).glazing();
        add(nodes(leaf), side, width, one.spacing());
        reached += width + leaf.thickness();
      }
    }
  }

  private void add(List<Node> added, Side side, double width, Spacing spacing) {
    (side == Side.OUTSIDE ? nodes : added).get(0).open =
        Optional.of(new Spacing(width, Math.min(width, spacing.opening())));
    nodes.addAll(side == Side.OUTSIDE ? 0 : nodes.size(), added);
  }
}
