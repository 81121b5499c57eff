package org.panetherm.report.drawing;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.model.Floats;
import org.panetherm.model.results.EdgeProfile;
import org.panetherm.model.results.Spot;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** The stress along a pane's whole outer edge, unrolled anticlockwise as seen from outside. */
record EdgeChart(Sheet sheet, PartCase shown, EdgeProfile edge) {
  /** In MPa: highest values that exceed those of the worst moment by less get no line. */
  private static final double VISIBLE = 0.05;

  static Drawing draw(Sheet sheet, PartCase shown) {
    return shown
        .spot()
        .map(Spot::getEdge)
        .map(edge -> new EdgeChart(sheet, shown, edge).draw())
        .orElseGet(() -> sheet.message(DrawingText.ADD_MESHED_FOR_EDGE));
  }

  private Drawing draw() {
    Box room =
        sheet.heading(
            DrawingText.ALONG_EDGE.of(shown.part().text()),
            Sheet.caption(shown.moment(), shown.standing()));
    Floats along = edge.getAlong();
    Floats stress = edge.getStress();
    Floats highest = edge.getHighest();
    var box =
        new Box(
            room.left() + Chart.indent(sheet),
            room.top() + 2.4 * sheet.row,
            room.right() - 1.2 * sheet.font,
            room.bottom() - (shown.peaksOnHole() ? 3.2 : 2.2) * sheet.row);
    var length = new Range(0, edge.getLength());
    Range values =
        Range.of(
            Stream.of(DoubleStream.of(0), stress.stream(), highest.stream(), shown.limit().stream())
                .flatMapToDouble(one -> one));
    Chart chart =
        Chart.draw(
            sheet, box, length, new Range(values.low(), 1.1 * values.high()), Text.of("MPa"));
    chart.divide(length.step(box.width() / 60), Text::of);
    sheet.text(
        DrawingText.EDGE_AXIS.of(),
        box.centreX(),
        box.bottom() + 1.8 * sheet.row,
        Anchor.MIDDLE,
        Sheet.MUTED);
    corners(chart);
    double next = key(room.left(), room.top(), DrawingText.AT_WORST.of(), Sheet.INK, 0);
    if (IntStream.range(0, along.size()).anyMatch(i -> highest.get(i) > stress.get(i) + VISIBLE)) {
      key(next, room.top(), DrawingText.ENVELOPE.of(), Sheet.series(0), 4);
      chart.plot(along.size(), along::get, highest::get, Sheet.series(0), 4);
    }
    chart.plot(along.size(), along::get, stress::get, Sheet.INK, 0);
    mark(chart);
    if (shown.peaksOnHole()) {
      sheet.fitted(
          DrawingText.HOLE_IS_HIGHER.of(MapQuantity.STRESS.text(shown.edgeStress())),
          room.width(),
          room.left(),
          room.bottom() - 2,
          Sheet.ALARM);
    }
    Floats xs = edge.getX();
    Floats ys = edge.getY();
    return sheet.finish(
        (x, y) -> {
          int i = least(along.size(), k -> Math.abs(chart.x(along.get(k)) - x));
          return box.contains(x, y)
              ? Optional.of(
                  DrawingText.ON_EDGE.of(
                      MapQuantity.STRESS.text(stress.get(i)),
                      FaceMap.place(xs.get(i), ys.get(i)),
                      MapQuantity.STRESS.text(highest.get(i))))
              : Optional.empty();
        });
  }

  /** Returns where the next entry starts. */
  private double key(double x, double y, Text name, int colour, double dash) {
    sheet.add(new Shape.Line(new double[] {x, y, x + 18, y}, colour, 2, dash));
    sheet.text(name, x + 22, y, Anchor.START, Sheet.INK);
    return x + 22 + sheet.widthOf(name) + sheet.font;
  }

  private void corners(Chart chart) {
    Floats corners = edge.getCorners();
    Box box = chart.box();
    for (int i = 0; i < corners.size(); i += 3) {
      double x = chart.x(corners.get(i));
      sheet.add(
          new Shape.Line(new double[] {x, box.top() - 3, x, box.bottom()}, Sheet.MUTED, 1, 3));
      sheet.text(
          DrawingText.CORNER.of(
              Figure.fixed(corners.get(i + 1), 0), Figure.fixed(corners.get(i + 2), 0)),
          x,
          box.top() - sheet.row,
          Anchor.MIDDLE,
          Sheet.MUTED);
    }
  }

  private void mark(Chart chart) {
    Box box = chart.box();
    int peak = least(edge.getAlong().size(), i -> -edge.getStress().get(i));
    double x = chart.x(edge.getAlong().get(peak));
    double y = chart.y(edge.getStress().get(peak));
    shown
        .limit()
        .ifPresent(
            limit ->
                sheet.add(
                    new Shape.Line(
                        new double[] {box.left(), chart.y(limit), box.right(), chart.y(limit)},
                        Sheet.ALARM,
                        1.5,
                        6)));
    sheet.ring(x, y);
    sheet.tag(
        DrawingText.AT_PLACE.of(
            MapQuantity.STRESS.text(edge.getStress().get(peak)),
            FaceMap.place(edge.getX().get(peak), edge.getY().get(peak))),
        x,
        y - sheet.row,
        box,
        Sheet.INK);
    shown
        .limit()
        .ifPresent(
            limit ->
                sheet.tag(
                    DrawingText.LIMIT.of(MapQuantity.STRESS.text(limit)),
                    x < box.centreX() ? box.right() : box.left(),
                    chart.y(limit),
                    box,
                    Sheet.ALARM));
  }

  private static int least(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count)
        .boxed()
        .min(Comparator.comparingDouble(value::applyAsDouble))
        .orElseThrow();
  }
}
