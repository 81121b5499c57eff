package org.panetherm.stress.shadow;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Geometry;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.ObstacleText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * Something opaque that keeps the sun off a window or a module. Unlike a {@link Projection}, it
 * stays level and plumb when the glass is tilted. Lengths are in m, left and right are seen from
 * outside, and the edges of the glass are those of its bounding box, on its outer face. What lies
 * behind the plane of the glass casts no shadow.
 */
public sealed interface Obstacle {
  /** Its kind and its sizes, for a report. */
  Text text();

  /**
   * A level slab above the glass, and perhaps the closed parapet of the balcony in front of it.
   *
   * @param depth level, from the top glass edge to the slab's front edge
   * @param distance from the top glass edge up to the slab's underside
   * @param width along the facade; none for one without end
   * @param offset of its middle, to the right of the middle of the glass
   * @param parapet how high its top is above the bottom glass edge. It stands below the slab's
   *     front edge, is as wide as the slab, and has open ends
   */
  record Balcony(
      double depth, double distance, OptionalDouble width, double offset, OptionalDouble parapet)
      implements Obstacle {
    public Balcony {
      require(
          arePositive(depth, width.orElse(1), parapet.orElse(1))
              && distance >= 0
              && Double.isFinite(distance + offset),
          ObstacleText.BALCONY_MALFORMED);
      require(width.isPresent() || offset == 0, ObstacleText.OFFSET_WITHOUT_WIDTH);
    }

    @Override
    public Text text() {
      Text slab = wide(ObstacleText.BALCONY.of(metres(depth), metres(distance)), width, offset);
      return parapet.isEmpty()
          ? slab
          : ObstacleText.WITH_PARAPET.of(slab, metres(parapet.getAsDouble()));
    }
  }

  /**
   * A block with a flat roof, whose front is parallel to the bottom glass edge.
   *
   * @param distance level, from the bottom glass edge to its front
   * @param height of its roof above the bottom glass edge
   * @param width of its front; none for a row without end
   * @param offset of its middle, to the right of the middle of the glass
   * @param depth from its front to its back, which matters only if it has a width
   */
  record Building(double distance, double height, OptionalDouble width, double offset, double depth)
      implements Obstacle {
    /** In m, for a building whose depth is not stated: our own choice, a usual house. */
    public static final double USUAL_DEPTH = 12;

    public Building {
      require(
          arePositive(distance, height, width.orElse(1), depth) && Double.isFinite(offset),
          ObstacleText.BUILDING_MALFORMED);
      require(width.isPresent() || offset == 0, ObstacleText.OFFSET_WITHOUT_WIDTH);
    }

    @Override
    public Text text() {
      Text front = wide(ObstacleText.BUILDING.of(metres(distance), metres(height)), width, offset);
      return width.isEmpty() ? front : ObstacleText.WITH_DEPTH.of(front, metres(depth));
    }
  }

  /**
   * An upright prism.
   *
   * @param plan seen from above, in either sense: x to the right of the left glass edge, and y
   *     level and outward from the bottom glass edge
   * @param bottom above the bottom glass edge, and negative below it
   * @param top likewise
   */
  record Prism(Polygon plan, double bottom, double top) implements Obstacle {
    public Prism {
      require(arePositive(top - bottom), ObstacleText.PRISM_WITHOUT_HEIGHT);
      require(plan.corners().size() > 2 && arePositive(plan.area()), ObstacleText.PRISM_MALFORMED);
      Geometry area = Areas.of(plan);
      require(area.isValid(), ObstacleText.PRISM_MALFORMED);
    }

    @Override
    public Text text() {
      return ObstacleText.PRISM.of(plan.corners().size(), metres(bottom), metres(top));
    }
  }

  /**
   * What is so far away that it shades all of the glass at once, such as a ridge.
   *
   * @param marks in any order. The elevation changes evenly from each to the next, all round the
   *     compass, so that a single mark gives one elevation everywhere
   */
  record Horizon(List<Mark> marks) implements Obstacle {
    /**
     * A point of the skyline, in degrees.
     *
     * @param azimuth clockwise from north, from 0 to 360
     * @param elevation above the level, from 0 to below 90
     */
    public record Mark(double azimuth, double elevation) {}

    public Horizon {
      marks = marks.stream().sorted(Comparator.comparingDouble(Mark::azimuth)).toList();
      require(
          !marks.isEmpty()
              && marks.stream().mapToDouble(Mark::azimuth).distinct().count() == marks.size()
              && marks.stream().allMatch(at -> at.azimuth >= 0 && at.azimuth <= 360)
              && marks.stream().allMatch(at -> at.elevation >= 0 && at.elevation < 90),
          ObstacleText.HORIZON_MALFORMED);
    }

    /** With one elevation all round, in degrees. */
    public static Horizon level(double elevation) {
      return new Horizon(List.of(new Mark(0, elevation)));
    }

    /** Both in degrees. */
    public double elevationAt(double azimuth) {
      double within = azimuth - 360 * Math.floor(azimuth / 360);
      Mark last = marks.get(marks.size() - 1);
      var before = new Mark(last.azimuth - 360, last.elevation);
      var next = new Mark(marks.get(0).azimuth + 360, marks.get(0).elevation);
      for (Mark mark : marks) {
        if (mark.azimuth > within) {
          next = mark;
          break;
        }
        before = mark;
      }
      double share = (within - before.azimuth) / (next.azimuth - before.azimuth);
      return before.elevation + share * (next.elevation - before.elevation);
    }

    @Override
    public Text text() {
      var elevations = marks.stream().mapToDouble(Mark::elevation).summaryStatistics();
      return elevations.getMin() == elevations.getMax()
          ? ObstacleText.LEVEL_HORIZON.of(Figure.of(elevations.getMax()))
          : ObstacleText.HORIZON.of(Figure.of(elevations.getMin()), Figure.of(elevations.getMax()));
    }
  }

  private static boolean arePositive(double... sizes) {
    return DoubleStream.of(sizes).allMatch(size -> size > 0 && Double.isFinite(size));
  }

  private static void require(boolean holds, ObstacleText fault) {
    if (!holds) {
      throw new CalculationException(fault.of());
    }
  }

  private static Text metres(double length) {
    return Figure.of(length);
  }

  private static Text wide(Text label, OptionalDouble width, double offset) {
    if (width.isEmpty()) {
      return label;
    }
    Text sized = ObstacleText.WITH_WIDTH.of(label, metres(width.getAsDouble()));
    return offset == 0
        ? sized
        : (offset > 0 ? ObstacleText.TO_THE_RIGHT : ObstacleText.TO_THE_LEFT)
            .of(sized, metres(Math.abs(offset)));
  }
}
