package org.panetherm.stress.shadow;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.ShadowLabelText;
import org.panetherm.stress.messages.ShapeText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.text.Figure;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/**
 * A shadow's shape, for a pane of any size, seen from outside.
 *
 * @param depth of a band, in m from the glass edge
 * @param mirrored left for right
 * @param inverted top for bottom
 * @param corners of a polygon, from the lower left corner of the glass
 * @param captionText its label, in place of one from its shape; or {@link Text#EMPTY}
 * @param course of a horizontal or vertical band that moves, in the order of time. Its depth is the
 *     last
 */
public record Shadow(
    Shape shape,
    OptionalDouble depth,
    boolean mirrored,
    boolean inverted,
    List<Point> corners,
    Text captionText,
    List<Timed> course) {
  /** In m: Thermobruch report, 16.11.1. */
  private static final double LEAST_DEFAULT_DEPTH = 0.2;

  /** The shapes; docs/methods/finite-elements.md draws them. */
  public enum Shape {
    NONE,
    HORIZONTAL,
    VERTICAL,
    L,
    T,
    DIAGONAL,
    DOUBLE_DIAGONAL,
    POLYGON;

    /** As a check names it. */
    public String label() {
      return name().length() == 1 ? name() : name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Text text() {
      return ShadowLabelText.valueOf(name()).of();
    }

    public boolean hasDepth() {
      return this == HORIZONTAL || this == VERTICAL || this == L || this == T;
    }
  }

  /** A band's depth in m, at seconds since midnight. It changes evenly between two such times. */
  public record Timed(double seconds, double depth) {}

  public Shadow {
    corners = List.copyOf(corners);
    course = List.copyOf(course);
    ParameterText.SHADOW_DEPTH.requirePositive(depth.orElse(1));
    if (depth.isPresent() && !shape.hasDepth()
        || (shape == Shape.POLYGON ? corners.size() < 3 : !corners.isEmpty())) {
      throw new CalculationException(StressErrorText.SHADOW_MALFORMED.of());
    }
  }

  /** Labelled by its shape. */
  public Shadow(
      Shape shape, OptionalDouble depth, boolean mirrored, boolean inverted, List<Point> corners) {
    this(shape, depth, mirrored, inverted, corners, Text.EMPTY, List.of());
  }

  /** With a caption that is the same in every language. */
  public Shadow(
      Shape shape,
      OptionalDouble depth,
      boolean mirrored,
      boolean inverted,
      List<Point> corners,
      Optional<String> caption) {
    this(shape, depth, mirrored, inverted, corners, Text.of(caption.orElse("")), List.of());
  }

  public Optional<String> caption() {
    return Optional.of(captionText.english()).filter(words -> !words.isEmpty());
  }

  public Shadow called(String label) {
    return called(Text.of(label));
  }

  public Shadow called(Text label) {
    return new Shadow(shape, depth, mirrored, inverted, corners, label, course);
  }

  /** With the default depth. */
  public static Shadow of(Shape shape) {
    return new Shadow(shape, OptionalDouble.empty(), false, false, List.of());
  }

  /** In m, on a pane of this size. */
  public double depthOn(double width, double height) {
    double draft = Math.max(LEAST_DEFAULT_DEPTH, 0.1 * Math.max(width, height));
    double across =
        shape == Shape.HORIZONTAL
            ? height
            : shape == Shape.VERTICAL ? width : Math.min(width, height);
    // On a slender pane the draft's band would leave little glass in the sun, and so little stress.
    return depth.orElse(Math.min(draft, across / 2));
  }

  /** The same band, with a depth that follows the clock. */
  public Shadow moving(List<Timed> depths) {
    return new Shadow(
        shape,
        OptionalDouble.of(Math.max(1e-6, depths.get(depths.size() - 1).depth)),
        mirrored,
        inverted,
        corners,
        captionText,
        depths);
  }

  /** Of a band that moves, in m, at seconds since midnight. */
  public double depthAt(double seconds) {
    Timed before = course.get(0);
    for (Timed next : course) {
      if (seconds < next.seconds) {
        return next == before
            ? next.depth
            : before.depth
                + (next.depth - before.depth)
                    * (seconds - before.seconds)
                    / (next.seconds - before.seconds);
      }
      before = next;
    }
    return before.depth;
  }

  /** Such as "horizontal 200 mm". */
  public String labelOn(double width, double height) {
    return textOn(width, height).english();
  }

  public Text textOn(double width, double height) {
    if (!captionText.equals(Text.EMPTY)) {
      return captionText;
    }
    Text label = shape.text();
    if (!course.isEmpty()) {
      label =
          ShapeText.TIMED_BAND.of(
              label,
              Series.Kind.SEMICOLONS.of(
                  course.stream()
                      .map(
                          at ->
                              ShapeText.DEPTH_AT_TIME.of(
                                  Figure.of(1000 * at.depth), Figure.of(at.seconds / 3600)))
                      .toList()));
    } else if (shape.hasDepth()) {
      label = ShadowLabelText.SIZED.of(label, Figure.of(1000 * depthOn(width, height)));
    } else if (!corners.isEmpty()) {
      label =
          ShadowLabelText.SIZED.of(
              label,
              Series.Kind.COMMAS.of(
                  corners.stream()
                      .map(
                          at ->
                              ShadowLabelText.CORNER.of(
                                  Figure.of(1000 * at.x()), Figure.of(1000 * at.y())))
                      .toList()));
    }
    label = mirrored ? ShadowLabelText.MIRRORED.of(label) : label;
    return inverted ? ShadowLabelText.INVERTED.of(label) : label;
  }

  public Shade on(double width, double height) {
    return new Shade(
        width,
        height,
        outlines(width, height).stream()
            .map(outline -> mirrored ? outline.mirrored(0, width) : outline)
            .map(outline -> inverted ? outline.mirrored(1, height) : outline)
            .toList());
  }

  private List<Polygon> outlines(double w, double h) {
    double across = Math.min(depthOn(w, h), w);
    double low = Math.max(0, h - depthOn(w, h));
    double left = (w - across) / 2;
    Polygon corner = Polygon.of(0, h, 0, h / 2, w / 2, h);
    return switch (shape) {
      case NONE -> List.of();
      case HORIZONTAL -> List.of(Polygon.rectangle(0, low, w, h));
      case VERTICAL -> List.of(Polygon.rectangle(0, 0, across, h));
      case L -> List.of(Polygon.of(0, 0, across, 0, across, low, w, low, w, h, 0, h));
      case T ->
          List.of(
              Polygon.of(
                  0, h, 0, low, left, low, left, 0, w - left, 0, w - left, low, w, low, w, h));
      case DIAGONAL -> List.of(corner);
      case DOUBLE_DIAGONAL ->
          List.of(corner, h >= w ? corner.mirrored(0, w) : corner.mirrored(1, h));
      case POLYGON -> List.of(new Polygon(corners));
    };
  }
}
