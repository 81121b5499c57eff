package org.panetherm.stress.spatial.body;

import java.util.Arrays;
import java.util.List;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Grading;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.shadow.Shade;

/** Lays mesh lines through a section's parts and a shadow's borders. */
public final class Axes {
  /** A slanted border gets cells of at most this share of its extent. */
  private static final int CELLS_ALONG_SLANT = 8;

  private Axes() {}

  /** Through the thickness. */
  static Axis depth(Section section, Resolution resolution) {
    double[] lines = section.zLines();
    var grading = new Grading(lines[0], lines[lines.length - 1], resolution.growth(), 1);
    for (int pane = 0; pane < section.glazing().panes().size(); pane++) {
      for (double face : new double[] {section.front(pane), section.back(pane)}) {
        grading.through(face).refine(face, resolution.depth());
      }
    }
    Arrays.stream(lines).forEach(grading::through);
    return grading.axis().divided(resolution.parts());
  }

  /**
   * Along the width or the height.
   *
   * @param insets ascending distances from the glass edge that need a line; the first is the end of
   *     the model
   * @param rim the inset at which the temperature changes fastest
   * @param half whether the axis ends at the middle of the pane
   */
  public static Axis plan(
      Shade shade, int axis, double[] insets, double rim, boolean half, Resolution resolution) {
    return grading(shade, axis, insets, rim, half, resolution).axis().divided(resolution.parts());
  }

  /** The same, open to further lines. */
  static Grading grading(
      Shade shade, int axis, double[] insets, double rim, boolean half, Resolution resolution) {
    double length = shade.length(axis);
    // The ends of a long pane need cells that suit its shorter side.
    double shorter = Math.min(shade.width(), shade.height());
    var grading =
        new Grading(
            insets[0],
            half ? length / 2 : length - insets[0],
            resolution.growth(),
            resolution.largest() * Math.min(length, Math.max(2 * shorter, length / 4)));
    for (double inset : insets) {
      grading.through(inset).through(length - inset);
    }
    for (double inset : new double[] {0, rim}) {
      grading.refine(inset, resolution.edge()).refine(length - inset, resolution.edge());
    }
    for (Shade.Border border : shade.borders()) {
      double from = border.from().along(axis);
      double to = border.to().along(axis);
      if (border.isLevel(axis)) {
        grading.through(from, resolution.border() / 20).refine(from, resolution.border());
      } else if (border.isSlanted()) {
        int cells =
            (int)
                Math.ceil(
                    Math.min(
                        Math.abs(to - from) / resolution.border() / 2,
                        CELLS_ALONG_SLANT * 0.2 / resolution.largest()));
        for (int i = 0; i <= cells; i++) {
          grading.refine(
              from + (to - from) * i / cells,
              Math.max(resolution.border(), Math.abs(to - from) / cells));
        }
      }
    }
    for (Shade.Border border : shade.borders()) {
      // A slanted border cuts through cells, and the edge stress peaks sharply at its end.
      double slant =
          Math.min(
              Math.abs(border.to().x() - border.from().x()),
              Math.abs(border.to().y() - border.from().y()));
      double size = resolution.border() / (1 + 2 * Math.min(1, slant / resolution.border()));
      for (Point end : List.of(border.from(), border.to())) {
        if (shade.fromEdge(end) < RimShade.REACH) {
          grading.through(end.along(axis), size / 20).refine(end.along(axis), size);
        }
      }
    }
    return grading;
  }
}
