package org.panetherm.analysis.exposure;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.climate.sun.Plane;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Fin;
import org.panetherm.model.assembly.FinSide;
import org.panetherm.model.assembly.Obstruction;
import org.panetherm.model.assembly.Projection;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Reveal;
import org.panetherm.model.assembly.Window;
import org.panetherm.stress.shadow.Projection.Kind;

/** Reads the tilt of a valid check's glass, and what casts a shadow on it. */
public final class PlacementReader {
  private PlacementReader() {}

  /** In degrees from the horizontal. A right angle stays one after a change of unit. */
  public static double tilt(Check check) {
    return Math.rint(1e6 * value(statedTilt(check), Plane.VERTICAL)) / 1e6;
  }

  static Quantity statedTilt(Check check) {
    return check.getModule() == null ? check.getWindow().getTilt() : check.getModule().getTilt();
  }

  public static List<Projection> projections(Check check) {
    Window window = check.getWindow();
    return window == null
        ? List.of()
        : Stream.<Projection>concat(
                Stream.of(window.getReveal(), window.getOverhang()), window.getFins().stream())
            .filter(Objects::nonNull)
            .toList();
  }

  public static List<Obstruction> obstacles(Check check) {
    return check.getModule() == null
        ? check.getWindow().getObstacles()
        : check.getModule().getObstacles();
  }

  /** Whether anything casts a shadow that follows the sun. */
  public static boolean casts(Check check) {
    return !projections(check).isEmpty() || !obstacles(check).isEmpty();
  }

  /** Whether the facing makes no difference. */
  static boolean looksNowhere(Check check) {
    return tilt(check) == 0 && !casts(check);
  }

  public static org.panetherm.stress.shadow.Projection read(Projection given) {
    Kind kind = given instanceof Reveal ? Kind.REVEAL : Kind.OVERHANG;
    if (given instanceof Fin fin) {
      kind = fin.getSide() == FinSide.LEFT ? Kind.LEFT_FIN : Kind.RIGHT_FIN;
    }
    return new org.panetherm.stress.shadow.Projection(
        kind,
        value(given.getDepth()),
        value(given.getDistance(), 0),
        PartReader.optional(given.getExtension()));
  }
}
