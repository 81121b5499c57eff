package org.panetherm.report.drawing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.panetherm.model.Floats;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Cover;
import org.panetherm.model.results.DayFrame;
import org.panetherm.model.results.Field;
import org.panetherm.model.results.Spot;
import org.panetherm.report.Numbers;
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

  /** Fits the pane into the middle of an area. */
  private FaceMap(
      Sheet sheet, PartCase shown, MapQuantity quantity, FieldValues samples, Box room, Box area) {
    this.sheet = sheet;
    this.samples = samples;
    this.quantity = quantity;
    this.room = room;
    double width = area.width();
    covers = shown.covers();
    boxes = shown.boxes();
    glass = shown.silhouette(samples);
    double height = area.height();
    scale = Math.min(width / samples.end(0), height / samples.end(1));
    double left = Math.rint(area.left() + (width - scale * samples.end(0)) / 2);
    double top = Math.rint(area.top() + (height - scale * samples.end(1)) / 2);
    pane = new Box(left, top, left + scale * samples.end(0), top + scale * samples.end(1));
  }

  static Drawing draw(Sheet sheet, PartCase shown, MapQuantity quantity, FieldValues samples) {
    FaceMap map =
        large(sheet, shown, quantity, samples, shown.moment(), Range.of(samples.values()));
    shown.spot().ifPresent(spot -> map.mark(spot, shown.edgeStress()));
    return sheet.finish(map::probe);
  }

  /** One time of the day, in colours that all its frames share. */
  static Drawing frame(Sheet sheet, PartCase shown, MapQuantity quantity, DayFrame frame) {
    FaceMap map =
        large(
            sheet,
            shown,
            quantity,
            samples(frame, quantity),
            Sheet.caption(shown.caption(), Numbers.clock(frame.getTime())),
            range(shown.frames(), quantity));
    frame.getShade().forEach(outline -> map.trace(outline, map::shadow));
    double line = map.room.bottom() - 1.2 * sheet.row;
    sheet.note(
        DrawingText.FRAME_STRESS.of(MapQuantity.STRESS.text(shown.stressAt(frame.getTime()))),
        line);
    map.shadow(map.room.left(), line + sheet.row, map.room.left() + 18, line + sheet.row);
    sheet.note(DrawingText.FRAME_SHADOW.of(), line + sheet.row);
    return sheet.finish(map::probe);
  }

  /** Some frames side by side, in colours that they share. */
  static Drawing strip(Sheet sheet, PartCase shown, MapQuantity quantity, List<DayFrame> frames) {
    Box room =
        sheet.heading(
            Text.of(List.of(quantity.title, shown.part().text())),
            Sheet.caption(shown.caption(), DrawingText.FROM_OUTSIDE));
    var colours = new ColourScale(quantity, range(frames, quantity));
    double right = room.right() - ColourScale.legendWidth(sheet);
    double pitch = (right - room.left()) / frames.size();
    for (int i = 0; i < frames.size(); i++) {
      DayFrame frame = frames.get(i);
      var area =
          new Box(
              room.left() + i * pitch,
              room.top(),
              room.left() + (i + 1) * pitch - sheet.font,
              room.bottom() - 2 * sheet.row);
      var map = new FaceMap(sheet, shown, quantity, samples(frame, quantity), room, area);
      map.paint(colours);
      frame.getShade().forEach(outline -> map.trace(outline, map::shadow));
      sheet.bold(
          Text.of(Numbers.clock(frame.getTime())),
          area.centreX(),
          map.pane.bottom() + 0.7 * sheet.row,
          Anchor.MIDDLE,
          Sheet.INK);
      sheet.text(
          MapQuantity.STRESS.text(shown.stressAt(frame.getTime())),
          area.centreX(),
          map.pane.bottom() + 1.7 * sheet.row,
          Anchor.MIDDLE,
          Sheet.MUTED);
    }
    colours.legend(sheet, right, room.top(), room.bottom() - sheet.row);
    return sheet.finish((x, y) -> Optional.empty());
  }

  private static FieldValues samples(DayFrame frame, MapQuantity quantity) {
    return new FieldValues(field(frame, quantity), Optional.empty());
  }

  private static Field field(DayFrame frame, MapQuantity quantity) {
    return frame.getFields().stream()
        .filter(field -> quantity.measure.name().equals(field.getQuantity()))
        .findFirst()
        .orElseThrow();
  }

  private static Range range(List<DayFrame> frames, MapQuantity quantity) {
    return Range.of(
        frames.stream().flatMapToDouble(frame -> field(frame, quantity).getNumbers().stream()));
  }

  /** Fills the sheet, but for two lines at its foot. */
  private static FaceMap large(
      Sheet sheet,
      PartCase shown,
      MapQuantity quantity,
      FieldValues samples,
      Text moment,
      Range range) {
    Box room =
        sheet.heading(
            Text.of(List.of(quantity.title, shown.part().text())),
            Sheet.caption(moment, DrawingText.FROM_OUTSIDE));
    double beside = 1.3 * sheet.row;
    double foot = (shown.covers().isEmpty() && shown.boxes().isEmpty() ? 3.3 : 4.3) * sheet.row;
    var map =
        new FaceMap(
            sheet,
            shown,
            quantity,
            samples,
            room,
            new Box(
                room.left() + beside,
                room.top(),
                room.right() - beside - ColourScale.legendWidth(sheet),
                room.bottom() - foot));
    var colours = new ColourScale(quantity, range);
    map.paint(colours);
    map.label(colours);
    map.outlineCovers();
    return map;
  }

  private void paint(ColourScale colours) {
    colours.paint(sheet, pane, this::valueAt);
    sheet.line(Sheet.INK, 1, pixels(Sheet.closed(glass.outline.stream().toArray())));
    for (Silhouette.Circle hole : glass.holes) {
      double[] corners =
          Sheet.regular(x(hole.x()), y(hole.y()), Math.max(2, scale * hole.radius()), 48);
      sheet.fill(Drawing.PAPER, corners);
      sheet.line(Sheet.INK, 1, Sheet.closed(corners));
    }
  }

  private void label(ColourScale colours) {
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
