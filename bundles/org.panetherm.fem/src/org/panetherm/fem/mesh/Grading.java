package org.panetherm.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;

/** Builds an axis whose cells are small at chosen places, and grow with the distance from them. */
public final class Grading {
  /** In m. Lines that are closer count as one. */
  private static final double SAME_LINE = 1e-6;

  private static final int SAMPLES_PER_CELL = 16;

  private record Focus(double place, double size) {}

  private final double from;
  private final double to;
  private final double growth;
  private final double largest;
  private final NavigableSet<Double> fixed = new TreeSet<>();
  private final List<Focus> foci = new ArrayList<>();

  /** With about the ratio of neighbouring cells, and the size that none exceeds by much. */
  public Grading(double from, double to, double growth, double largest) {
    this.from = from;
    this.to = to;
    this.growth = growth;
    this.largest = largest;
    fixed.add(from);
    fixed.add(to);
  }

  /** Demands a line, if the place lies within the axis. */
  public Grading through(double place) {
    return through(place, SAME_LINE);
  }

  /** The same, unless an earlier line lies within the tolerance. */
  public Grading through(double place, double tolerance) {
    if (place > from
        && place < to
        && fixed.subSet(place - tolerance, true, place + tolerance, true).isEmpty()) {
      fixed.add(place);
    }
    return this;
  }

  /** Asks for cells of about a size next to a place. */
  public Grading refine(double place, double size) {
    if (!(size > 0)) {
      throw new IllegalArgumentException("a cell needs a size");
    }
    foci.add(new Focus(place, size));
    return this;
  }

  public Axis axis() {
    var lines = DoubleStream.builder().add(from);
    for (double start : fixed.headSet(to, false)) {
      divide(start, fixed.higher(start), lines);
    }
    return new Axis(lines.build().toArray());
  }

  /** Gives each cell an equal share of the integral of 1 / size. */
  private void divide(double start, double end, DoubleConsumer lines) {
    List<Double> samples = new ArrayList<>(List.of(start));
    double x = start;
    double step = 0;
    while (x < end) {
      step = size(x + size(x) / SAMPLES_PER_CELL / 2) / SAMPLES_PER_CELL;
      x += step;
      samples.add(x);
    }
    double total = samples.size() - 1 - (x - end) / step;
    int cells = Math.max(1, (int) Math.ceil(total / SAMPLES_PER_CELL - 0.25));
    for (int i = 1; i < cells; i++) {
      double at = total * i / cells;
      int sample = (int) at;
      lines.accept(
          samples.get(sample) + (at - sample) * (samples.get(sample + 1) - samples.get(sample)));
    }
    lines.accept(end);
  }

  private double size(double x) {
    double slope = Math.log(growth);
    double size = largest;
    for (Focus focus : foci) {
      size = Math.min(size, focus.size * slope / (growth - 1) + slope * Math.abs(x - focus.place));
    }
    return size;
  }
}
