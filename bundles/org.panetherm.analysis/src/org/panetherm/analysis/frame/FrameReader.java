package org.panetherm.analysis.frame;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.model.assembly.FrameUse;
import org.panetherm.model.assembly.GlassFace;
import org.panetherm.model.assembly.Level;
import org.panetherm.model.assembly.LevelSpan;
import org.panetherm.model.assembly.Piece;
import org.panetherm.model.assembly.PolygonPiece;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.RectanglePiece;
import org.panetherm.model.assembly.Span;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.frame.Frame.Corner;
import org.panetherm.stress.frame.Frame.Substance;

/** Turns a valid frame into records. The pieces keep their order. */
public final class FrameReader {
  /** Thermobruch report, 17.2: a light colour. */
  private static final double USUAL_ABSORPTANCE = 0.2;

  private FrameReader() {}

  public static Frame read(org.panetherm.model.assembly.Frame frame) {
    return new Frame(
        frame.getName(),
        value(frame.getAbsorptance(), USUAL_ABSORPTANCE),
        frame.getPieces().stream()
            .map(piece -> new Frame.Piece(substance(piece), outline(piece)))
            .toList());
  }

  /** Reads a window's frame, with what the window changes. */
  public static Frame read(FrameUse use) {
    Frame frame = read(use.getFrame());
    return new Frame(
        frame.name(), value(use.getAbsorptance(), frame.absorptance()), frame.pieces());
  }

  private static Substance substance(Piece piece) {
    return piece.getMaterial() == null
        ? Substance.Cavity.valueOf(piece.getAir().name())
        : new Substance.Solid(PartReader.material(piece.getMaterial()));
  }

  private static List<Corner> outline(Piece piece) {
    if (piece instanceof RectanglePiece rectangle) {
      Span u = rectangle.getU();
      LevelSpan z = rectangle.getZ();
      return List.of(
          corner(u.getFrom(), z.getFrom()),
          corner(u.getTo(), z.getFrom()),
          corner(u.getTo(), z.getTo()),
          corner(u.getFrom(), z.getTo()));
    }
    return ((PolygonPiece) piece)
        .getCorners().stream().map(corner -> corner(corner.getU(), corner.getZ())).toList();
  }

  private static Corner corner(Quantity u, Level z) {
    return new Corner(value(u), value(z.getOffset()), z.getFace() == GlassFace.INNER);
  }
}
