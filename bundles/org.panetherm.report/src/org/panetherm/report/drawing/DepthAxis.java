package org.panetherm.report.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.stress.geometry.Point;

/**
 * The depths of a cutaway as they are drawn, in mm. Window and frame are always to scale; beyond
 * them, long stretches without a detail are shortened.
 */
record DepthAxis(List<Range> breaks) {
  private static final double LONGEST = 60;
  private static final double SHORTENED = 40;

  static DepthAxis of(Cutaway cutaway) {
    Range own =
        Range.of(
            cutaway.pieces().stream()
                .filter(piece -> !piece.isNear())
                .flatMap(piece -> piece.outline().corners().stream())
                .mapToDouble(Point::y));
    double[] depths =
        cutaway.pieces().stream()
            .flatMap(piece -> piece.outline().corners().stream())
            .mapToDouble(Point::y)
            .sorted()
            .toArray();
    return new DepthAxis(
        IntStream.range(1, depths.length)
            .mapToObj(i -> new Range(depths[i - 1], depths[i]))
            .filter(span -> span.high() - span.low() > LONGEST + 1e-3)
            .filter(span -> span.high() <= own.low() || span.low() >= own.high())
            .toList());
  }

  double drawn(double depth) {
    return depth
        - breaks.stream()
            .mapToDouble(
                span ->
                    Math.max(0, Math.min(1, span.share(depth)))
                        * (span.high() - span.low() - SHORTENED))
            .sum();
  }
}
