package org.panetherm.stress.spatial.body;

import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.load.Shading;

/**
 * The shadow on a window's frame and on the rim of its glass. No shadow ends just at the glass edge
 * and leaves the frame beside it in the sun. So one that stops short of the edge reaches on to it,
 * and fades with the distance; else its last millimetre would decide on the whole frame.
 */
public final class RimShade {
  /** In m: twice the distance over which heat spreads in a pane. */
  static final double REACH = Shading.REACH;

  private static final int SAMPLES = 50;

  private RimShade() {}

  /**
   * The shaded share of a rectangle on or beside the glass.
   *
   * @param rim how far from the glass edge the rim ends
   */
  public static double share(Shade shade, double rim, double x0, double y0, double x1, double y1) {
    int inwardX = inward((x0 + x1) / 2, shade.width(), rim);
    int inwardY = inward((y0 + y1) / 2, shade.height(), rim);
    double share = shade.share(x0, y0, x1, y1);
    for (int i = 1; (inwardX != 0 || inwardY != 0) && share < 1 - (double) i / SAMPLES; i++) {
      double far = (double) i / SAMPLES;
      double dx = inwardX * far * REACH;
      double dy = inwardY * far * REACH;
      double further =
          shade.share(
              onGlass(x0, shade.width()) + dx,
              onGlass(y0, shade.height()) + dy,
              onGlass(x1, shade.width()) + dx,
              onGlass(y1, shade.height()) + dy);
      share = Math.max(share, (1 - far) * further);
    }
    return share;
  }

  private static int inward(double place, double length, double rim) {
    return place < rim ? 1 : place > length - rim ? -1 : 0;
  }

  private static double onGlass(double place, double length) {
    return Math.max(0, Math.min(length, place));
  }
}
