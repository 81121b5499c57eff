package org.panetherm.report.drawing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.panetherm.model.Floats;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Cover;
import org.panetherm.model.results.Spot;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** A colour map over a pane, seen from outside. */
final class FaceMap {
  private final Sheet sheet;
  private final FieldValues samples;
  private final MapQuantity quantity;
  private final Box room;
  private final Box pane;
  private final List<Cover> covers;
  private final List<Floats> boxes;
  private final Silhouette glass;

  /** In pixels for each mm. */
  private final double scale;

  private FaceMap(Sheet sheet, PartCase shown, MapQuantity quantity, FieldValues samples) {
    this.sheet = sheet;
    this.samples = samples;
    this.quantity = quantity;
    room =
        sheet.heading(
            Text.of(List.of(quantity.title, shown.part().text())),
            Sheet.caption(shown.moment(), DrawingText.FROM_OUTSIDE));
    double beside = 1.3 * sheet.row;
    double width = room.width() - 2 * beside - ColourScale.legendWidth(sheet);
    covers = shown.covers();
    boxes = shown.boxes();
    glass = shown.silhouette(samples);
    double height = room.height() - (covers.isEmpty() && boxes.isEmpty() ? 3.3 : 4.3) * sheet.row;
    scale = Math.min(width / samples.end(0), height / samples.end(1));
    double left = Math.rint(room.left() + beside + (width - scale * samples.end(0)) / 2);
    double top = Math.rint(room.top() + (height - scale * samples.end(1)) / 2);
    pane = new Box(left, top, left + scale * samples.end(0), top + scale * samples.end(1));
  }

  static Drawing draw(Sheet sheet, PartCase shown, MapQuantity quantity, FieldValues samples) {
    var map = new FaceMap(sheet, shown, quantity, samples);
    map.paint();
    map.outlineCovers();
    shown.spot().ifPresent(spot -> map.mark(spot, shown.edgeStress()));
    return sheet.finish(map::probe);
  }

  private void paint() {
    var colours = new ColourScale(quantity, Range.of(samples.values()));
    colours.paint(sheet, pane, this::valueAt);
    sheet.line(Sheet.INK, 1, pixels(Sheet.closed(glass.outline.stream().toArray())));
    for (Silhouette.Circle hole : glass.holes) {
      double[] corners =
          Sheet.regular(x(hole.x()), y(hole.y()), Math.max(2, scale * hole.radius()), 48);
      sheet.fill(Drawing.PAPER, corners);
      sheet.line(Sheet.INK, 1, Sheet.closed(corners));
    }
    double half = Math.max(pane.height() / 2, 4 * sheet.row);
    colours.legend(
        sheet, pane.right() + 1.3 * sheet.row, pane.centreY() - half, pane.centreY() + half);
    sheet.text(
        Text.spaced(samples.end(0), "mm"),
        pane.centreX(),
        pane.bottom() + 0.8 * sheet.row,
        Anchor.MIDDLE,
        Sheet.MUTED);
    sheet.upright(
        Text.spaced(samples.end(1), "mm"),
        pane.left() - 0.9 * sheet.row,
        pane.centreY(),
        Sheet.MUTED);
  }

  private void outlineCovers() {
    if (covers.isEmpty() && boxes.isEmpty()) {
      return;
    }
    boxes.forEach(box -> trace(box, this::cover));
    covers.forEach(cover -> cover.getOutlines().forEach(outline -> trace(outline, this::cover)));
    double line = room.bottom() - 2.2 * sheet.row;
    cover(room.left(), line, room.left() + 18, line);
    sheet.note(
        covers.isEmpty()
            ? DrawingText.JUNCTION_BOX.of()
            : DrawingText.COVERED_BY.of(
                covers.stream().map(ResultText.COVER_NAME::of).distinct().toList()),
        line);
  }

  private void cover(double... points) {
    sheet.line(Drawing.PAPER, 4, points);
    sheet.line(Tints.FILM, 2, points);
  }

  private void mark(Spot spot, double stress) {
    spot.getShade().forEach(outline -> trace(outline, this::shadow));
    double x = x(spot.getX());
    double y = y(spot.getY());
    sheet.ring(x, y);
    Text text = MapQuantity.STRESS.text(stress);
    if (pane.width() > 3 * sheet.widthOf(text) && pane.height() > 6 * sheet.row) {
      sheet.tag(text, x, y + (y < pane.centreY() ? 1.3 : -1.3) * sheet.row, pane, Sheet.ALARM);
    }
    double line = room.bottom() - 1.2 * sheet.row;
    sheet.ring(room.left() + 9, line);
    sheet.note(
        (spot.isOnHole() ? DrawingText.HIGHEST_AT_HOLE : DrawingText.HIGHEST_STRESS)
            .of(text, place(spot.getX(), spot.getY())),
        line);
    if (!spot.getShade().isEmpty()) {
      shadow(room.left(), line + sheet.row, room.left() + 18, line + sheet.row);
    }
    sheet.note(DrawingText.SHADOW.of(ResultText.SHADOW.of(spot)), line + sheet.row);
  }

  private void shadow(double... points) {
    sheet.line(Sheet.INK, 1.5, points);
    sheet.add(new Shape.Line(points, Drawing.PAPER, 1.5, 5));
  }

  static Text place(double x, double y) {
    return DrawingText.PLACE.of(Figure.fixed(x, 0), Figure.fixed(y, 0));
  }

  /** Draws as much of an outline as lies on the glass. */
  private void trace(Floats corners, Consumer<double[]> pen) {
    glass.clip(corners, 1 / scale).forEach(piece -> pen.accept(pixels(piece)));
  }

  private double[] pixels(double[] points) {
    return IntStream.range(0, points.length)
        .mapToDouble(i -> i % 2 == 0 ? x(points[i]) : y(points[i]))
        .toArray();
  }

  private double x(double millimetres) {
    return pane.left() + scale * millimetres;
  }

  private double y(double millimetres) {
    return pane.bottom() - scale * millimetres;
  }

  private double valueAt(double x, double y) {
    double across = (x - pane.left()) / scale;
    double up = (pane.bottom() - y) / scale;
    return glass.contains(across, up) ? samples.at(across, up) : Double.NaN;
  }

  private Optional<Text> probe(double x, double y) {
    double value = valueAt(x, y);
    return Double.isNaN(value)
        ? Optional.empty()
        : Optional.of(
            DrawingText.AT_PLACE.of(
                quantity.text(value),
                place((x - pane.left()) / scale, (pane.bottom() - y) / scale)));
  }
}
