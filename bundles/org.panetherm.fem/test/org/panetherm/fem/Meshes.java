package org.panetherm.fem;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.mesh.Mesh;

/** Meshes and checks for the tests. */
public final class Meshes {
  public static final Runnable GO_ON = () -> {};

  private Meshes() {}

  public static Axis even(double from, double to, int cells) {
    return new Axis(from, to).divided(cells);
  }

  /** The unit square or cube. */
  public static Grid unit(int dimension, int cells) {
    return new Grid(Collections.nCopies(dimension, even(0, 1, cells)).toArray(Axis[]::new));
  }

  /** Moves the nodes of a unit grid by up to a fifth of a cell, but none off the boundary. */
  public static Mesh distorted(Grid unit, long seed) {
    var random = new Random(seed);
    double reach = unit.axis(0).width(0) / 5;
    double[][] moved =
        Arrays.stream(unit.mesh().coordinates())
            .map(
                axis ->
                    Arrays.stream(axis)
                        .map(x -> x == 0 || x == 1 ? x : x + random.nextDouble(-reach, reach))
                        .toArray())
            .toArray(double[][]::new);
    return new Mesh(moved, unit.mesh().cells());
  }

  /** A function of x and y at the nodes. */
  public static double[] nodal(Mesh mesh, DoubleBinaryOperator function) {
    double[][] at = mesh.coordinates();
    return IntStream.range(0, mesh.nodeCount())
        .mapToDouble(node -> function.applyAsDouble(at[0][node], at[1][node]))
        .toArray();
  }

  public static List<Face> side(Grid grid, int axis, boolean upper) {
    return grid.boundary().stream()
        .filter(face -> face.axis() == axis && face.upper() == upper)
        .toList();
  }
}
