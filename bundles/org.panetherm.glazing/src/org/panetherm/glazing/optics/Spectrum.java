package org.panetherm.glazing.optics;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.ParameterText;

/**
 * Measured shares by rising wavelength, over the solar range at least. They are linear between the
 * samples, and the first holds before it.
 */
public record Spectrum(List<Sample> samples) implements OpticalLayer {
  /** In m: where the solar range of EN 410 begins. */
  public static final double SHORTEST = 300e-9;

  /**
   * In m: some of the database's spectra begin a little late. Only 0.05 % of the sun is weighted
   * before this.
   */
  public static final double LATEST_START = 320e-9;

  /** In m: where the range ends. */
  public static final double LONGEST = 2500e-9;

  /** In m: the widest step of the standard's table. A wider one would hide a band. */
  public static final double WIDEST_STEP = 100e-9;

  /** In m: wavelengths that differ by less are the same. */
  public static final double ROUNDING = 1e-12;

  /** The shares at a wavelength in m. */
  public record Sample(double wavelength, Shares shares) {
    public Sample {
      ParameterText.WAVELENGTH.requirePositive(wavelength);
      Objects.requireNonNull(shares);
    }
  }

  public Spectrum {
    samples = List.copyOf(samples);
    if (samples.isEmpty()
        || samples.get(0).wavelength() > LATEST_START + ROUNDING
        || samples.get(samples.size() - 1).wavelength() < LONGEST - ROUNDING) {
      throw new CalculationException(GlazingErrorText.SPECTRUM_TOO_SHORT.of());
    }
    for (int i = 1; i < samples.size(); i++) {
      double from = samples.get(i - 1).wavelength();
      double to = samples.get(i).wavelength();
      if (to <= from || isHole(from, to)) {
        throw new CalculationException(GlazingErrorText.WAVELENGTHS_UNEVEN.of());
      }
    }
  }

  /** Tells whether a step between two wavelengths leaves out too much of the solar range. */
  public static boolean isHole(double from, double to) {
    return to - from > WIDEST_STEP + ROUNDING
        && from < LONGEST - ROUNDING
        && to > SHORTEST + ROUNDING;
  }

  @Override
  public boolean covers(Weighting.Band band) {
    return true;
  }

  @Override
  public Shares at(Weighting.Band band, double wavelength) {
    int low = 0;
    int high = samples.size() - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (samples.get(middle).wavelength() <= wavelength) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Sample from = samples.get(low);
    Sample to = samples.get(high);
    double share = (wavelength - from.wavelength()) / (to.wavelength() - from.wavelength());
    return from.shares().mixed(to.shares(), Math.max(0, Math.min(1, share)));
  }

  @Override
  public Spectrum flipped() {
    return map(Shares::flipped);
  }

  @Override
  public Spectrum rescaled(double ratio) {
    return map(shares -> shares.rescaled(ratio));
  }

  private Spectrum map(UnaryOperator<Shares> change) {
    return new Spectrum(
        samples.stream()
            .map(one -> new Sample(one.wavelength(), change.apply(one.shares())))
            .toList());
  }
}
