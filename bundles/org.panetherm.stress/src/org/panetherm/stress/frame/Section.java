package org.panetherm.stress.frame;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Spacer;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/**
 * A glazing in its frame, cut across an edge. In m: u runs inward from the glass edge, and z from
 * the outer glass face towards the room.
 */
public final class Section {
  /** Why a section cannot be calculated, with the index of the piece to blame, or -1. */
  public record Fault(int piece, String message) {}

  private final Glazing glazing;
  private final Frame frame;
  private final List<Polygon> outlines;

  public Section(Glazing glazing, Frame frame) {
    this.glazing = glazing;
    this.frame = frame;
    outlines =
        frame.pieces().stream()
            .map(
                piece ->
                    new Polygon(
                        piece.outline().stream()
                            .map(
                                corner ->
                                    new Point(
                                        corner.u(),
                                        corner.z()
                                            + (corner.fromInnerFace() ? glazing.thickness() : 0)))
                            .toList()))
            .toList();
  }

  public List<Fault> faults() {
    return List.of();
  }

  public Glazing glazing() {
    return glazing;
  }

  public double frameAbsorptance() {
    return frame.absorptance();
  }

  /** The z of a pane's outer face. */
  public double front(int pane) {
    return pane == 0 ? 0 : back(pane - 1) + glazing.gaps().get(pane - 1).width();
  }

  /** The z of a pane's inner face. */
  public double back(int pane) {
    return front(pane) + glazing.panes().get(pane).thickness();
  }

  /** Up to which u the frame keeps the sun off the glass. */
  public double cover() {
    return corners().filter(corner -> corner.y() < 0).mapToDouble(Point::x).reduce(0, Math::max);
  }

  /** Up to which u the edge seal reaches. */
  public double seal() {
    return glazing.gaps().isEmpty() ? 0 : spacer().sealantDepth() + spacer().height();
  }

  /** Every u at which the filling changes, ascending. The first is the wall. */
  public double[] uLines() {
    DoubleStream seal =
        glazing.gaps().isEmpty()
            ? DoubleStream.of(0)
            : DoubleStream.of(0, spacer().sealantDepth(), seal());
    return DoubleStream.concat(seal, corners().mapToDouble(Point::x)).sorted().distinct().toArray();
  }

  /** Every z at which the filling changes, ascending. */
  public double[] zLines() {
    DoubleStream faces =
        IntStream.range(0, glazing.panes().size())
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(front(i), back(i)));
    return DoubleStream.concat(faces, corners().mapToDouble(Point::y))
        .sorted()
        .distinct()
        .toArray();
  }

  /** What fills a box of a mesh that holds all the lines. */
  public Filling in(double u0, double z0, double u1, double z1) {
    double u = (u0 + u1) / 2;
    double z = (z0 + z1) / 2;
    if (u > 0 && z > 0 && z < glazing.thickness()) {
      return inGlazing(u, z);
    }
    for (int i = outlines.size() - 1; i >= 0; i--) {
      if (outlines.get(i).contains(u, z)) {
        return frame.pieces().get(i).substance() instanceof Frame.Substance.Solid solid
            ? Filling.Solid.of(solid.material())
            : new Filling.Solid(0.025, 1.23 * 1008);
      }
    }
    return z < glazing.thickness() / 2 ? Filling.Around.OUTDOOR : Filling.Around.ROOM;
  }

  private Filling inGlazing(double u, double z) {
    int pane = glazing.panes().size() - 1;
    while (z < front(pane)) {
      pane--;
    }
    if (z < back(pane)) {
      // A laminate counts as glass of its whole thickness: Thermobruch report, 16.5.2.
      Pane glass = glazing.panes().get(pane);
      double conductivity =
          glass.plies().stream()
              .mapToDouble(ply -> ply.material().conductivity())
              .min()
              .orElseThrow();
      return new Filling.Solid(conductivity, glass.heatCapacityPerArea() / glass.thickness());
    }
    if (u < spacer().sealantDepth()) {
      return Filling.Solid.of(spacer().sealant());
    }
    return u < seal()
        ? new Filling.Solid(spacer().conductivity(), spacer().density() * spacer().heatCapacity())
        : new Filling.GapGas(pane);
  }

  private Spacer spacer() {
    return glazing
        .spacer()
        .orElseThrow(
            () ->
                new CalculationException(
                    "A glazing with a gap needs a spacer for a stress check."));
  }

  private Stream<Point> corners() {
    return outlines.stream().flatMap(outline -> outline.corners().stream());
  }
}
