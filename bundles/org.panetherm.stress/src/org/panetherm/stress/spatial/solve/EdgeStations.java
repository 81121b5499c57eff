package org.panetherm.stress.spatial.solve;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Perimeter;
import org.panetherm.stress.geometry.Point;

/**
 * The points of a plate's outer edge, in their order along the whole outline.
 *
 * @param stops a point that stands for its mirror images occurs once for each
 */
public record EdgeStations(Outline outline, List<Stop> stops) {
  /** An edge point, at a distance in m along the outline. */
  record Stop(int point, double along) {}

  /** With the places that each of so many points stands for. */
  static EdgeStations of(Outline outline, int count, IntFunction<List<Point>> places) {
    var perimeter = new Perimeter(outline);
    return new EdgeStations(
        outline,
        IntStream.range(0, count)
            .boxed()
            .flatMap(
                point ->
                    places.apply(point).stream()
                        .map(place -> new Stop(point, perimeter.nearest(place))))
            .sorted(Comparator.comparingDouble(Stop::along))
            .toList());
  }
}
