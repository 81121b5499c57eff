package org.panetherm.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.GlassFace;
import org.panetherm.model.results.PieceRole;
import org.panetherm.model.results.SpanKind;
import org.panetherm.report.drawing.Cutaway.Piece;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.text.Text;

/** A cutaway to scale, with the outdoors on the left, and its key on the right. */
final class SectionDrawing {
  private static final int HIGHLIGHT = 0xf07800;

  /** In pixels: what is thinner is widened to this, so that it shows. */
  private static final double THINNEST = 2;

  /** In mm: beyond any piece. */
  private static final double FAR = 1e6;

  private record Region(Polygon pixels, Text text) {}

  private final Sheet sheet;
  private final Cutaway cutaway;
  private final ResultPart highlighted;
  private final Box room;
  private final Box picture;
  private final Range inward;
  private final Range depth;
  private final DepthAxis axis;
  private final double scale;
  private final double keyLeft;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Piece> key;
  private final boolean twoLines;

  SectionDrawing(Sheet sheet, Cutaway cutaway, ResultPart highlighted) {
    this.sheet = sheet;
    this.cutaway = cutaway;
    this.highlighted = highlighted;
    room =
        sheet.heading(
            ResultText.SECTION_TITLE.of(cutaway.geometry()),
            ResultText.SECTION_SUBTITLE.of(cutaway.geometry()));
    pieces.addAll(cutaway.pieces());
    cutaway.geometry().getFaces().stream()
        .map(GlassFace::getCoating)
        .filter(Objects::nonNull)
        .map(Piece::of)
        .forEach(pieces::add);
    Set<Text> seen = new HashSet<>();
    key =
        pieces.stream()
            .sorted(Comparator.comparing(Piece::role))
            .filter(piece -> seen.add(text(piece)))
            .toList();
    twoLines = key.size() * 2.1 * sheet.row < keyHeight();
    double keyWidth =
        Math.min(
            0.54 * room.width(),
            2 * sheet.font
                + key.stream()
                    .mapToDouble(
                        piece ->
                            twoLines
                                ? Math.max(
                                    sheet.widthOf(piece.name()), sheet.widthOf(piece.detail()))
                                : sheet.widthOf(text(piece)))
                    .max()
                    .orElse(0));
    axis = DepthAxis.of(cutaway);
    depth = new Range(axis.drawn(cutaway.extent(1).low()), axis.drawn(cutaway.extent(1).high()));
    double low = cutaway.extent(0).low();
    double beside = 1.7 * sheet.row;
    double width = room.width() - keyWidth - 2 * beside - sheet.font / 2;
    double top = room.top() + 3.2 * sheet.row;
    double bottom = room.bottom() - 1.2 * sheet.row;
    scale =
        Math.min(width / (depth.high() - depth.low()), (bottom - top) / (cutaway.reach() - low));
    inward = new Range(low, low + (bottom - top) / scale);
    double spare = width - scale * (depth.high() - depth.low());
    double left = room.left() + beside + 0.4 * spare;
    picture = new Box(left, top, left + width - spare, bottom);
    keyLeft = picture.right() + beside + sheet.font / 2 + 0.2 * spare;
  }

  Drawing draw() {
    List<Region> regions = new ArrayList<>();
    List<double[]> marked = new ArrayList<>();
    double sightLine =
        pieces.stream()
            .filter(piece -> piece.isNear())
            .mapToDouble(piece -> piece.outline().corner(0).x())
            .findFirst()
            .orElse(0);
    var marks =
        new NearMarks(
            sheet,
            new Box(
                picture.left(),
                picture.top(),
                picture.right(),
                picture.bottom() - scale * (sightLine - inward.low())),
            this::x);
    for (Piece piece : pieces) {
      double[] corners = corners(piece);
      if (corners.length > 0) {
        sheet.fill(piece.colour(), corners);
        if (piece.role() == PieceRole.PARTLY_NEAR) {
          marks.stripe(corners);
        }
        if (!isFilm(piece)) {
          sheet.line(0x4b5560, 0.7, Sheet.closed(corners));
        }
        regions.add(0, new Region(Polygon.of(corners), text(piece)));
        if (isHighlighted(piece)) {
          marked.add(corners);
        }
      }
    }
    // The layers go on, so their upper ends are open.
    Range open =
        Range.of(
            pieces.stream()
                .flatMap(piece -> piece.outline().corners().stream())
                .filter(corner -> corner.x() >= inward.high())
                .mapToDouble(corner -> x(corner.y())));
    double[] end = {open.low() - 1, picture.top(), open.high() + 1, picture.top()};
    sheet.add(new Shape.Line(end, Drawing.PAPER, 2, 3));
    marked.forEach(corners -> sheet.line(HIGHLIGHT, 2, Sheet.closed(corners)));
    pieces.stream()
        .filter(SectionDrawing::isFilm)
        .map(piece -> new Shape.Area(corners(piece), piece.colour()))
        .filter(area -> !marked.isEmpty() && area.points().length > 0)
        .forEach(sheet::add);
    dimensions();
    faces();
    sheet.upright(
        DrawingText.OUTSIDE.of(), picture.left() - sheet.row, picture.centreY(), Sheet.MUTED);
    sheet.upright(cutaway.behind(), picture.right() + sheet.row, picture.centreY(), Sheet.MUTED);
    sheet.scaleBar(picture.left(), room.bottom() - 2, scale, Math.max(40, picture.width() / 2));
    marks.draw(cutaway, axis.breaks());
    key();
    return sheet.finish(
        (x, y) ->
            regions.stream()
                .filter(region -> region.pixels.contains(x, y))
                .findFirst()
                .map(Region::text));
  }

  /** So thin that an outline would hide it. */
  private static boolean isFilm(Piece piece) {
    return piece.role() == PieceRole.ABSORBER || piece.outline().area() == 0;
  }

  private static Text text(Piece piece) {
    return DrawingText.LABELLED.of(piece.name(), piece.detail());
  }

  private double x(double millimetres) {
    return picture.left() + scale * (axis.drawn(millimetres) - depth.low());
  }

  private double[] corners(Piece piece) {
    Range own = Range.of(piece.outline().corners().stream().mapToDouble(Point::y));
    double least = piece.isNear() ? 2 * THINNEST : THINNEST;
    boolean thin =
        piece.role() != PieceRole.EDGE
            && (piece.outline().area() == 0 || scale * (own.high() - own.low()) < least)
            && piece.outline().corners().size() == 4;
    Polygon outline = piece.outline();
    if (thin) {
      double middle = (outline.corner(0).y() + outline.corner(2).y()) / 2;
      outline =
          Polygon.rectangle(
              outline.corner(0).x(),
              middle - least / 2 / scale,
              outline.corner(2).x(),
              middle + least / 2 / scale);
    }
    return outline.within(-FAR, -FAR, inward.high(), FAR).corners().stream()
        .flatMapToDouble(
            corner ->
                DoubleStream.of(
                    x(corner.y()), picture.bottom() - scale * (corner.x() - inward.low())))
        .toArray();
  }

  private boolean isHighlighted(Piece piece) {
    return piece.part().equals(highlighted) && !highlighted.equals(ResultPart.WHOLE);
  }

  private void dimensions() {
    List<Range> layers = cutaway.spans(SpanKind.LAYER);
    double chain = picture.top() - 0.45 * sheet.row;
    if (layers.size() > 1) {
      var whole = new Range(0, layers.get(layers.size() - 1).high());
      double level = chain - 2 * sheet.row;
      dimension(whole, level);
      sheet.bold(size(whole), x(whole.at(0.5)), level - 0.55 * sheet.row, Anchor.MIDDLE, Sheet.INK);
    }
    for (Range layer : layers) {
      dimension(layer, chain);
      if (!sheet.text(
          size(layer), x(layer.at(0.5)), chain - 0.6 * sheet.row, Anchor.MIDDLE, Sheet.INK)) {
        sheet.text(
            size(layer), x(layer.at(0.5)), chain - 1.4 * sheet.row, Anchor.MIDDLE, Sheet.INK);
      }
    }
  }

  private static Text size(Range layer) {
    return Text.of(layer.high() - layer.low());
  }

  private void dimension(Range span, double y) {
    sheet.rule(Sheet.MUTED, x(span.low()), y, x(span.high()), y);
    sheet.rule(Sheet.MUTED, x(span.low()), y - 3, x(span.low()), y + 3);
    sheet.rule(Sheet.MUTED, x(span.high()), y - 3, x(span.high()), y + 3);
  }

  private void faces() {
    List<GlassFace> faces = cutaway.geometry().getFaces();
    boolean narrow =
        IntStream.range(1, faces.size())
            .anyMatch(
                i ->
                    faces.get(i).getNumber() % 2 == 1
                        && scale * (faces.get(i).getDepth() - faces.get(i - 1).getDepth())
                            < 3 * sheet.font);
    for (GlassFace face : faces) {
      boolean outward = face.getNumber() % 2 == 1;
      Text number = Text.of(face.getNumber());
      double x = x(face.getDepth()) + (outward ? -3 : 3);
      // The two faces of a narrow gap would meet on one line.
      double y = picture.top() + (outward || !narrow ? 0.7 : 1.5) * sheet.row;
      Anchor anchor = outward ? Anchor.END : Anchor.START;
      if (face.getCoating() != null) {
        sheet.bold(number, x, y, anchor, Tints.COATING);
      } else {
        sheet.text(number, x, y, anchor, Sheet.MUTED);
      }
    }
  }

  /** Stripes are explained on a line below the key. */
  private double keyHeight() {
    return room.height() - (cutaway.geometry().getCovers().isEmpty() ? 0 : sheet.row / 2);
  }

  private void key() {
    double pitch =
        twoLines
            ? 2.1 * sheet.row
            : Math.max(1.15 * sheet.font, Math.min(1.3 * sheet.row, keyHeight() / key.size()));
    int rows = Math.min(key.size(), (int) (keyHeight() / pitch + 1e-6));
    double x = keyLeft + 1.5 * sheet.font;
    double width = room.right() + Sheet.MARGIN / 2 - x;
    double y = room.top() + (keyHeight() - rows * pitch) / 2 + sheet.font / 2;
    for (Piece piece : key.subList(0, rows < key.size() ? rows - 1 : rows)) {
      double[] swatch =
          new Box(keyLeft, y - 0.45 * sheet.font, keyLeft + 0.9 * sheet.font, y + 0.45 * sheet.font)
              .corners();
      boolean marked =
          pieces.stream()
              .anyMatch(other -> text(other).equals(text(piece)) && isHighlighted(other));
      sheet.fill(piece.colour(), swatch);
      sheet.line(marked ? HIGHLIGHT : Sheet.MUTED, marked ? 2 : 0.7, Sheet.closed(swatch));
      sheet.fitted(twoLines ? piece.name() : text(piece), width, x, y, Sheet.INK);

      if (twoLines) {
        sheet.fitted(piece.detail(), width, x, y + 0.9 * sheet.row, Sheet.MUTED);
      }
      y += pitch;
    }
    if (rows < key.size()) {
      sheet.text(DrawingText.MORE.of(key.size() - rows + 1), x, y, Anchor.START, Sheet.MUTED);
    }
  }
}
