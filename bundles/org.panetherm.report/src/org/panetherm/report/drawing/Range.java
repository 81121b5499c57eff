package org.panetherm.report.drawing;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values that an axis or a legend spans. */
record Range(double low, double high) {
  private static final double LEAST_SPAN = 0.1;

  /** From the lowest to the highest finite value, widened where they are all but equal. */
  static Range of(DoubleStream values) {
    var found = values.filter(Double::isFinite).summaryStatistics();
    if (found.getCount() == 0) {
      return new Range(0, 1);
    }
    return new Range(found.getMin(), Math.max(found.getMax(), found.getMin() + LEAST_SPAN));
  }

  /** The least of 1, 2 and 5 times a power of ten that is no less than a step. */
  static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * DoubleStream.of(1, 2, 5).filter(digit -> digit * power >= least).findFirst().orElse(10);
  }

  double share(double value) {
    return (value - low) / (high - low);
  }

  double at(double share) {
    return low + share * (high - low);
  }

  /** A round step that gives at most about so many intervals. */
  double step(double intervals) {
    return roundStep((high - low) / Math.max(2, Math.min(8, intervals)));
  }

  Range widenedTo(double step) {
    return new Range(Math.floor(low / step) * step, Math.ceil(high / step) * step);
  }

  double[] ticks(double step) {
    return IntStream.rangeClosed(
            (int) Math.ceil(low / step - 1e-6), (int) Math.floor(high / step + 1e-6))
        .mapToDouble(i -> i * step)
        .toArray();
  }
}
