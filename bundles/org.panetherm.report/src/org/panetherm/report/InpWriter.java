package org.panetherm.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.report.export.Deck;
import org.panetherm.report.export.InpPane;
import org.panetherm.report.export.InpTriangles;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.Snapshot.Side;

/**
 * Writes a snapshot as a CalculiX deck that repeats its calculation. The results appear in comments
 * only.
 */
public final class InpWriter {
  /** CalculiX's numbers of the faces, by axis and end. */
  private static final int[][] QUADRILATERAL_FACES = {{4, 2}, {1, 3}};

  private static final int[][] HEXAHEDRON_FACES = {{6, 4}, {3, 5}, {1, 2}};
  private static final int PROBES = 9;

  private final Snapshot snapshot;
  private final Snapshot.Body body;
  private final Deck deck;
  private final List<InpPane> panes = new ArrayList<>();

  private InpWriter(Snapshot snapshot, boolean withStress, Writer out) {
    this.snapshot = snapshot;
    body = snapshot.body();
    deck = new Deck(out);
    int node = body.cells().nodeCount() + 1;
    int element = body.cells().count() + 1;
    for (int i = 0; withStress && i < snapshot.plates().size(); i++) {
      var pane = new InpPane(snapshot.plates().get(i), i + 1, node, element);
      panes.add(pane);
      node = pane.nextNode();
      element = pane.nextElement();
    }
  }

  /** Without stress, the deck holds the heat model alone. */
  public static void write(String title, Snapshot snapshot, boolean withStress, Writer out)
      throws IOException {
    if (!snapshot.freePanes().isEmpty()) {
      if (!withStress) {
        throw new IllegalArgumentException("this snapshot has no heat model");
      }
      new InpTriangles(snapshot, new Deck(out)).write(title);
      return;
    }
    var writer = new InpWriter(snapshot, withStress, out);
    writer.introduction(title);
    writer.heatModel();
    for (InpPane pane : writer.panes) {
      pane.write(writer.deck);
    }
    writer.steps();
  }

  private boolean isTransient() {
    return snapshot.steps() > 1;
  }

  /** The steady state takes the first step's length of CalculiX's total time. */
  private double time(int step) {
    return (step + 1) * (snapshot.step().toMillis() / 1000.0);
  }

  private void introduction(String title) throws IOException {
    deck.head(title, snapshot.notes());
    if (isTransient()) {
      deck.comment(
          "A steady state starts the run, and "
              + (snapshot.steps() - 1)
              + " implicit steps of "
              + snapshot.step().toSeconds()
              + " s follow. All results below belong to the total time "
              + Numbers.compact(time(snapshot.moment()))
              + " s. Other panes may peak at other times.");
      deck.comment(
          "Panetherm's steps are of second order, and CalculiX's of first. So CalculiX lags where the load changes fast, by up to 2 % of the stress."
              + " To close that gap, divide the first number under each transient *HEAT TRANSFER, and multiply its INC.");
    }
    deck.comment("");
    deck.comment(
        "Panetherm's temperatures, from the coldest node to the warmest. Compare them with the set PROBES in NAME.dat.");
    for (int node : probes()) {
      deck.comment("  node " + (node + 1) + ": " + Numbers.fixed(body.temperatures()[node], 3));
    }
    if (!panes.isEmpty()) {
      deck.comment(
          "The edge stresses of Panetherm's plates. CalculiX's at the same point is E * (strain along the edge - alpha * T): the sum of the three lines beneath each,"
              + " with the displacements and temperatures of the set PANEnPEAK in NAME.dat. NAME.frd holds the whole fields. Its stresses on the set PANEnEDGE are extrapolated to the nodes,"
              + " so at a sharp peak on a coarse mesh they differ by a few per cent.");
    }
    if (panes.stream().anyMatch(pane -> !pane.plate.given().isEmpty())) {
      deck.comment(
          "Panetherm's pane elements have nine nodes, these have eight. Right beside a step between zones, expect a difference of 1 to 2 %.");
    }
    for (InpPane pane : panes) {
      pane.describeEdgeStress(deck);
    }
  }

  private int[] probes() {
    List<Integer> sorted =
        IntStream.range(0, body.cells().nodeCount())
            .boxed()
            .sorted(Comparator.comparingDouble(node -> body.temperatures()[node]))
            .toList();
    return IntStream.range(0, PROBES)
        .map(i -> sorted.get(i * (sorted.size() - 1) / (PROBES - 1)))
        .toArray();
  }

  private void heatModel() throws IOException {
    Snapshot.Cells cells = body.cells();
    double[][] at = cells.coordinates();
    deck.comment("");
    deck.comment(
        "The heat model: "
            + cells.nodeCount()
            + " nodes. It is held still and does not expand, so its stiffness plays no part. Each density stands for density times specific heat.");
    deck.line("*NODE, NSET=HEAT");
    for (int node = 0; node < cells.nodeCount(); node++) {
      deck.row(node + 1, at[0][node], at[1][node], at.length == 2 ? 0.0 : at[2][node]);
    }
    deck.set("*NSET, NSET=PROBES", Arrays.stream(probes()).map(node -> node + 1));
    for (int i = 0; i < body.materials().size(); i++) {
      String name = "SOLID" + (i + 1);
      deck.line("*ELEMENT, TYPE=" + (at.length == 2 ? "CPE4" : "C3D8") + ", ELSET=" + name);
      for (int cell = 0; cell < cells.count(); cell++) {
        if (body.materialOfCell()[cell] == i) {
          deck.element(cell + 1, Arrays.stream(cells.around(cell)).map(node -> node + 1).toArray());
        }
      }
      deck.line("*MATERIAL, NAME=" + name + "\n*CONDUCTIVITY");
      deck.row(body.materials().get(i).conductivity());
      deck.line("*DENSITY");
      deck.row(body.materials().get(i).capacity());
      deck.line(
          "*SPECIFIC HEAT\n1.\n*ELASTIC\n1., 0.\n*SOLID SECTION, ELSET="
              + name
              + ", MATERIAL="
              + name
              + (at.length == 2 ? "\n1." : ""));
    }
    if (!panes.isEmpty()) {
      deck.line("*BOUNDARY\nHEAT, 1, " + at.length);
    }
  }

  private void steps() throws IOException {
    deck.line("*INITIAL CONDITIONS, TYPE=TEMPERATURE\nHEAT, 0.");
    for (InpPane pane : panes) {
      deck.row(pane.name, 0.0);
    }
    if (isTransient()) {
      amplitudes();
    }
    // A step ends before the moment and at it, so that results are written only once.
    int done = -1;
    for (int last : new int[] {0, snapshot.moment() - 1, snapshot.moment(), snapshot.steps() - 1}) {
      if (last > done) {
        step(done, last);
        if (last == snapshot.moment() && !panes.isEmpty()) {
          stressStep();
        }
        done = last;
      }
    }
  }

  private void step(int done, int last) throws IOException {
    deck.line("*STEP, INC=" + (snapshot.steps() + 1));
    deck.line("*HEAT TRANSFER" + (last == 0 ? ", STEADY STATE" : "") + ", DIRECT");
    deck.row(time(0), time(last) - time(done));
    if (last == 0) {
      loads();
    }
    if (last == snapshot.moment()) {
      deck.line("*NODE PRINT, NSET=PROBES\nNT\n*NODE FILE, OUTPUT=2D\nNT");
    } else if (done == snapshot.moment()) {
      deck.comment("The rest of the run. A frequency of 1 writes the temperatures of each step.");
      deck.line("*NODE PRINT, NSET=PROBES, FREQUENCY=0\nNT\n*NODE FILE, FREQUENCY=0\nNT");
    }
    deck.line("*END STEP");
  }

  /**
   * A step of its own, because CalculiX's transient coupled steps are dynamic, and miss the static
   * stress.
   */
  private void stressStep() throws IOException {
    deck.comment("The stress under the temperatures just found");
    deck.line(
        "*STEP\n*STATIC\n0.001, 0.001, 0.001, 0.001\n*NODE FILE, OUTPUT=2D\nU, NT\n*EL FILE\nS");
    for (InpPane pane : panes) {
      deck.line("*NODE PRINT, NSET=" + pane.name + "PEAK\nU, NT");
    }
    deck.line("*END STEP");
  }

  private void amplitudes() throws IOException {
    deck.comment(
        "The course of the sun, of each film's surroundings (T) and coefficient (H), and of given temperatures");
    amplitude("SUN", body.sun().perArea());
    for (int i = 0; i < body.films().size(); i++) {
      amplitude("T" + (i + 1), body.films().get(i).temperature());
      amplitude("H" + (i + 1), body.films().get(i).coefficient());
    }
    for (InpPane pane : panes) {
      for (int i = 0; i < pane.plate.given().size(); i++) {
        amplitude("GIVEN" + pane.givenNode(i), pane.plate.given().get(i).temperature());
      }
    }
  }

  private void amplitude(String name, double[] series) throws IOException {
    deck.line("*AMPLITUDE, NAME=" + name + ", TIME=TOTAL TIME");
    for (int step = 0; step < series.length; step++) {
      deck.row(time(step), series[step]);
    }
  }

  private void loads() throws IOException {
    for (int i = 0; i < body.films().size(); i++) {
      Snapshot.Film film = body.films().get(i);
      deck.comment("Film: " + film.name());
      deck.line("*FILM" + following("AMPLITUDE=T" + (i + 1) + ", FILM AMPLITUDE=H" + (i + 1)));
      for (Side side : film.sides()) {
        deck.row(
            side.cell() + 1, "F" + face(side), size(film.temperature()), size(film.coefficient()));
      }
    }
    Snapshot.Flux sun = body.sun();
    deck.comment("Absorbed sun");
    deck.line("*DFLUX" + following("AMPLITUDE=SUN"));
    for (int i = 0; i < sun.sides().size(); i++) {
      deck.row(
          sun.sides().get(i).cell() + 1,
          "S" + face(sun.sides().get(i)),
          sun.shares()[i] * size(sun.perArea()));
    }
    for (InpPane pane : panes) {
      for (int i = 0; i < pane.plate.given().size(); i++) {
        deck.comment("Given for " + pane.plate.name() + ": " + pane.plate.given().get(i).name());
        deck.line("*BOUNDARY" + following("AMPLITUDE=GIVEN" + pane.givenNode(i)));
        deck.row(pane.givenNode(i), 11, 11, size(pane.plate.given().get(i).temperature()));
      }
    }
  }

  private String following(String amplitudes) {
    return isTransient() ? ", " + amplitudes : "";
  }

  /** Over time, the amplitude holds the values. */
  private double size(double[] series) {
    return isTransient() ? 1 : series[0];
  }

  private int face(Side side) {
    return (body.cells().dimension() == 2 ? QUADRILATERAL_FACES : HEXAHEDRON_FACES)
        [side.axis()][side.upper() ? 1 : 0];
  }
}
