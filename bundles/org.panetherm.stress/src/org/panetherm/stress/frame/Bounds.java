package org.panetherm.stress.frame;

import java.util.Collection;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.messages.SectionFaultText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** The smallest rectangle around some patches, and their own area. */
record Bounds(double u0, double z0, double u1, double z1, double area) {
  static Bounds of(Collection<Patch> patches) {
    double u0 = Double.POSITIVE_INFINITY;
    double z0 = u0;
    double u1 = Double.NEGATIVE_INFINITY;
    double z1 = u1;
    double area = 0;
    for (Patch patch : patches) {
      u0 = Math.min(u0, patch.start());
      z0 = Math.min(z0, patch.lowest());
      u1 = Math.max(u1, patch.end());
      z1 = Math.max(z1, patch.highest());
      area += patch.shape().area();
    }
    return new Bounds(u0, z0, u1, z1, area);
  }

  boolean holds(Bounds other) {
    return Math.max(Math.max(u0 - other.u0, z0 - other.z0), Math.max(other.u1 - u1, other.z1 - z1))
        < Side.TOLERANCE;
  }

  Text text() {
    return SectionFaultText.REGION.of(
        millimetres(u0), millimetres(u1), millimetres(z0), millimetres(z1));
  }

  static Text text(Point point) {
    return SectionFaultText.POINT.of(millimetres(point.x()), millimetres(point.y()));
  }

  static Text millimetres(double metres) {
    return Figure.of(Math.rint(metres * 1e6) / 1e3);
  }
}
