package org.panetherm.report.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.panetherm.report.drawing.Shape.Anchor;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/**
 * Collects the shapes of a drawing. A label that would meet another or the border is left out, so
 * the important ones are written first.
 */
final class Sheet {
  static final int INK = 0x1f2328;
  static final int MUTED = 0x59636e;
  static final int GRID = 0xdde1e6;
  static final int ALARM = 0xb3261e;
  static final double MARGIN = 10;

  /** Okabe and Ito, Color Universal Design (2008). */
  private static final int[] SERIES = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00};

  final int width;
  final int height;

  /** The size of ordinary text, and the height of its lines. */
  final double font;

  final double row;

  private final List<Shape> shapes = new ArrayList<>();
  private final List<Box> taken = new ArrayList<>();

  final Locale language;

  Sheet(int width, int height, Locale language) {
    this.language = language;
    this.width = width;
    this.height = height;
    font = width >= 900 && height >= 560 ? 13 : width >= 560 && height >= 340 ? 12 : 10;
    row = font + 5;
  }

  static int series(int index) {
    return SERIES[index % SERIES.length];
  }

  /** Writes the heading, and returns the room below it. */
  Box heading(Text title, Text subtitle) {
    double room = width - 2 * MARGIN;
    double y = MARGIN + font / 2;
    put(
        new Shape.Label(
            Lettering.fit(title.in(language), room / Lettering.BOLD, font + 2),
            MARGIN,
            y,
            Anchor.START,
            font + 2,
            true,
            0,
            INK));
    fitted(subtitle, room, MARGIN, y + row + 1, MUTED);
    return new Box(MARGIN, y + 2 * row, width - MARGIN, height - MARGIN);
  }

  double widthOf(Text text) {
    return Lettering.width(text.in(language), font);
  }

  boolean text(Text text, double x, double y, Anchor anchor, int colour) {
    return put(new Shape.Label(text.in(language), x, y, anchor, font, false, 0, colour));
  }

  /** Text that starts at x, and is cut short where it is wider than the room. */
  void fitted(Text text, double room, double x, double y, int colour) {
    text(fit(text, room), x, y, Anchor.START, colour);
  }

  boolean bold(Text text, double x, double y, Anchor anchor, int colour) {
    return put(new Shape.Label(text.in(language), x, y, anchor, font, true, 0, colour));
  }

  void upright(Text text, double x, double y, int colour) {
    put(new Shape.Label(text.in(language), x, y, Anchor.MIDDLE, font, false, -90, colour));
  }

  /** A label on a patch of paper, moved sideways so that it stays within a box. */
  void tag(Text text, double x, double y, Box within, int colour) {
    double half = widthOf(text) / 2 + 2;
    double centre = Math.max(within.left() + half + 2, Math.min(within.right() - half - 2, x));
    int below = shapes.size();
    if (text(text, centre, y, Anchor.MIDDLE, colour)) {
      shapes.add(
          below,
          new Shape.Area(
              new Box(centre - half, y - row / 2 + 1, centre + half, y + row / 2 - 1).corners(),
              Drawing.PAPER));
    }
  }

  private boolean put(Shape.Label label) {
    Box box = Box.of(label);
    boolean free =
        box.left() >= 0
            && box.top() >= 0
            && box.right() <= width
            && box.bottom() <= height
            && taken.stream().noneMatch(box::overlaps);
    if (free) {
      // Numbers that touch would read as one.
      taken.add(new Box(box.left() - font / 3, box.top(), box.right() + font / 3, box.bottom()));
      shapes.add(label);
    }
    return free;
  }

  void add(Shape shape) {
    shapes.add(shape);
  }

  void fill(int colour, double... points) {
    shapes.add(new Shape.Area(points, colour));
  }

  void line(int colour, double weight, double... points) {
    shapes.add(new Shape.Line(points, colour, weight, 0));
  }

  /** A fine line on whole pixels, which stays sharp. */
  void rule(int colour, double... points) {
    line(colour, 1, Arrays.stream(points).map(at -> Math.floor(at) + 0.5).toArray());
  }

  static double[] closed(double[] corners) {
    return IntStream.range(0, corners.length + 2)
        .mapToDouble(i -> corners[i % corners.length])
        .toArray();
  }

  /** The corners of a regular polygon that points up. */
  static double[] regular(double x, double y, double radius, int corners) {
    double[] points = new double[2 * corners];
    for (int i = 0; i < corners; i++) {
      points[2 * i] = x + radius * Math.sin(2 * Math.PI * i / corners);
      points[2 * i + 1] = y - radius * Math.cos(2 * Math.PI * i / corners);
    }
    return points;
  }

  /** Marks the worst place or moment, visibly on any colour. */
  void ring(double x, double y) {
    double[] ring = closed(regular(x, y, font / 2, 24));
    line(Drawing.PAPER, 4, ring);
    line(ALARM, 2, ring);
  }

  /** A bar of a round length that starts at x, with its length beside it. */
  void scaleBar(double x, double y, double pixelsPerMillimetre, double longest) {
    double length = Range.roundStep(longest / pixelsPerMillimetre / 2.5);
    double end = x + length * pixelsPerMillimetre;
    line(INK, 1.5, x, y - 3, x, y + 2, end, y + 2, end, y - 3);
    text(Text.spaced(length, "mm"), end + 5, y, Anchor.START, MUTED);
  }

  /** A line of a footer, which leaves room for a sign before it. */
  void note(Text text, double y) {
    fitted(text, width - 2 * MARGIN - 24, MARGIN + 24, y, INK);
  }

  /** With what lies under each point. */
  Drawing finish(BiFunction<Double, Double, Optional<Text>> probe) {
    return new Drawing(
        width, height, shapes, (x, y) -> probe.apply(x, y).map(text -> text.in(language)));
  }

  Drawing message(Object sentence) {
    return Drawing.message(Text.of(sentence).in(language), width, height);
  }

  /** Cut short where it is wider than the room. */
  Text fit(Text text, double room) {
    return Text.of(Lettering.fit(text.in(language), room, font));
  }

  /** The independent parts of a caption. Empty ones are left out. */
  static Text caption(Object... parts) {
    return Series.Kind.DOTS.of(List.of(parts));
  }
}
