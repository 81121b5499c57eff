package org.panetherm.report.drawing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.stress.geometry.Polygon;

/**
 * An assembly, cut across its lower edge. In mm: x runs inward from the glass edge, and y from the
 * outer glass face towards the room.
 *
 * @param pieces in the order of painting
 * @param faces those of the glasses
 * @param layers what the chain of dimensions measures, from outside
 * @param glasses the depths of the parts that have results, by their names
 * @param reach up to which x there is something to see
 * @param behind what lies on the far side
 */
record Cutaway(
    String title,
    String subtitle,
    List<Piece> pieces,
    List<Face> faces,
    List<Range> layers,
    Map<String, Range> glasses,
    double reach,
    String behind,
    Surroundings near) {
  /** In mm: where the layers end, far beyond any drawing. */
  static final double FAR = 1e5;

  /** What a piece is for, in the order of the key. */
  enum Role {
    LAYER,
    ABSORBER,
    NEAR,
    PARTLY_NEAR,
    EDGE;

    boolean isNear() {
      return this == NEAR || this == PARTLY_NEAR;
    }
  }

  /** One area, with the elements of the model that describe it. */
  record Piece(
      Polygon outline, Role role, int colour, String name, String detail, List<EObject> sources) {}

  /** A face of a glass, counted from 1, which is odd if it looks outdoors. */
  record Face(int number, double depth, Optional<Piece> coating) {}

  /** Along x (0), up to the reach, or along y (1). */
  Range extent(int axis) {
    return Range.of(
        pieces.stream()
            .flatMap(piece -> piece.outline.corners().stream())
            .mapToDouble(corner -> axis == 0 ? Math.min(reach, corner.x()) : corner.y()));
  }
}
