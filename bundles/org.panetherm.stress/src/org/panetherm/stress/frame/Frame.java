package org.panetherm.stress.frame;

import java.util.List;
import org.panetherm.glazing.Figures;
import org.panetherm.glazing.Material;

/**
 * A frame's profile, which fits itself to the thickness of a unit, and the share of the sun that
 * its outward faces absorb.
 */
public record Frame(String name, double absorptance, List<Piece> pieces) {
  /** A polygon of one material. */
  public record Piece(Material material, List<Corner> outline) {}

  /**
   * In m: u runs inward from the glass edge, and z towards the room from the outer or the inner
   * glass face.
   */
  public record Corner(double u, double z, boolean fromInnerFace) {}

  public Frame {
    Figures.requireShare(absorptance, "The absorptance of a frame");
    pieces = List.copyOf(pieces);
  }
}
