package org.panetherm.report.drawing;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Gives the values of a map their colours, and draws its legend. */
record ColourScale(MapQuantity quantity, Range range) {
  static double legendWidth(Sheet sheet) {
    return 5 * sheet.font;
  }

  /** Paints a box from the value at the centre of each pixel. NaN stays clear. */
  void paint(Sheet sheet, Box box, DoubleBinaryOperator valueAt) {
    int left = (int) Math.round(box.left());
    int top = (int) Math.round(box.top());
    int width = Math.max(1, (int) Math.round(box.right()) - left);
    int height = Math.max(1, (int) Math.round(box.bottom()) - top);
    int[] pixels = new int[width * height];
    Arrays.setAll(
        pixels,
        i -> {
          double value = valueAt.applyAsDouble(left + i % width + 0.5, top + i / width + 0.5);
          return Double.isNaN(value) ? 0 : quantity.pixel(range.share(value));
        });
    sheet.add(new Shape.Raster(left, top, width, height, pixels));
  }

  /** Draws an upright legend, whose ends give the lowest and the highest value. */
  void legend(Sheet sheet, double left, double top, double bottom) {
    var bar = new Box(left, top + 1.3 * sheet.row, left + 1.2 * sheet.font, bottom);
    sheet.bold(
        Text.of(quantity.measure.unit()), left, top + sheet.font / 2, Anchor.START, Sheet.INK);
    paint(sheet, bar, (x, y) -> range.at((bar.bottom() - y) / bar.height()));
    sheet.rule(Sheet.MUTED, Sheet.closed(bar.corners()));
    sheet.text(Figure.fixed(range.high(), 1), bar.right() + 6, bar.top(), Anchor.START, Sheet.INK);
    sheet.text(
        Figure.fixed(range.low(), 1), bar.right() + 6, bar.bottom(), Anchor.START, Sheet.INK);
    for (double tick : range.ticks(range.step(bar.height() / (1.6 * sheet.row)))) {
      double y = bar.bottom() - range.share(tick) * bar.height();
      boolean clear = Math.min(y - bar.top(), bar.bottom() - y) > sheet.row;
      if (clear && sheet.text(Text.of(tick), bar.right() + 6, y, Anchor.START, Sheet.MUTED)) {
        sheet.rule(Sheet.MUTED, bar.right(), y, bar.right() + 3, y);
      }
    }
  }
}
