package org.panetherm.climate.sun;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;

/**
 * The cloudless sky of P. Ineichen, "A broadband simplified version of the Solis clear sky model",
 * Solar Energy 82 (2008), 758-762, with the coefficients as pvlib has them. It is fitted for an
 * aerosol optical depth up to 0.45, 0.2 to 10 cm of water, and heights up to 7000 m. Immutable.
 */
public final class Solis {
  private static final double SEA_LEVEL = 101_325; // Pa
  private static final double LEAST_WATER = 0.2; // cm

  /** The optical depth at the zenith, and the power of the sun's sine by which it is divided. */
  private record Extinction(double depth, double power) {
    double passed(double sine) {
      return exp(-depth / pow(sine, power));
    }
  }

  private final double enhancement;
  private final Extinction direct;
  private final Extinction global;
  private final Extinction diffuse;

  /**
   * With the aerosol optical depth at 700 nm, the precipitable water in m, and the pressure in Pa.
   */
  public Solis(double aerosol, double water, double pressure) {
    double a = aerosol;
    double w = Math.max(LEAST_WATER, 100 * water);
    double l = log(w);
    double p = log(pressure / SEA_LEVEL);
    enhancement =
        0.12 * a * a * pow(w, 0.56) + 0.97 * a * pow(w, 0.032) + 1.08 * pow(w, 0.0051) + 0.071 * p;
    direct =
        new Extinction(
            a * polynomial(l, 1.82, 0.056, 0.0071)
                + polynomial(l, 0.33, 0.045, 0.0096)
                + (0.0089 * w + 0.13) * p,
            l * polynomial(a, -0.0172, 0.0148, 0.00925) + polynomial(a, 0.4557, 0.5057, -0.7565));
    global =
        new Extinction(
            a * polynomial(l, 1.24, 0.047, 0.0061)
                + polynomial(l, 0.27, 0.043, 0.009)
                + (0.0079 * w + 0.1) * p,
            -0.0147 * l + polynomial(a, 0.3798, 0.2846, -0.3079));
    diffuse =
        new Extinction(
            diffuseDepth(a, w, p), polynomial(a, 0.116, 0.63, -0.337) + p / (18 + 152 * a));
  }

  /** In Pa, at a height in m of the standard atmosphere of ISO 2533. */
  public static double pressure(double altitude) {
    return SEA_LEVEL * pow(1 - 0.0065 * altitude / 288.15, 5.25588);
  }

  /** Dark once the sun has set. */
  public Sky under(Sun sun) {
    if (sun.elevation() <= 0) {
      return Sky.of(sun, 0, 0, 0);
    }
    double sine = Math.sin(Math.toRadians(sun.elevation()));
    double top = enhancement * sun.extraterrestrial();
    return Sky.of(
        sun,
        top * direct.passed(sine),
        top * diffuse.passed(sine),
        top * sine * global.passed(sine));
  }

  private static double diffuseDepth(double a, double w, double p) {
    return a < 0.05
        ? w * polynomial(a, 0.0042, 0.092, -0.23, -3.11, 86)
            + polynomial(a, 3.12, -8.86, 74.8, 79.4, -13800)
            - 0.83 * p * pow(1 + a, -17.2)
        : w * polynomial(a, 0.0057, 0.0554, -0.134, 0.27, -0.21)
            + polynomial(a, 2.94, -5.71, 15.5, -20.7, 11.6)
            - 0.71 * p * pow(1 + a, -15);
  }

  /** With the coefficients in rising powers. */
  private static double polynomial(double x, double... coefficients) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }
}
