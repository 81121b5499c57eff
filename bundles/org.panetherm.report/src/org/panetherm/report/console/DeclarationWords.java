package org.panetherm.report.console;

import java.util.List;
import org.panetherm.report.DeclarationText.DeclaredText;
import org.panetherm.stress.declaration.Declaration;
import org.panetherm.stress.geometry.Point;
import org.panetherm.text.Figure;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** How the parts of a declaration write their figures. */
public final class DeclarationWords {
  private DeclarationWords() {}

  /** In whole millimetres or halves, without the unit. */
  static Text place(Point point) {
    return DeclaredText.PLACE.of(
        Math.round(2000 * point.x()) / 2.0, Math.round(2000 * point.y()) / 2.0);
  }

  public static Text megapascals(double pascals, int decimals) {
    return Figure.fixed(pascals / 1e6, decimals);
  }

  /** The corners of both triangles. */
  static Text shadow(Declaration declaration) {
    List<Text> corners =
        declaration.shadow().stream()
            .map(triangle -> triangle.corners().stream().map(DeclarationWords::place).toList())
            .map(Series.Kind.SPACED::of)
            .toList();
    return DeclaredText.TRIANGLES.of(Text.and(corners));
  }
}
