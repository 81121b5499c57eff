package org.panetherm.report.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.panetherm.report.Numbers;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.Snapshot.FreePane;
import org.panetherm.stress.spatial.Snapshot.Gauge;

/** A CalculiX deck of free panes of six-node triangles, under given temperatures. */
public record InpTriangles(Snapshot snapshot, Deck deck) {
  public void write(String title) throws IOException {
    deck.head(title, snapshot.notes());
    deck.comment("");
    deck.comment(
        "The edge stresses of Panetherm's plates. CalculiX's at the same point is E * (strain along the edge - alpha * T): the sum of the three lines beneath each,"
            + " with the displacements and temperatures of the set PANEnPEAK in NAME.dat. NAME.frd holds the whole fields.");
    int count = snapshot.freePanes().size();
    for (int pane = 0; pane < count; pane++) {
      describePeaks(pane);
    }
    for (int pane = 0; pane < count; pane++) {
      plate(pane);
    }
    deck.line("*INITIAL CONDITIONS, TYPE=TEMPERATURE");
    for (int pane = 0; pane < count; pane++) {
      deck.row(name(pane), 0.0);
    }
    deck.line("*STEP\n*STATIC\n*TEMPERATURE");
    for (int pane = 0; pane < count; pane++) {
      double[] temperatures = pane(pane).temperatures();
      for (int node = 0; node < temperatures.length; node++) {
        deck.row(firstNode(pane) + node, temperatures[node]);
      }
    }
    deck.line("*NODE FILE, OUTPUT=2D\nU, NT\n*EL FILE\nS");
    for (int pane = 0; pane < count; pane++) {
      deck.line("*NODE PRINT, NSET=" + name(pane) + "PEAK\nU, NT");
    }
    deck.line("*END STEP");
  }

  private FreePane pane(int pane) {
    return snapshot.freePanes().get(pane);
  }

  private static String name(int pane) {
    return "PANE" + (pane + 1);
  }

  private int firstNode(int pane) {
    return pane == 0 ? 1 : firstNode(pane - 1) + pane(pane - 1).x().length;
  }

  private int firstElement(int pane) {
    return pane == 0 ? 1 : firstElement(pane - 1) + pane(pane - 1).cells().length;
  }

  private void describePeaks(int index) throws IOException {
    FreePane pane = pane(index);
    double megapascals = pane.glass().modulus() / 1e6;
    for (Gauge peak : pane.peaks()) {
      deck.comment(
          "  "
              + name(index)
              + (peak == pane.peaks().get(0) ? ", outer edge: " : ", holes: ")
              + Numbers.significant(peak.value() / 1e6)
              + " MPa at x = "
              + Numbers.fixed(peak.x(), 4)
              + ", y = "
              + Numbers.fixed(peak.y(), 4));
      for (int i = 0; i < peak.nodes().length; i++) {
        deck.line(
            "**     node "
                + (firstNode(index) + peak.nodes()[i])
                + ": "
                + Deck.number(megapascals * peak.byX()[i])
                + " * vx + "
                + Deck.number(megapascals * peak.byY()[i])
                + " * vy - "
                + Deck.number(megapascals * pane.glass().expansion() * peak.shares()[i])
                + " * temperature");
      }
    }
  }

  private void plate(int index) throws IOException {
    FreePane pane = pane(index);
    String name = name(index);
    int first = firstNode(index);
    deck.comment("");
    deck.comment(
        "Free "
            + pane.name().english()
            + ". Its stress depends neither on its thickness nor on Poisson's ratio.");
    deck.line("*NODE, NSET=" + name);
    for (int node = 0; node < pane.x().length; node++) {
      deck.row(first + node, pane.x()[node], pane.y()[node], 0.0);
    }
    deck.line("*ELEMENT, TYPE=CPS6, ELSET=" + name);
    for (int cell = 0; cell < pane.cells().length; cell++) {
      deck.element(
          firstElement(index) + cell,
          Arrays.stream(pane.cells()[cell]).map(node -> first + node).toArray());
    }
    deck.set(
        "*NSET, NSET=" + name + "PEAK",
        pane.peaks().stream()
            .flatMapToInt(peak -> Arrays.stream(peak.nodes()))
            .map(node -> first + node));
    deck.line("*MATERIAL, NAME=" + name + "\n*ELASTIC");
    deck.row(pane.glass().modulus(), pane.glass().poisson());
    deck.line("*EXPANSION");
    deck.row(pane.glass().expansion());
    deck.line("*SOLID SECTION, ELSET=" + name + ", MATERIAL=" + name);
    deck.row(InpPane.THICKNESS);
    var fromLeft =
        IntStream.range(0, pane.x().length)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> pane.x()[node]))
            .toList();
    deck.comment("Supports that take no force");
    deck.line("*BOUNDARY");
    deck.row(first + fromLeft.get(0), 1, 2);
    deck.row(first + fromLeft.get(fromLeft.size() - 1), 2, 2);
  }
}
