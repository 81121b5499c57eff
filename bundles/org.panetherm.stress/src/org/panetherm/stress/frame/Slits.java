package org.panetherm.stress.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.SectionFaultText;
import org.panetherm.text.Text;

/**
 * Finds the narrow spaces of a section, in which air hardly moves. Each two sides that run along
 * each other, of the pieces or the glazing, span a quadrilateral as far as they are close enough.
 * What is empty of it is a slit. So the gap before a sharp tip is none.
 */
final class Slits {
  /** In m: EN ISO 10077-2:2012, known second-hand. Air behind no wider a slit is unventilated. */
  static final double WIDEST = 0.002;

  /** In m. Up to this width, an open gap is near the step from a cavity to open air. */
  private static final double NEARLY = 0.003;

  /** The sine of 30°. Sides at a wider angle form a corner, and no slit. */
  private static final double MOST_SPREAD = 0.5;

  private Slits() {}

  /** The section, with its slits marked. */
  static Layout layout(List<Polygon> outlines, double thickness) {
    return marked(new Layout(outlines, thickness, List.of()), WIDEST);
  }

  /** A sentence for each slit of a sound frame, and for each gap that is nearly one. */
  static List<Text> warnings(String frame, Layout layout) {
    List<Text> warnings = new ArrayList<>();
    List<Bounds> slits = layout.regions(Patch::slit).stream().map(Bounds::of).toList();
    for (Bounds slit : slits) {
      warnings.add(SectionFaultText.SLIT.of(frame, slit.text()));
    }
    Layout wider = marked(layout.unmarked(), NEARLY);
    for (var region : wider.regions(Patch::slit)) {
      Bounds gap = Bounds.of(region);
      if (slits.stream().noneMatch(gap::holds)) {
        warnings.add(SectionFaultText.NEARLY_A_SLIT.of(frame, gap.text()));
      }
    }
    return warnings;
  }

  private static Layout marked(Layout plain, double width) {
    List<Side> sides = plain.surfaces();
    List<Patch> empty = plain.patches().stream().filter(Patch::isEmpty).toList();
    List<Polygon> spaces = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      for (Side other : sides.subList(0, i)) {
        // Measured from an upright or level side, a slit ends on a mesh line.
        Side base = other.isSlanted() ? sides.get(i) : other;
        Side opposite = other.isSlanted() ? other : sides.get(i);
        for (int sense : new int[] {-1, 1}) {
          between(base, opposite, sense, width)
              .filter(space -> empty.stream().anyMatch(patch -> overlap(patch, space)))
              .ifPresent(spaces::add);
        }
      }
    }
    return spaces.isEmpty() ? plain : plain.with(spaces);
  }

  /** The space on one hand of a side, as far as another side lies opposite within a width. */
  private static Optional<Polygon> between(Side base, Side opposite, int sense, double width) {
    var along =
        new Point(
            (base.to().x() - base.from().x()) / base.length(),
            (base.to().y() - base.from().y()) / base.length());
    var away = new Point(-sense * along.y(), sense * along.x());
    var from = new Point(reach(base, along, opposite.from()), reach(base, away, opposite.from()));
    var to = new Point(reach(base, along, opposite.to()), reach(base, away, opposite.to()));
    if (Math.abs(to.y() - from.y()) > MOST_SPREAD * opposite.length()) {
      return Optional.empty();
    }
    List<Point> near =
        new Polygon(List.of(from, to))
                .within(0, -Side.TOLERANCE / 100, base.length(), width + Side.TOLERANCE / 100)
                .corners()
                .stream()
                .sorted((a, b) -> Double.compare(a.x(), b.x()))
                .toList();
    if (near.isEmpty()) {
      return Optional.empty();
    }
    Point first = near.get(0);
    Point last = near.get(near.size() - 1);
    if (last.x() - first.x() < Side.TOLERANCE || first.y() + last.y() < Side.TOLERANCE) {
      return Optional.empty();
    }
    return Optional.of(
        new Polygon(
            List.of(new Point(first.x(), 0), first, last, new Point(last.x(), 0)).stream()
                .map(
                    local ->
                        new Point(
                            Section.rounded(
                                base.from().x() + local.x() * along.x() + local.y() * away.x()),
                            Section.rounded(
                                base.from().y() + local.x() * along.y() + local.y() * away.y())))
                .toList()));
  }

  /** How far a point lies from the start of a side, in a direction. */
  private static double reach(Side side, Point direction, Point point) {
    return (point.x() - side.from().x()) * direction.x()
        + (point.y() - side.from().y()) * direction.y();
  }

  /** Whether a part of a space lies within a patch, by more than rounding. */
  private static boolean overlap(Patch patch, Polygon space) {
    return space.within(patch.start(), patch.lowest(), patch.end(), patch.highest()).area()
        > Side.TOLERANCE * WIDEST;
  }
}
