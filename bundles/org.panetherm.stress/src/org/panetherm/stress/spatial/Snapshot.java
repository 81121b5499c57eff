package org.panetherm.stress.spatial;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.panetherm.text.Text;

/**
 * A finite-element calculation as plain data, from which another program can repeat it, and its
 * results at one moment. Heat flows through a body, whose temperatures load free plates.
 *
 * <p>All is in SI and °C. A series has one value for each step; step 0 is a steady state. The
 * arrays must not be changed.
 *
 * @param notes sentences on the model, for its reader
 * @param step the time from one step to the next
 * @param moment the step to which the results belong
 * @param freePanes stand in place of the body and its plates, where boxes cannot hold the model
 */
public record Snapshot(
    List<Text> notes,
    Duration step,
    int steps,
    int moment,
    Body body,
    List<Plate> plates,
    List<FreePane> freePanes) {
  public Snapshot {
    freePanes = List.copyOf(freePanes);
    notes = List.copyOf(notes);
    plates = List.copyOf(plates);
  }

  /** Of a heat model and its plates. */
  public Snapshot(
      List<Text> notes, Duration step, int steps, int moment, Body body, List<Plate> plates) {
    this(notes, step, steps, moment, body, plates, List.of());
  }

  /** Of plates under given temperatures, with an empty body. */
  public static Snapshot of(List<Text> notes, Duration step, int moment, List<FreePane> panes) {
    var none =
        new Body(
            new Cells(new double[3][0], new int[0][]),
            List.of(),
            new int[0],
            List.of(),
            new Flux(List.of(), new double[0], new double[0]),
            new double[0]);
    return new Snapshot(notes, step, 1, moment, none, List.of(), panes);
  }

  /** The temperature of a blend of a plate, at the snapshot's moment. */
  public double temperature(Plate plate, List<Term> blend) {
    return Term.sum(blend, body.temperatures, plate.given, moment);
  }

  /**
   * Quadrilaterals or hexahedra. Bit a of a corner's number says whether it lies at the upper end
   * of the cell's axis a.
   *
   * @param coordinates by axis and node
   * @param corners by cell and corner
   */
  public record Cells(double[][] coordinates, int[][] corners) {
    public int dimension() {
      return coordinates.length;
    }

    public int nodeCount() {
      return coordinates[0].length;
    }

    public int count() {
      return corners.length;
    }

    /** A cell's nodes anticlockwise, and those of a hexahedron's lower face first. */
    public int[] around(int cell) {
      return IntStream.range(0, corners[cell].length)
          .map(i -> corners[cell][i ^ (i >> 1 & 1)])
          .toArray();
    }
  }

  /**
   * What conducts heat. A face has one film and one flux at most, and passes no heat without them.
   *
   * @param materialOfCell indices into the materials
   * @param temperatures at the nodes
   */
  public record Body(
      Cells cells,
      List<Conductor> materials,
      int[] materialOfCell,
      List<Film> films,
      Flux sun,
      double[] temperatures) {}

  /** A material, with its heat capacity per volume. */
  public record Conductor(double conductivity, double capacity) {}

  /** The lower or upper side of a cell along one of its axes. */
  public record Side(int cell, int axis, boolean upper) {}

  /**
   * Faces that exchange heat with their surroundings, with series of the coefficient and of the
   * surroundings' temperature.
   */
  public record Film(Text name, List<Side> sides, double[] coefficient, double[] temperature) {}

  /** Faces that each absorb their share of a series of heat fluxes. */
  public record Flux(List<Side> sides, double[] shares, double[] perArea) {}

  /** A series of temperatures that the method prescribes. */
  public record Given(Text name, double[] temperature) {}

  /**
   * A share of a temperature: that of a node of the body or, if given, one of the plate's given
   * ones.
   */
  public record Term(boolean given, int index, double weight) {
    public static double sum(List<Term> blend, double[] nodal, List<Given> given, int step) {
      return blend.stream()
          .mapToDouble(
              term ->
                  term.weight
                      * (term.given ? given.get(term.index).temperature[step] : nodal[term.index]))
          .sum();
    }
  }

  /** Holds a plate along an axis, at every point whose x and y pass a test. */
  public record Hold(int axis, Predicate<double[]> where) {}

  /** The glass of a plate. */
  public record Elasticity(double modulus, double poisson, double expansion) {}

  /** The stresses of each cell, at its centre. */
  public record Stresses(double[] xx, double[] yy, double[] xy, double[] principal) {}

  /** The highest stress along the free edges, and where it is. */
  public record EdgeStress(double value, Side side, double x, double y) {}

  /**
   * A pane in plane stress.
   *
   * @param depth the z of its middle
   * @param blends by cell and corner, the terms whose sum is the temperature there
   */
  public record Plate(
      Text name,
      Cells cells,
      double depth,
      Elasticity glass,
      List<Hold> holds,
      List<Side> freeEdges,
      List<Given> given,
      List<List<List<Term>>> blends,
      Stresses stresses,
      EdgeStress edgeStress) {}

  /**
   * A pane of six-node triangles in plane stress, under given temperatures.
   *
   * @param cells each with its corners anticlockwise, then the middles of its sides
   * @param depth the z of its middle
   * @param temperatures at the nodes, as are the stresses
   * @param peaks the highest stress on the outer edge, then that on the holes if there are any
   */
  public record FreePane(
      Text name,
      double[] x,
      double[] y,
      int[][] cells,
      double depth,
      Elasticity glass,
      double[] temperatures,
      Stresses stresses,
      List<Gauge> peaks) {}

  /**
   * The stress along a free edge at one point, and how it follows from the three nodes of its side.
   *
   * @param byX the strain along the edge for each node's displacement in x, as {@code byY} in y
   * @param shares of each node's temperature
   */
  public record Gauge(
      double value, double x, double y, int[] nodes, double[] byX, double[] byY, double[] shares) {}
}
