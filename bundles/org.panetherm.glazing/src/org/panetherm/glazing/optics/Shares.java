package org.panetherm.glazing.optics;

import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.text.Figure;

/**
 * What a layer passes and reflects, from 0 to 1. Its front looks outdoors; the rest is absorbed.
 */
public record Shares(double transmittance, double frontReflectance, double backReflectance) {
  /** Data files hold numbers of single precision. */
  private static final double WHOLE = 1 + 1e-6;

  public Shares {
    ParameterText.TRANSMITTANCE.requireShare(transmittance);
    ParameterText.FRONT_REFLECTANCE.requireShare(frontReflectance);
    ParameterText.BACK_REFLECTANCE.requireShare(backReflectance);
    double sum = transmittance + Math.max(frontReflectance, backReflectance);
    if (sum > WHOLE) {
      throw new CalculationException(
          (frontReflectance >= backReflectance
                  ? GlazingErrorText.FRONT_SUM_TOO_HIGH
                  : GlazingErrorText.BACK_SUM_TOO_HIGH)
              .of(Figure.of(100 * sum)));
    }
    frontReflectance = Math.min(frontReflectance, 1 - transmittance);
    backReflectance = Math.min(backReflectance, 1 - transmittance);
  }

  public Shares flipped() {
    return new Shares(transmittance, backReflectance, frontReflectance);
  }

  /** The mean of two layers side by side, where the other covers a share of the area. */
  public Shares mixed(Shares other, double share) {
    return new Shares(
        between(transmittance, other.transmittance, share),
        between(frontReflectance, other.frontReflectance, share),
        between(backReflectance, other.backReflectance, share));
  }

  private static double between(double from, double to, double share) {
    return Math.min(1, from + share * (to - from));
  }

  /**
   * The same uncoated glass at a multiple of its thickness. A slab whose faces reflect r, and whose
   * body passes x, has τ = (1 − r)² x / (1 − r² x²) and ρ = r (1 + x τ). These are solved for r and
   * x, and x is raised to the ratio (Bouguer's law).
   */
  Shares rescaled(double ratio) {
    ParameterText.THICKNESS_RATIO.requirePositive(ratio);
    double t = transmittance;
    if (t == 0) {
      return this;
    }
    double mean = (frontReflectance + backReflectance) / 2;
    double beta = t * t - mean * mean + 2 * mean + 1;
    double r = 2 * mean / (beta + Math.sqrt(Math.max(0, beta * beta - 4 * (2 - mean) * mean)));
    double faces = (1 - r) * (1 - r);
    double body = 2 * t / (faces + Math.sqrt(faces * faces + 4 * r * r * t * t));
    double x = Math.pow(Math.min(1, body), ratio);
    double passed = faces * x / (1 - r * r * x * x);
    double reflected = r * (1 + x * passed);
    return new Shares(passed, reflected, reflected);
  }
}
