package org.panetherm.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A picture of a size in pixels: shapes to paint in their order on {@link #PAPER}. It keeps nothing
 * of the model that it was made from, so any thread may paint or probe it.
 */
public record Drawing(int width, int height, List<Shape> shapes, Probe probe) {
  /** The background, as 0xRRGGBB. */
  public static final int PAPER = 0xffffff;

  /** Tells what lies under the pointer. */
  @FunctionalInterface
  public interface Probe {
    /** One line of text for a point in pixels, or none where nothing is. */
    Optional<String> at(double x, double y);
  }

  public Drawing {
    shapes = List.copyOf(shapes);
  }

  /** A drawing of one sentence, which says why there is nothing to see. */
  public static Drawing message(String sentence, int width, int height) {
    List<String> lines = Lettering.wrap(sentence, Math.min(width - 32, 520), 13);
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      double y = height / 2.0 + 19 * (i - (lines.size() - 1) / 2.0);
      shapes.add(
          new Shape.Label(
              lines.get(i), width / 2.0, y, Shape.Anchor.MIDDLE, 13, false, 0, 0x59636e));
    }
    return new Drawing(width, height, shapes, (x, y) -> Optional.empty());
  }
}
