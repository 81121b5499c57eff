package org.panetherm.stress.spatial.body;

import java.util.Optional;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.load.Cover;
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

  /** In m: the side of the patch at the glass edge that stands for a rectangle beyond it. */
  private static final double PATCH = 1e-5;

  private final Shade shade;
  private final Optional<Cover> soft;

  /** With a border that fades over a width in m, or a sharp one for 0. */
  public RimShade(Shade shade, double softBorder) {
    this.shade = shade;
    Polygon glass = Polygon.rectangle(0, 0, shade.width(), shade.height());
    soft =
        softBorder == 0
            ? Optional.empty()
            : Optional.of(Cover.soft(shade.outlines(), 1, softBorder, glass));
  }

  private double own(double x0, double y0, double x1, double y1) {
    if (soft.isEmpty()) {
      return shade.share(x0, y0, x1, y1);
    }
    double left = onGlass(x0, shade.width() - PATCH);
    double bottom = onGlass(y0, shade.height() - PATCH);
    double right = Math.max(left + PATCH, onGlass(x1, shade.width()));
    double top = Math.max(bottom + PATCH, onGlass(y1, shade.height()));
    return soft.get().share(left, bottom, right, top);
  }

  /**
   * The shaded share of a rectangle on or beside the glass.
   *
   * @param rim how far from the glass edge the rim ends
   */
  public double share(double rim, double x0, double y0, double x1, double y1) {
    int inwardX = inward((x0 + x1) / 2, shade.width(), rim);
    int inwardY = inward((y0 + y1) / 2, shade.height(), rim);
    double share = own(x0, y0, x1, y1);
    for (int i = 1; (inwardX != 0 || inwardY != 0) && share < 1 - (double) i / SAMPLES; i++) {
      double far = (double) i / SAMPLES;
      double dx = inwardX * far * REACH;
      double dy = inwardY * far * REACH;
      double further =
          own(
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
