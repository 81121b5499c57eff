package org.panetherm.stress.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.glazing.Material;
import org.panetherm.stress.frame.Frame.Corner;
import org.panetherm.stress.frame.Frame.Piece;
import org.panetherm.stress.frame.Frame.Substance;

/** Frames for tests, in mm. */
final class Pieces {
  static final Substance WOOD = solid("wood", 0.13);
  static final Substance RUBBER = solid("rubber", 0.25);

  private Pieces() {}

  static Substance solid(String name, double conductivity) {
    return new Substance.Solid(new Material(name, conductivity, 1000, 1000));
  }

  /** From u and z of each corner in turn, all from the outer face. */
  static Piece polygon(Substance substance, double... places) {
    return new Piece(
        substance,
        IntStream.range(0, places.length / 2)
            .mapToObj(i -> new Corner(places[2 * i] / 1000, places[2 * i + 1] / 1000, false))
            .toList());
  }

  static Piece box(Substance substance, double u0, double u1, double z0, double z1) {
    return polygon(substance, u0, z0, u1, z0, u1, z1, u0, z1);
  }

  /** With z0 from the outer face and z1 from the inner one. */
  static Piece across(Substance substance, double u0, double u1, double z0, double z1) {
    return new Piece(
        substance,
        List.of(
            new Corner(u0 / 1000, z0 / 1000, false),
            new Corner(u1 / 1000, z0 / 1000, false),
            new Corner(u1 / 1000, z1 / 1000, true),
            new Corner(u0 / 1000, z1 / 1000, true)));
  }

  static Frame frame(Piece... pieces) {
    return new Frame("Test", 0.2, List.of(pieces));
  }

  /** A wooden frame for a unit of 44 mm, with further pieces from index 4 on. */
  static Frame timber(Piece... more) {
    List<Piece> pieces =
        new ArrayList<>(
            List.of(
                across(WOOD, -95, 15, -20, 20),
                across(Substance.Cavity.STILL, -5, 15, -4, 4),
                box(RUBBER, 0, 15, -4, 0),
                box(RUBBER, 0, 15, 44, 48)));
    pieces.addAll(List.of(more));
    return new Frame("Test", 0.2, pieces);
  }
}
