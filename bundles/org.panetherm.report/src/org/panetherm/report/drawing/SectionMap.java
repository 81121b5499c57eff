package org.panetherm.report.drawing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.model.results.PieceRole;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.Spot;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * A colour map in the section: both rims enlarged, and below them, if there is room, one pane's
 * values along the whole cut.
 */
final class SectionMap {
  private static final double BREAK = 14;
  private static final int GAS = 0xf1f3f5;

  /**
   * Values by the distance along the cut and the depth, in mm. The cut starts before the glass
   * where there is a frame.
   */
  private record Content(DoubleBinaryOperator value, Range range, double start, Range depth) {}

  private final Sheet sheet;
  private final MapQuantity quantity;
  private final Cut cut;
  private final Content content;
  private final Box strip;
  private final double scale;

  /** The length of the cut that each half shows, in mm. */
  private final double shown;

  private SectionMap(
      Sheet sheet, MapQuantity quantity, Cut cut, Content content, Box room, double reach) {
    this.sheet = sheet;
    this.quantity = quantity;
    this.cut = cut;
    this.content = content;
    double depth = content.depth.high() - content.depth.low();
    double half = (room.width() - BREAK) / 2;
    scale =
        Math.min(room.height() / depth, half / (Math.min(reach, cut.length() / 2) - content.start));
    shown = Math.min(half / scale, cut.length() / 2 - content.start);
    double halfWidth = shown * scale + BREAK / 2;
    strip =
        new Box(
            room.centreX() - halfWidth,
            room.centreY() - depth * scale / 2,
            room.centreX() + halfWidth,
            room.centreY() + depth * scale / 2);
  }

  static Drawing draw(Sheet sheet, PartCase part, MapQuantity quantity, FieldValues face) {
    Cut cut = Cut.of(part, face);
    Optional<Cutaway> build = part.geometry().map(Cutaway::of).map(Cutaway::forEveryEdge);
    boolean stress = quantity == MapQuantity.STRESS;
    Optional<Content> content =
        stress
            ? build.map(known -> stresses(part, cut, known))
            : part.samples(quantity, Plane.SECTION)
                .map(
                    field ->
                        new Content(
                            (along, z) -> field.at(cut.from() + along, z),
                            Range.of(field.values()),
                            Math.min(
                                field.columns[0] - cut.from(),
                                cut.from() + cut.length() - field.end(0)),
                            new Range(field.rows[0], field.end(1))));
    if (content.isEmpty()) {
      return sheet.message(
          stress
              ? DrawingText.SAVE_FOR_SECTION
              : part.result().getDimension() < 3
                  ? DrawingText.ADD_SPATIAL
                  : DrawingText.NEEDS_REDUCED);
    }
    Box page =
        sheet.heading(
            DrawingText.IN_SECTION.of(quantity.title),
            stress
                ? Sheet.caption(part.caption(), DrawingText.EACH_AT_WORST)
                : Sheet.caption(part.moment(), DrawingText.WORST_FOR.of(part.part().text())));
    // The cut need not pass through the worst place, so its highest value may be lower.
    part.spot()
        .ifPresent(
            spot ->
                sheet.fitted(
                    (spot.isOnHole() ? DrawingText.WORST_HOLE : DrawingText.WORST_EDGE)
                        .of(
                            part.part().text(),
                            MapQuantity.STRESS.text(part.edgeStress()),
                            FaceMap.place(spot.getX(), spot.getY())),
                    page.width(),
                    page.left(),
                    page.bottom() - 2,
                    Sheet.INK));
    var room = new Box(page.left(), page.top(), page.right(), page.bottom() - 1.2 * sheet.row);
    boolean tall = room.height() > 21 * sheet.row;
    double bottom = tall ? room.top() + 0.64 * room.height() : room.bottom();
    double right = room.right() - ColourScale.legendWidth(sheet);
    var map =
        new SectionMap(
            sheet,
            quantity,
            cut,
            content.get(),
            new Box(
                room.left(),
                room.top() + 1.2 * sheet.row,
                right - sheet.row,
                bottom - 2.4 * sheet.row),
            build.map(Cutaway::reach).orElse(50.0));
    var colours = new ColourScale(quantity, content.get().range);
    build.ifPresent(map::underlay);
    colours.paint(sheet, map.strip, map::valueAt);
    build.ifPresent(map::outline);
    colours.legend(sheet, right, room.top(), bottom - sheet.row);
    // Unless the shadow is a band, a window's 2D cut follows no one line on the pane.
    boolean ideal = part.hasZones() && !stress && part.spot().filter(Spot::isBand).isEmpty();
    map.annotate(
        ideal ? DrawingText.SUNLIT_EDGE.of() : cut.edge(true),
        ideal ? DrawingText.SHADED_EDGE.of() : cut.edge(false),
        build.map(Cutaway::behind).orElse(DrawingText.INSIDE.of()));

    Optional<Range> glass = build.flatMap(known -> known.glass(part.part()));
    if (!tall || glass.isEmpty()) {
      return sheet.finish(map::probe);
    }
    var profile =
        map.profile(
            new Box(
                room.left() + Chart.indent(sheet),
                bottom + 2 * sheet.row,
                right - sheet.row,
                room.bottom() - sheet.row),
            part.part().text(),
            glass.get().at(0.5),
            !ideal);
    return sheet.finish((x, y) -> map.probe(x, y).or(() -> profile.apply(x, y)));
  }

  private static Content stresses(PartCase part, Cut cut, Cutaway build) {
    Map<Range, DoubleUnaryOperator> faces = new LinkedHashMap<>();
    DoubleStream.Builder met = DoubleStream.builder();
    for (PartCase glass : PartCase.all(part.result())) {
      glass
          .samples(MapQuantity.STRESS, Plane.FACE)
          .ifPresent(
              face -> {
                Silhouette shape = glass.silhouette(face);
                faces.put(
                    build.glass(glass.part()).orElseThrow(), along -> cut.read(face, shape, along));
                double[] lines = cut.axis() == 0 ? face.columns : face.rows;
                IntStream.range(1, lines.length)
                    .mapToDouble(i -> (lines[i - 1] + lines[i]) / 2 - cut.from())
                    .map(at -> cut.read(face, shape, cut.reversed() ? cut.length() - at : at))
                    .forEach(met);
              });
    }
    DoubleBinaryOperator value =
        (along, z) -> {
          for (var face : faces.entrySet()) {
            if (z >= face.getKey().low() && z <= face.getKey().high()) {
              return face.getValue().applyAsDouble(along);
            }
          }
          return Double.NaN;
        };
    Range range = Range.of(met.build());
    Range depth =
        Range.of(
            DoubleStream.concat(
                faces.keySet().stream()
                    .flatMapToDouble(glass -> DoubleStream.of(glass.low(), glass.high())),
                build.pieces().stream()
                    .filter(piece -> piece.role() == PieceRole.EDGE)
                    .flatMap(piece -> piece.outline().corners().stream())
                    .mapToDouble(Point::y)));
    return new Content(value, range, build.extent(0).low(), depth);
  }

  private void underlay(Cutaway build) {
    eachOutline(build, corners -> sheet.fill(GAS, corners));
  }

  private void outline(Cutaway build) {
    eachOutline(build, corners -> sheet.line(0x8c959f, 0.7, Sheet.closed(corners)));
  }

  private void eachOutline(Cutaway build, Consumer<double[]> action) {
    for (Cutaway.Piece piece : build.pieces()) {
      Polygon seen =
          piece
              .outline()
              .within(
                  content.start, content.depth.low(), content.start + shown, content.depth.high());
      // Cells lie differently along a level cut than in the upright cutaway.
      if (seen.area() > 1e-3
          && !piece.isNear()
          && !(piece.role() == PieceRole.ABSORBER && cut.axis() == 0)) {
        for (int side : new int[] {1, -1}) {
          action.accept(
              seen.corners().stream()
                  .flatMapToDouble(
                      corner ->
                          DoubleStream.of(
                              (side > 0 ? strip.left() : strip.right())
                                  + side * scale * (corner.x() - content.start),
                              strip.top() + scale * (corner.y() - content.depth.low())))
                  .toArray());
        }
      }
    }
  }

  private void annotate(Text start, Text end, Text behind) {
    for (double side : new double[] {-1, 1}) {
      double x = strip.centreX() + side * BREAK / 2;
      sheet.add(
          new Shape.Line(
              new double[] {x, strip.top() - 3, x, strip.bottom() + 3}, Sheet.MUTED, 1, 4));
    }
    double above = strip.top() - 0.8 * sheet.row;
    double below = strip.bottom() + 0.8 * sheet.row;
    sheet.bold(start, strip.left(), above, Anchor.START, Sheet.INK);
    sheet.bold(end, strip.right(), above, Anchor.END, Sheet.INK);
    sheet.text(DrawingText.OUTSIDE.of(), strip.centreX(), above, Anchor.MIDDLE, Sheet.MUTED);
    sheet.text(behind, strip.centreX(), below, Anchor.MIDDLE, Sheet.MUTED);
    sheet.scaleBar(strip.left(), below + sheet.row, scale, strip.width() / 4);
    sheet.text(
        DrawingText.LEFT_OUT.of(Figure.fixed(cut.length() - 2 * (shown + content.start), 0)),
        strip.right(),
        below + sheet.row,
        Anchor.END,
        Sheet.MUTED);
  }

  private BiFunction<Double, Double, Optional<Text>> profile(
      Box box, Text part, double depth, boolean withShade) {
    int count = (int) box.width();
    IntToDoubleFunction along = i -> cut.length() * i / count;
    IntToDoubleFunction value = i -> content.value.applyAsDouble(along.applyAsDouble(i), depth);
    boolean anyShade = false;
    for (int i = 0; withShade && i < count; i++) {
      int from = i;
      while (i < count && cut.isShaded(cut.length() * (i + 0.5) / count)) {
        i++;
      }
      if (i > from) {
        anyShade = true;
        sheet.fill(
            0xe9ecef,
            new Box(box.left() + from, box.top(), box.left() + i, box.bottom()).corners());
      }
    }
    var length = new Range(0, cut.length());
    sheet.text(
        (anyShade ? DrawingText.ALONG_SHADED_CUT : DrawingText.ALONG_CUT).of(part),
        box.left(),
        box.top() - sheet.row,
        Anchor.START,
        Sheet.INK);
    Chart chart =
        Chart.draw(
            sheet,
            box,
            length,
            Range.of(IntStream.rangeClosed(0, count).mapToDouble(value)),
            Text.of(quantity.measure.unit()));
    chart.divide(length.step(box.width() / 60), Text::of);
    chart.plot(count + 1, along, value, Sheet.series(0), 0);
    return (x, y) ->
        box.contains(x, y)
            ? reading(length.at((x - box.left()) / box.width()), depth)
            : Optional.empty();
  }

  private double along(double x) {
    return x < strip.centreX()
        ? content.start + (x - strip.left()) / scale
        : cut.length() - content.start - (strip.right() - x) / scale;
  }

  private double depth(double y) {
    return content.depth.low() + (y - strip.top()) / scale;
  }

  private boolean covers(double x, double y) {
    return strip.contains(x, y) && Math.abs(x - strip.centreX()) >= BREAK / 2;
  }

  private double valueAt(double x, double y) {
    return covers(x, y) ? content.value.applyAsDouble(along(x), depth(y)) : Double.NaN;
  }

  private Optional<Text> probe(double x, double y) {
    return covers(x, y) ? reading(along(x), depth(y)) : Optional.empty();
  }

  private Optional<Text> reading(double along, double depth) {
    double value = content.value.applyAsDouble(along, depth);
    return Double.isNaN(value)
        ? Optional.empty()
        : Optional.of(
            DrawingText.IN_CUT.of(
                quantity.text(value), Figure.fixed(along, 0), Figure.fixed(depth, 1)));
  }
}
