package org.panetherm.stress.shadow;

import java.util.List;
import java.util.OptionalDouble;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.ShadowLabelText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.text.Text;

/**
 * What stands out at right angles to the glass and casts a shadow on it. Lengths are in m.
 *
 * @param depth from the outer face of the glass
 * @param distance beyond the glass edge, in its plane
 * @param extension past the glass at each end of an overhang or a fin; none for one without end
 */
public record Projection(Kind kind, double depth, double distance, OptionalDouble extension) {
  /** Left and right are seen from outside. */
  public enum Kind {
    REVEAL,
    OVERHANG,
    LEFT_FIN,
    RIGHT_FIN;

    public String label() {
      return text().english();
    }

    public Text text() {
      return ShadowLabelText.valueOf(name()).of();
    }
  }

  public Projection {
    ParameterText.PROJECTION_DEPTH.requirePositive(depth, kind.text());
    if (!(distance >= 0
        && extension.orElse(0) >= 0
        && Double.isFinite(distance + extension.orElse(0)))) {
      throw new CalculationException(StressErrorText.PROJECTION_DISTANCE_NEGATIVE.of(kind.text()));
    }
    if (kind == Kind.REVEAL && extension.isPresent()) {
      throw new CalculationException(StressErrorText.REVEAL_WITH_EXTENSION.of());
    }
  }

  /** The shadow of each of its slabs in the plane of a pane. They may overlap. */
  List<Polygon> shadows(double width, double height, Ray ray) {
    var shift = new Point(depth * ray.x(), depth * ray.y());
    double past =
        kind == Kind.REVEAL
            ? distance
            : extension.orElse(1 + Math.abs(shift.x()) + Math.abs(shift.y()));
    Polygon top = swept(-past, height + distance, width + past, height + distance, shift);
    Polygon left = swept(-distance, -past, -distance, height + past, shift);
    Polygon right = swept(width + distance, -past, width + distance, height + past, shift);
    return switch (kind) {
      case REVEAL ->
          List.of(top, left, right, swept(-past, -distance, width + past, -distance, shift));
      case OVERHANG -> List.of(top);
      case LEFT_FIN -> List.of(left);
      case RIGHT_FIN -> List.of(right);
    };
  }

  /** Between a slab's root and the shadow of its front edge. */
  private static Polygon swept(double x0, double y0, double x1, double y1, Point shift) {
    return Polygon.of(
        x0, y0, x1, y1, x1 + shift.x(), y1 + shift.y(), x0 + shift.x(), y0 + shift.y());
  }
}
