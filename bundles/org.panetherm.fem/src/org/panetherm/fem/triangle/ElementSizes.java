package org.panetherm.fem.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/** How large elements may be: small at some points and lines, and growing with the distance. */
public final class ElementSizes {
  private final double growth;
  private final double largest;
  private final List<Wish> wishes = new ArrayList<>();

  private record Wish(Coordinate from, Coordinate to, double size) {}

  /** With the share of the distance by which a size grows. */
  public ElementSizes(double growth, double largest) {
    this.growth = growth;
    this.largest = largest;
  }

  ElementSizes copy() {
    var copy = new ElementSizes(growth, largest);
    copy.wishes.addAll(wishes);
    return copy;
  }

  public void refine(Coordinate point, double size) {
    refine(point, point, size);
  }

  public void refine(Coordinate from, Coordinate to, double size) {
    wishes.add(new Wish(from, to, size));
  }

  public double at(Coordinate point) {
    double size = largest;
    for (Wish wish : wishes) {
      double reach = (size - wish.size) / growth;
      if (point.x > Math.min(wish.from.x, wish.to.x) - reach
          && point.x < Math.max(wish.from.x, wish.to.x) + reach
          && point.y > Math.min(wish.from.y, wish.to.y) - reach
          && point.y < Math.max(wish.from.y, wish.to.y) + reach) {
        size = Math.min(size, wish.size + growth * distance(point, wish.from, wish.to));
      }
    }
    return size;
  }

  /** JTS's own takes {@code Math.hypot}, which is many times slower. */
  static double distance(Coordinate point, Coordinate from, Coordinate to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double along = (point.x - from.x) * dx + (point.y - from.y) * dy;
    double share = along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
    double x = point.x - from.x - share * dx;
    double y = point.y - from.y - share * dy;
    return Math.sqrt(x * x + y * y);
  }

  /**
   * The start of each element from one place to another, each with an equal share of ∫ 1 / size.
   */
  static double[] divide(double from, double to, DoubleUnaryOperator size) {
    List<double[]> counted = new ArrayList<>(List.of(new double[] {from, 0}));
    double count = 0;
    for (double place = from; place < to; ) {
      double next = Math.min(to, place + size.applyAsDouble(place) / 4);
      count += (next - place) / size.applyAsDouble((place + next) / 2);
      counted.add(new double[] {next, count});
      place = next;
    }
    double[] starts = new double[(int) Math.max(1, Math.ceil(count - 0.2))];
    for (int i = 0, k = 1; i < starts.length; i++) {
      double wanted = count * i / starts.length;
      while (counted.get(k)[1] < wanted) {
        k++;
      }
      double[] low = counted.get(k - 1);
      double[] high = counted.get(k);
      starts[i] = low[0] + (high[0] - low[0]) * (wanted - low[1]) / (high[1] - low[1]);
    }
    return starts;
  }
}
