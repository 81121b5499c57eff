package org.panetherm.report.drawing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.panetherm.model.results.SpanKind;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.text.Text;

/**
 * Draws the signs of a section for what stands near the glass.
 *
 * @param free the part of the picture above the frame
 * @param x the pixel of a depth
 */
record NearMarks(Sheet sheet, Box free, DoubleUnaryOperator x) {
  private static final double STRIPE = 8;

  /** Interrupts a piece that covers only a part of the glass. */
  void stripe(double[] corners) {
    Range across =
        Range.of(IntStream.range(0, corners.length / 2).mapToDouble(i -> corners[2 * i]));
    for (double y = Math.rint(free.top() + STRIPE); y + 3 < free.bottom(); y += STRIPE) {
      sheet.fill(Drawing.PAPER, new Box(across.low(), y, across.high(), y + 3).corners());
    }
  }

  void draw(Cutaway near, List<Range> breaks) {
    breaks.forEach(this::interrupt);
    for (Range draught : near.spans(SpanKind.DRAUGHT)) {
      // Off the middle, where a break would lie.
      double at = x.applyAsDouble(draught.low()) + Math.max(4, 0.22 * width(draught));
      arrow(at, free.bottom() - 4, 0, -Math.min(2 * sheet.row, 0.3 * free.height()));
    }
    for (Range ray : near.spans(SpanKind.RAY)) {
      for (int i = 1; i <= 3; i++) {
        arrow(
            x.applyAsDouble(ray.high()) - 1,
            free.bottom() - 0.16 * i * free.height(),
            3 - width(ray),
            0);
      }
    }
    double y = free.top() + Math.min(3 * sheet.row, 0.55 * free.height());
    for (Range distance : near.spans(SpanKind.DISTANCE).stream().distinct().toList()) {
      double left = x.applyAsDouble(distance.low());
      double right = x.applyAsDouble(distance.high());
      sheet.rule(Sheet.INK, left, y, right, y);
      sheet.rule(Sheet.INK, left, y - 3, left, y + 3);
      sheet.rule(Sheet.INK, right, y - 3, right, y + 3);
      sheet.tag(
          Text.of(distance.high() - distance.low()),
          (left + right) / 2,
          y - 0.6 * sheet.row,
          new Box(0, 0, sheet.width, sheet.height),
          Sheet.INK);
      y = Math.min(y + 1.3 * sheet.row, free.bottom() - 4);
    }
    if (!near.geometry().getCovers().isEmpty()) {
      sheet.text(
          DrawingText.STRIPED.of(),
          sheet.width - Sheet.MARGIN,
          sheet.height - Sheet.MARGIN + 1,
          Anchor.END,
          Sheet.MUTED);
    }
  }

  private double width(Range depths) {
    return x.applyAsDouble(depths.high()) - x.applyAsDouble(depths.low());
  }

  /** The draughtsman's zigzag for a length that is left out. */
  private void interrupt(Range span) {
    double at = x.applyAsDouble(span.at(0.7));
    double y = free.top() + 0.75 * free.height();
    double[] zigzag = {
      at, free.top() - 3, at, y - 6, at - 5, y - 2, at + 5, y + 2, at, y + 6, at, free.bottom() + 3
    };
    sheet.line(Drawing.PAPER, 5, zigzag);
    sheet.line(Sheet.MUTED, 1, zigzag);
  }

  private void arrow(double fromX, double fromY, double dx, double dy) {
    double tipX = fromX + dx;
    double tipY = fromY + dy;
    double u = 3 * Math.signum(dx);
    double v = 3 * Math.signum(dy);
    sheet.line(Sheet.INK, 1, fromX, fromY, tipX, tipY);
    sheet.fill(
        Sheet.INK,
        tipX,
        tipY,
        tipX - 2 * u - v,
        tipY - 2 * v - u,
        tipX - 2 * u + v,
        tipY - 2 * v + u);
  }
}
