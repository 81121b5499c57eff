package org.panetherm.report.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.report.Numbers;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.Snapshot.Term;

/**
 * A free pane in a CalculiX deck. Equations tie the temperature of each of its nodes to the heat
 * model. Where the temperature jumps, each side has a node of its own, and further equations make
 * the two move as one.
 */
public final class InpPane {
  /**
   * In m. CalculiX turns plane elements into solids, which are in plane stress only if they are
   * thin.
   */
  static final double THICKNESS = 1e-4;

  /** Each node of an eight-node element lies halfway between two corners. */
  private static final int[][] BETWEEN = {
    {0, 0}, {1, 1}, {3, 3}, {2, 2}, {0, 1}, {1, 3}, {2, 3}, {0, 2}
  };

  private record Position(double x, double y) {}

  private record Node(Position at, List<Term> temperature) {}

  public final Snapshot.Plate plate;
  public final String name;
  private final int firstNode;
  private final int firstElement;
  private final Map<Node, Integer> numbers = new LinkedHashMap<>();
  private final Map<Position, Integer> leaders = new LinkedHashMap<>();
  private final int[][] elements;

  public InpPane(Snapshot.Plate plate, int number, int firstNode, int firstElement) {
    this.plate = plate;
    this.firstNode = firstNode;
    this.firstElement = firstElement;
    name = "PANE" + number;
    elements = new int[plate.cells().count()][];
    for (int cell = 0; cell < elements.length; cell++) {
      elements[cell] = new int[BETWEEN.length];
      for (int i = 0; i < BETWEEN.length; i++) {
        Node node = node(cell, BETWEEN[i][0], BETWEEN[i][1]);
        numbers.putIfAbsent(node, nextNode());
        elements[cell][i] = numbers.get(node);
        leaders.putIfAbsent(node.at, elements[cell][i]);
      }
    }
  }

  private Node node(int cell, int one, int other) {
    double[][] at = plate.cells().coordinates();
    int[] corners = plate.cells().corners()[cell];
    List<List<Term>> blends = plate.blends().get(cell);
    List<Term> temperature =
        blends.get(one).equals(blends.get(other))
            ? blends.get(one)
            : Stream.concat(blends.get(one).stream(), blends.get(other).stream())
                .map(term -> new Term(term.given(), term.index(), term.weight() / 2))
                .toList();
    return new Node(
        new Position(
            (at[0][corners[one]] + at[0][corners[other]]) / 2,
            (at[1][corners[one]] + at[1][corners[other]]) / 2),
        temperature);
  }

  public int givenNode(int index) {
    return firstNode + index;
  }

  public int nextNode() {
    return firstNode + plate.given().size() + numbers.size();
  }

  public int nextElement() {
    return firstElement + elements.length;
  }

  public void write(Deck deck) throws IOException {
    deck.comment("");
    deck.comment(
        "Free "
            + plate.name()
            + ". Its stress depends neither on its thickness nor on Poisson's ratio. It only follows the heat model, so it conducts and stores next to nothing.");
    deck.line("*NODE, NSET=" + name);
    for (int i = 0; i < plate.given().size(); i++) {
      deck.row(givenNode(i), 0.0, 0.0, 0.0);
    }
    for (var node : numbers.entrySet()) {
      deck.row(node.getValue(), node.getKey().at.x, node.getKey().at.y, 0.0);
    }
    deck.line("*ELEMENT, TYPE=CPS8, ELSET=" + name);
    for (int cell = 0; cell < elements.length; cell++) {
      deck.element(firstElement + cell, elements[cell]);
    }
    deck.set(
        "*NSET, NSET=" + name + "EDGE",
        plate.freeEdges().stream().flatMapToInt(this::nodesOn).distinct());
    deck.set("*NSET, NSET=" + name + "PEAK", Arrays.stream(peakNodes()));
    deck.line("*MATERIAL, NAME=" + name + "\n*ELASTIC");
    deck.row(plate.glass().modulus(), plate.glass().poisson());
    deck.line("*EXPANSION");
    deck.row(plate.glass().expansion());
    deck.line("*CONDUCTIVITY\n1.e-9\n*DENSITY\n1.e-9\n*SPECIFIC HEAT\n1.");
    deck.line("*SOLID SECTION, ELSET=" + name + ", MATERIAL=" + name);
    deck.row(THICKNESS);
    equations(deck);
    deck.comment("Lines of symmetry, and supports that take no force");
    deck.line("*BOUNDARY");
    for (var leader : leaders.entrySet()) {
      for (Snapshot.Hold hold : plate.holds()) {
        if (hold.where().test(new double[] {leader.getKey().x, leader.getKey().y})) {
          deck.row(leader.getValue(), hold.axis() + 1, hold.axis() + 1);
        }
      }
    }
  }

  /** The lower end, the middle and the upper end of the side with the highest edge stress. */
  private int[] peakNodes() {
    Snapshot.Side side = plate.edgeStress().side();
    int[] nodes = nodesOn(side).toArray();
    boolean descending = side.axis() == 1 && side.upper();
    return new int[] {nodes[descending ? 1 : 0], nodes[2], nodes[descending ? 0 : 1]};
  }

  /** Our edge stress, and how the same point's follows from CalculiX's strain along the edge. */
  public void describeEdgeStress(Deck deck) throws IOException {
    Snapshot.EdgeStress edge = plate.edgeStress();
    int along = 1 - edge.side().axis();
    int[] corners = plate.cells().corners()[edge.side().cell()];
    double from = plate.cells().coordinates()[along][corners[0]];
    double length = plate.cells().coordinates()[along][corners[3]] - from;
    double t = 2 * ((along == 0 ? edge.x() : edge.y()) - from) / length - 1;
    double[] slopes = {t - 0.5, -2 * t, t + 0.5};
    double[] weights = {(1 - t) / 2, 0, (1 + t) / 2};
    double megapascals = plate.glass().modulus() / 1e6;
    deck.comment(
        "  "
            + name
            + ": "
            + Numbers.significant(edge.value() / 1e6)
            + " MPa at x = "
            + Numbers.fixed(edge.x(), 4)
            + ", y = "
            + Numbers.fixed(edge.y(), 4));
    int[] nodes = peakNodes();
    for (int i = 0; i < nodes.length; i++) {
      deck.comment(
          "    node "
              + nodes[i]
              + ": "
              + Deck.number(megapascals * 2 * slopes[i] / length)
              + " * v"
              + "xy".charAt(along)
              + " - "
              + Deck.number(megapascals * plate.glass().expansion() * weights[i])
              + " * temperature");
    }
  }

  private IntStream nodesOn(Snapshot.Side side) {
    int end = side.upper() ? 1 : 0;
    return IntStream.range(0, BETWEEN.length)
        .filter(
            i -> Arrays.stream(BETWEEN[i]).allMatch(corner -> (corner >> side.axis() & 1) == end))
        .map(i -> elements[side.cell()][i]);
  }

  private void equations(Deck deck) throws IOException {
    deck.comment(
        "Each node takes its temperature (degree of freedom 11) from others. Nodes at one place move as one (1 and 2).");
    deck.line("*EQUATION");
    for (var entry : numbers.entrySet()) {
      deck.row(entry.getKey().temperature.size() + 1);
      deck.row(entry.getValue(), 11, -1.0);
      for (Term term : entry.getKey().temperature) {
        deck.row(term.given() ? givenNode(term.index()) : term.index() + 1, 11, term.weight());
      }
      int leader = leaders.get(entry.getKey().at);
      for (int axis = 1; axis <= 2 && leader != entry.getValue(); axis++) {
        deck.row(2);
        deck.row(entry.getValue(), axis, -1.0, leader, axis, 1.0);
      }
    }
  }
}
