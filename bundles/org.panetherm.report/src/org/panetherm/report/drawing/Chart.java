package org.panetherm.report.drawing;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.text.Text;

/** A pair of axes with a grid. */
record Chart(Sheet sheet, Box box, Range along, Range up) {
  /** Draws the grid, and the values' axis to the left of the box. */
  static Chart draw(Sheet sheet, Box box, Range along, Range values, Text axis) {
    double step = values.step(box.height() / (1.4 * sheet.row));
    var chart = new Chart(sheet, box, along, values.widenedTo(step));
    sheet.upright(axis, box.left() - indent(sheet) + sheet.font / 2, box.centreY(), Sheet.MUTED);
    for (double tick : chart.up.ticks(step)) {
      sheet.rule(Sheet.GRID, box.left(), chart.y(tick), box.right(), chart.y(tick));
      sheet.text(Text.of(tick), box.left() - 5, chart.y(tick), Anchor.END, Sheet.MUTED);
    }
    return chart;
  }

  /** The room that the values' axis needs. */
  static double indent(Sheet sheet) {
    return 4.4 * sheet.font;
  }

  /** Draws the upright lines of the grid, with their labels below if these are not empty. */
  void divide(double step, Function<Double, Text> label) {
    for (double tick : along.ticks(step)) {
      sheet.rule(Sheet.GRID, x(tick), box.top(), x(tick), box.bottom());
      Text text = label.apply(tick);
      if (!text.equals(Text.EMPTY)) {
        sheet.text(text, x(tick), box.bottom() + 0.8 * sheet.row, Anchor.MIDDLE, Sheet.MUTED);
      }
    }
    sheet.rule(
        Sheet.MUTED, box.left(), box.top(), box.left(), box.bottom(), box.right(), box.bottom());
  }

  double x(double value) {
    return box.left() + along.share(value) * box.width();
  }

  double y(double value) {
    return box.bottom() - up.share(value) * box.height();
  }

  void plot(
      int count, IntToDoubleFunction place, IntToDoubleFunction value, int colour, double dash) {
    double[] points =
        IntStream.range(0, count)
            .filter(i -> Double.isFinite(value.applyAsDouble(i)))
            .mapToObj(i -> DoubleStream.of(x(place.applyAsDouble(i)), y(value.applyAsDouble(i))))
            .flatMapToDouble(pair -> pair)
            .toArray();
    sheet.add(new Shape.Line(points, colour, 2, dash));
  }
}
