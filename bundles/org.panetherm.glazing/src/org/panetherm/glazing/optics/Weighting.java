package org.panetherm.glazing.optics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.glazing.messages.ParameterText;

/** How much each wavelength counts. The weights hold the step between wavelengths, and sum to 1. */
public final class Weighting {
  /** What is weighted. It picks among a layer's broadband values. */
  public enum Band {
    SOLAR,
    LIGHT
  }

  /** Global solar radiation, S·Δλ: EN 410:1998, table 2. */
  public static final Weighting SOLAR =
      new Weighting(
          Band.SOLAR,
          Stream.of(steps(300, 800, 20), steps(850, 2100, 50), steps(2200, 2500, 100))
              .flatMapToDouble(range -> range)
              .toArray(),
          new double[] {
            0.0005, 0.0069, 0.0122, 0.0145, 0.0177, 0.0235, 0.0268, 0.0294, 0.0343, 0.0339, 0.0326,
            0.0318, 0.0321, 0.0312, 0.0294, 0.0289, 0.0289, 0.028, 0.0273, 0.0246, 0.0237, 0.022,
            0.023, 0.0199, 0.0211, 0.033, 0.0453, 0.0381, 0.022, 0.0329, 0.0306, 0.0185, 0.0136,
            0.021, 0.0211, 0.0166, 0.0042, 0.001, 0.0044, 0.0095, 0.0123, 0.011, 0.0106, 0.0093,
            0.0068, 0.0024, 0.0005, 0.0002, 0.0012, 0.003, 0.0037, 0.0057, 0.0066, 0.006, 0.0041,
            0.0006
          });

  /** Daylight as the eye sees it, D65·V·Δλ: EN 410:1998, table 1. */
  public static final Weighting LIGHT =
      new Weighting(
          Band.LIGHT,
          steps(380, 780, 10).toArray(),
          new double[] {
            0, 0.0005, 0.003, 0.0103, 0.0352, 0.0948, 0.2274, 0.4192, 0.6663, 0.985, 1.5189, 2.1336,
            3.3491, 5.1393, 7.0523, 8.799, 9.4427, 9.8077, 9.4306, 8.6891, 7.8994, 6.3306, 5.3542,
            4.2491, 3.1502, 2.0812, 1.381, 0.807, 0.4612, 0.2485, 0.1255, 0.0536, 0.0276, 0.0146,
            0.0057, 0.0035, 0.0021, 0.0008, 0.0001, 0, 0
          });

  private final Band band;
  private final double[] wavelengths;
  private final double[] weights;

  /** From wavelengths in m within the solar range, and weights at any scale. */
  Weighting(Band band, double[] wavelengths, double[] weights) {
    if (wavelengths.length != weights.length) {
      throw new IllegalArgumentException("one weight is needed for each wavelength");
    }
    double sum = Arrays.stream(weights).sum();
    this.band = band;
    this.wavelengths = wavelengths.clone();
    this.weights = Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /**
   * Another sun, from its spectral irradiance at rising wavelengths in m. Those from 300 nm to 2500
   * nm are integrated by the trapezoid rule.
   */
  public static Weighting ofIrradiance(double[] wavelengths, double[] irradiances) {
    int[] used =
        IntStream.range(0, wavelengths.length)
            .filter(
                i ->
                    wavelengths[i] > Spectrum.SHORTEST - Spectrum.ROUNDING
                        && wavelengths[i] < Spectrum.LONGEST + Spectrum.ROUNDING)
            .toArray();
    double[] weights = new double[used.length];
    for (int i = 1; i < used.length; i++) {
      double step = wavelengths[used[i]] - wavelengths[used[i - 1]];
      ParameterText.WAVELENGTH_STEP.requirePositive(step);
      weights[i - 1] += step / 2 * irradiances[used[i - 1]];
      weights[i] += step / 2 * irradiances[used[i]];
    }
    ParameterText.SOLAR_IRRADIANCE.requirePositive(Arrays.stream(weights).sum());
    return new Weighting(
        Band.SOLAR, Arrays.stream(used).mapToDouble(i -> wavelengths[i]).toArray(), weights);
  }

  private static DoubleStream steps(int first, int last, int step) {
    return IntStream.iterate(first, nm -> nm <= last, nm -> nm + step).mapToDouble(nm -> nm / 1e9);
  }

  Band band() {
    return band;
  }

  int size() {
    return weights.length;
  }

  double wavelength(int index) {
    return wavelengths[index];
  }

  double weight(int index) {
    return weights[index];
  }
}
