package org.panetherm.stress.spatial.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grading;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.stress.frame.Filling;
import org.panetherm.stress.frame.Section;

/**
 * A window's section from the wall to a cut just past the sight line, on a plane mesh, with the
 * boundary conditions of the Thermobruch report, 16.11.1. Faces of the glass count from 0, the
 * outer one of each pane first.
 */
final class RimSection {
  final Section section;
  final Grid grid;
  private final Conduction conduction;
  private final double[] links;
  private final List<Face> outdoor = new ArrayList<>();
  private final List<Face> room = new ArrayList<>();
  private final List<Face> sunlitFrame = new ArrayList<>();
  private final List<List<Face>> glass = new ArrayList<>();
  private final List<List<Face>> cuts = new ArrayList<>();
  private final Filling[][] fillings;

  /**
   * Meshes a section.
   *
   * @param links in W/(m²·K): of the frame outside, of each link of the glass from outside to
   *     inside, and of the frame inside
   * @param scale of the cells, 1 for the usual ones
   */
  RimSection(Section section, double cut, double[] links, double scale) {
    this.section = section;
    this.links = links;
    int panes = section.glazing().panes().size();
    double[] uLines = section.uLines();
    double[] zLines = section.zLines();
    var across = new Grading(uLines[0], cut, 1.4, 0.015 * scale);
    var through = new Grading(zLines[0], zLines[zLines.length - 1], 1.4, 0.015 * scale);
    Arrays.stream(uLines).forEach(across::through);
    Arrays.stream(zLines).forEach(through::through);
    DoubleStream.of(0, section.seal(), section.cover())
        .forEach(u -> across.refine(u, 0.0012 * scale));
    for (int pane = 0; pane < panes; pane++) {
      through
          .refine(section.front(pane), 0.0015 * scale)
          .refine(section.back(pane), 0.0015 * scale);
      glass.addAll(List.of(new ArrayList<>(), new ArrayList<>()));
      cuts.add(new ArrayList<>());
    }
    Axis u = across.axis();
    Axis z = through.axis();
    fillings = new Filling[u.cells()][z.cells()];
    for (int i = 0; i < u.cells(); i++) {
      for (int k = 0; k < z.cells(); k++) {
        fillings[i][k] = section.in(u.line(i), z.line(k), u.line(i + 1), z.line(k + 1));
      }
    }
    grid = new Grid(box -> fillings[box[0]][box[1]] instanceof Filling.Solid, u, z);
    conduction = new Conduction(grid.mesh());
    grid.boundary().forEach(this::classify);
  }

  private void classify(Face face) {
    int i = grid.index(face.cell(), 0);
    int k = grid.index(face.cell(), 1);
    double u = grid.centre(face.cell(), 0);
    double z = grid.centre(face.cell(), 1);
    int pane = u > 0 ? paneAt(z) : -1;
    if (face.axis() == 1 && pane >= 0) {
      glass.get(2 * pane + (face.upper() ? 1 : 0)).add(face);
    } else if (face.axis() == 0 && face.upper() && i == fillings.length - 1) {
      cuts.get(pane).add(face);
    } else {
      Filling beyond = beyond(face, i, k);
      if (beyond == Filling.Around.OUTDOOR) {
        outdoor.add(face);
      } else if (beyond == Filling.Around.ROOM) {
        room.add(face);
      }
    }
    if (face.axis() == 1
        && !face.upper()
        && u < section.cover()
        && Arrays.stream(fillings[i], 0, k).noneMatch(Filling.Solid.class::isInstance)) {
      sunlitFrame.add(face);
    }
  }

  private int paneAt(double z) {
    return IntStream.range(0, cuts.size())
        .filter(pane -> z > section.front(pane) && z < section.back(pane))
        .findFirst()
        .orElse(-1);
  }

  private Filling beyond(Face face, int i, int k) {
    int step = face.upper() ? 1 : -1;
    if (face.axis() == 0) {
      return i + step >= 0
          ? fillings[i + step][k]
          : section.isFree() ? Filling.Around.OUTDOOR : Filling.Around.WALL;
    }
    return k + step < 0
        ? Filling.Around.OUTDOOR
        : k + step == fillings[i].length ? Filling.Around.ROOM : fillings[i][k + step];
  }

  private Filling.Solid solid(int cell) {
    return (Filling.Solid) fillings[grid.index(cell, 0)][grid.index(cell, 1)];
  }

  /** Of a face of the glass. */
  double coefficient(int face) {
    return links[1 + (face + 1) / 2];
  }

  /** The equations, with every part weighted by 1, or else by its u. */
  Equations equations(boolean byDepth) {
    IntToDoubleFunction weight = cell -> byDepth ? grid.centre(cell, 0) : 1;
    ToDoubleFunction<Face> area =
        face -> weight.applyAsDouble(face.cell()) * solid(face.cell()).surface();
    ToDoubleFunction<Face> outside = face -> links[0] * area.applyAsDouble(face);
    ToDoubleFunction<Face> inside = face -> links[links.length - 1] * area.applyAsDouble(face);
    SparseMatrix conductance =
        conduction.conductance(cell -> weight.applyAsDouble(cell) * solid(cell).conductivity());
    conductance.add(1, conduction.exchange(outdoor, outside));
    conductance.add(1, conduction.exchange(room, inside));
    List<double[]> loads = new ArrayList<>();

    for (int face = 0; face < glass.size(); face++) {
      conductance.add(coefficient(face), conduction.exchange(glass.get(face), area));
      loads.add(conduction.flux(glass.get(face), area));
    }
    for (int pane = 0; pane < cuts.size(); pane++) {
      loads.add(
          conduction.flux(
              glass.get(2 * pane),
              face ->
                  grid.centre(face.cell(), 0) < section.cover() ? 0 : area.applyAsDouble(face)));
    }
    loads.add(conduction.flux(outdoor, outside));
    loads.add(conduction.flux(room, inside));
    loads.add(
        conduction.flux(
            sunlitFrame, face -> weight.applyAsDouble(face.cell()) * section.frameAbsorptance()));
    return new Equations(
        conductance,
        conduction.capacity(cell -> weight.applyAsDouble(cell) * solid(cell).capacity()),
        loads);
  }

  /**
   * For each metre of the edge, with the loads on each face of the glass, of the sun on each pane,
   * and of the outdoor air, the room and the sun on the frame.
   */
  record Equations(SparseMatrix conductance, SparseMatrix capacity, List<double[]> loads) {}

  /** What conducts along the edge. */
  SparseMatrix along() {
    return conduction.capacity(cell -> solid(cell).conductivity());
  }

  /** The weights of the nodes in a pane's mean temperature at the cut. */
  double[] meanAtCut(int pane) {
    return conduction.flux(cuts.get(pane), face -> 1 / (section.back(pane) - section.front(pane)));
  }
}
