package org.panetherm.fem.heat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.sparse.SparseMatrix;

/**
 * Assembles the matrices and loads of heat conduction on a mesh of linear elements, in SI units.
 */
public final class Conduction {
  private final Mesh mesh;
  private final SparseMatrix pattern;

  public Conduction(Mesh mesh) {
    this.mesh = mesh;
    pattern = SparseMatrix.coupling(mesh.nodeCount(), mesh.cells());
  }

  /** From each cell's conductivity. */
  public SparseMatrix conductance(IntToDoubleFunction conductivity) {
    var element = new LinearElement(mesh, mesh.dimension());
    SparseMatrix matrix = pattern.blank();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      matrix.add(
          mesh.nodes(cell), conductivity.applyAsDouble(cell), element.stiffness(mesh.nodes(cell)));
    }
    return matrix;
  }

  /** From each cell's heat capacity per volume. */
  public SparseMatrix capacity(IntToDoubleFunction perVolume) {
    var element = new LinearElement(mesh, mesh.dimension());
    SparseMatrix matrix = pattern.blank();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      matrix.add(mesh.nodes(cell), perVolume.applyAsDouble(cell), element.mass(mesh.nodes(cell)));
    }
    return matrix;
  }

  /**
   * From each face's heat transfer coefficient. Its load is the {@link #flux} of coefficient times
   * air temperature.
   */
  public SparseMatrix exchange(List<Face> faces, ToDoubleFunction<Face> coefficient) {
    var element = new LinearElement(mesh, mesh.dimension() - 1);
    List<Face> active =
        faces.stream().filter(face -> coefficient.applyAsDouble(face) != 0).toList();
    int[][] nodes = active.stream().map(mesh::nodes).toArray(int[][]::new);
    SparseMatrix matrix = SparseMatrix.coupling(mesh.nodeCount(), nodes);
    for (int i = 0; i < nodes.length; i++) {
      matrix.add(nodes[i], coefficient.applyAsDouble(active.get(i)), element.mass(nodes[i]));
    }
    return matrix;
  }

  /** The load of a heat flux into each face. */
  public double[] flux(List<Face> faces, ToDoubleFunction<Face> perArea) {
    var element = new LinearElement(mesh, mesh.dimension() - 1);
    double[] load = new double[mesh.nodeCount()];
    for (Face face : faces) {
      spread(perArea.applyAsDouble(face), element, mesh.nodes(face), load);
    }
    return load;
  }

  /** The load of heat that arises in each cell. */
  public double[] source(IntToDoubleFunction perVolume) {
    var element = new LinearElement(mesh, mesh.dimension());
    double[] load = new double[mesh.nodeCount()];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      spread(perVolume.applyAsDouble(cell), element, mesh.nodes(cell), load);
    }
    return load;
  }

  private static void spread(double density, LinearElement element, int[] nodes, double[] load) {
    if (density == 0) {
      return;
    }
    double[] mass = element.mass(nodes);
    for (int i = 0; i < mass.length; i++) {
      load[nodes[i / nodes.length]] += density * mass[i];
    }
  }
}
