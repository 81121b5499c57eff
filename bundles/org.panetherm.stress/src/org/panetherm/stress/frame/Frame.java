package org.panetherm.stress.frame;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/**
 * A frame's profile, which fits itself to the thickness of a unit, and the share of the sun that
 * its outward faces absorb.
 */
public record Frame(String name, double absorptance, List<Piece> pieces) {
  /** None at all: the edge of the glass is in the outdoor air. */
  public static final Frame FREE_EDGE = new Frame("free", 0, List.of());

  /** What a piece consists of. */
  public sealed interface Substance {
    /** A material. */
    record Solid(Material material) implements Substance {}

    /** Air: at rest, or as the unventilated or slightly ventilated cavity of EN ISO 10077-2. */
    enum Cavity implements Substance {
      STILL,
      UNVENTILATED,
      VENTILATED
    }
  }

  /** A polygon. A cavity cuts into the pieces before it, and a solid may lie in such a cavity. */
  public record Piece(Substance substance, List<Corner> outline) {
    public Piece {
      outline = List.copyOf(outline);
    }

    /** The outline around a unit of a thickness, with u as x and z as y. */
    public Polygon around(double thickness) {
      List<Point> points = new ArrayList<>();
      for (Corner corner : outline) {
        double z = corner.z() + (corner.fromInnerFace() ? thickness : 0);
        points.add(new Point(Section.rounded(corner.u()), Section.rounded(z)));
      }
      return new Polygon(points);
    }
  }

  /**
   * In m: u runs inward from the glass edge, and z towards the room from the outer or the inner
   * glass face.
   */
  public record Corner(double u, double z, boolean fromInnerFace) {}

  public Frame {
    ParameterText.FRAME_ABSORPTANCE.requireShare(absorptance);
    pieces = List.copyOf(pieces);
  }
}
