package org.panetherm.stress.near;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Window;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;

/**
 * The part of a pane that has the same things near it.
 *
 * @param within the extents that it lies in
 * @param without those that it lies outside of
 */
public record Region(List<Neighbour> neighbours, List<Shade> within, List<Shade> without) {
  /** Each doubles the regions, and with them the work of a 3D method. */
  public static final int MOST_EXTENTS = 3;

  /** Divides a window. The regions do not overlap, and each has some area. */
  public static List<Region> of(Window window) {
    List<Shadow> shapes =
        window.neighbours().stream()
            .flatMap(neighbour -> neighbour.extent().stream())
            .distinct()
            .toList();
    if (shapes.size() > MOST_EXTENTS) {
      throw new CalculationException(StressErrorText.TOO_MANY_EXTENTS.of(MOST_EXTENTS));
    }
    List<Shade> extents =
        shapes.stream().map(shape -> shape.on(window.width(), window.height())).toList();
    Set<Integer> occurring = Overlaps.of(extents, window);
    if (occurring.stream().reduce(0, (a, b) -> a | b) != (1 << extents.size()) - 1) {
      throw new CalculationException(StressErrorText.NEIGHBOUR_MISSES_GLASS.of());
    }

    List<Region> regions = new ArrayList<>();
    for (int chosen = 0; chosen < 1 << shapes.size(); chosen++) {
      List<Shade> within = new ArrayList<>();
      List<Shade> without = new ArrayList<>();
      for (int i = 0; i < shapes.size(); i++) {
        ((chosen >> i & 1) == 1 ? within : without).add(extents.get(i));
      }
      int bits = chosen;
      var region =
          new Region(
              window.neighbours().stream()
                  .filter(
                      neighbour ->
                          neighbour
                              .extent()
                              .map(shape -> (bits >> shapes.indexOf(shape) & 1) == 1)
                              .orElse(true))
                  .toList(),
              within,
              without);
      if (occurring.contains(chosen)) {
        regions.add(region);
      }
    }
    return regions;
  }

  /** Its share of a rectangle; exact unless two borders cross the rectangle. */
  public double share(double x0, double y0, double x1, double y1) {
    double share = 1;
    for (Shade extent : within) {
      share *= extent.share(x0, y0, x1, y1);
    }
    for (Shade extent : without) {
      share *= 1 - extent.share(x0, y0, x1, y1);
    }
    return share;
  }
}
