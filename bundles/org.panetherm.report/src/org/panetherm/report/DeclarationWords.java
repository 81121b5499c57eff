package org.panetherm.report;

import java.util.stream.Collectors;
import org.panetherm.stress.declaration.Declaration;
import org.panetherm.stress.geometry.Point;

/** How the parts of a declaration write their figures. */
final class DeclarationWords {
  private DeclarationWords() {}

  /** Without the unit. */
  static String millimetres(double metres) {
    return Numbers.compact(1000 * metres);
  }

  /** In whole millimetres or halves, without the unit. */
  static String place(Point point) {
    return "("
        + Numbers.compact(Math.round(2000 * point.x()) / 2.0)
        + ", "
        + Numbers.compact(Math.round(2000 * point.y()) / 2.0)
        + ")";
  }

  static String celsius(double temperature) {
    return Numbers.compact(temperature) + " °C";
  }

  static String coefficient(double value) {
    return Numbers.compact(value) + " W/(m² K)";
  }

  static String irradiance() {
    return Numbers.compact(Declaration.IRRADIANCE) + " W/m²";
  }

  static String percent(double share) {
    return Numbers.compact(100 * share) + " %";
  }

  /** The corners of both triangles. */
  static String shadow(Declaration declaration) {
    return declaration.shadow().stream()
        .map(
            triangle ->
                triangle.corners().stream()
                    .map(DeclarationWords::place)
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" and ", "two triangles with the corners ", ""));
  }
}
