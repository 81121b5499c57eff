package org.panetherm.report.drawing;

/**
 * One element of a drawing. Lengths are in pixels, from the upper left corner, with y running down.
 * Colours are 0xRRGGBB and opaque. Arrays are not copied, so nobody may change them.
 */
public sealed interface Shape {
  /** A filled polygon without an outline, from x and y of each corner in turn. */
  record Area(double[] points, int colour) implements Shape {}

  /**
   * An open line through x and y of each point in turn. Dashes and gaps are {@code dash} long; 0
   * gives a solid line.
   */
  record Line(double[] points, int colour, double width, double dash) implements Shape {}

  /**
   * One line of text in a sans-serif font. Its anchor, at half the line's height, lies at x and y.
   *
   * @param size of the font, in pixels
   * @param rotation about the anchor, in degrees clockwise
   */
  record Label(
      String text,
      double x,
      double y,
      Anchor anchor,
      double size,
      boolean bold,
      double rotation,
      int colour)
      implements Shape {}

  /** An image of 0xAARRGGBB pixels, row by row from the top, to be painted without scaling. */
  record Raster(int x, int y, int width, int height, int[] pixels) implements Shape {}

  /** The point along a label that lies at its place. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }
}
