package org.panetherm.report.drawing;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.DepthSpan;
import org.panetherm.model.results.Geometry;
import org.panetherm.model.results.PieceRole;
import org.panetherm.model.results.SectionPiece;
import org.panetherm.model.results.SpanKind;
import org.panetherm.model.results.Substance;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.text.Text;

/**
 * The section of a result's geometry, read into plain values. In mm, with the axes it has there.
 */
record Cutaway(Geometry geometry, List<Piece> pieces) {
  /** One area. */
  record Piece(
      Polygon outline, PieceRole role, int colour, Text name, Text detail, ResultPart part) {
    static Piece of(SectionPiece piece) {
      return new Piece(
          Polygon.of(piece.getOutline().stream().toArray()),
          piece.getRole(),
          Tints.of(piece),
          ResultText.PIECE_NAME.of(piece),
          ResultText.PIECE_DETAIL.of(piece),
          ResultPart.of(piece));
    }

    boolean isNear() {
      return role == PieceRole.NEAR || role == PieceRole.PARTLY_NEAR;
    }
  }

  static Cutaway of(Geometry geometry) {
    return new Cutaway(geometry, geometry.getPieces().stream().map(Piece::of).toList());
  }

  /** Without the frame, if that differs from edge to edge. */
  Cutaway forEveryEdge() {
    return !geometry.isMixedFrames()
        ? this
        : new Cutaway(
            geometry,
            geometry.getPieces().stream()
                .filter(
                    piece ->
                        piece.getRole() != PieceRole.EDGE
                            || piece.getSubstance() == Substance.SPACER
                            || piece.getSubstance() == Substance.SEALANT)
                .map(Piece::of)
                .toList());
  }

  double reach() {
    return geometry.getReach();
  }

  /** What lies on the far side. */
  Text behind() {
    return ResultText.BEHIND.of(geometry);
  }

  List<Range> spans(SpanKind kind) {
    return spans(span -> span.getKind() == kind).toList();
  }

  /** The depths of a glass. */
  Optional<Range> glass(ResultPart part) {
    return spans(part::owns).findFirst();
  }

  private Stream<Range> spans(Predicate<DepthSpan> wanted) {
    return geometry.getSpans().stream()
        .filter(wanted)
        .map(span -> new Range(span.getLow(), span.getHigh()));
  }

  /** Along x (0), up to the reach, or along y (1). */
  Range extent(int axis) {
    return Range.of(
        pieces.stream()
            .flatMap(piece -> piece.outline.corners().stream())
            .mapToDouble(corner -> axis == 0 ? Math.min(reach(), corner.x()) : corner.y()));
  }
}
