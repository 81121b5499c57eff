package org.panetherm.stress.frame;

import java.util.List;
import java.util.Optional;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.SectionFaultText;
import org.panetherm.text.Text;

/** Finds what is wrong with the outline of a single piece. */
final class OutlineFaults {
  /** In m. A piece has its intended shape around a unit that is thicker than any real one. */
  private static final double AMPLE_THICKNESS = 1;

  /** In m: further from the glass edge than any frame reaches. */
  private static final double REACH = 5;

  private OutlineFaults() {}

  static Optional<Text> of(Frame.Piece piece, double thickness) {
    Polygon outline = piece.around(thickness);
    if (outline.corners().size() < 3) {
      return Optional.of(SectionFaultText.TOO_FEW_CORNERS.of());
    }
    for (Point corner : outline.corners()) {
      if (!(Math.abs(corner.x()) < REACH && Math.abs(corner.y()) < REACH)) {
        return Optional.of(SectionFaultText.CORNER_TOO_FAR.of(Bounds.text(corner)));
      }
    }
    Polygon intended = piece.around(AMPLE_THICKNESS);
    Optional<Point> crossing = crossing(outline);
    Text place = Bounds.text(crossing.orElse(outline.corner(0)));
    if (sense(intended) != 0
        && crossing(intended).isEmpty()
        && (crossing.isPresent() || sense(outline) != sense(intended))) {
      return Optional.of(SectionFaultText.COLLAPSES.of(Bounds.millimetres(thickness), place));
    }
    if (crossing.isPresent()) {
      return Optional.of(SectionFaultText.CROSSES_ITSELF.of(place));
    }
    return sense(outline) == 0 ? Optional.of(SectionFaultText.NO_AREA.of(place)) : Optional.empty();
  }

  private static Optional<Point> crossing(Polygon outline) {
    List<Side> sides = Side.of(outline);
    for (int i = 0; i < sides.size(); i++) {
      for (int j = i + 2; j < sides.size() - (i == 0 ? 1 : 0); j++) {
        Optional<Point> meeting = sides.get(i).meeting(sides.get(j));
        if (meeting.isPresent()) {
          return meeting;
        }
      }
    }
    return Optional.empty();
  }

  /** 1 or -1 by the way round that the corners run, and 0 without an area. */
  private static int sense(Polygon outline) {
    double twice = 0;
    for (Side side : Side.of(outline)) {
      twice += side.from().x() * side.to().y() - side.to().x() * side.from().y();
    }
    return Math.abs(twice) < 1e-12 ? 0 : (int) Math.signum(twice);
  }
}
