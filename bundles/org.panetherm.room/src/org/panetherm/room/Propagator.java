package org.panetherm.room;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.panetherm.room.wall.Masses;

/**
 * The exact solution of x' = A·x + b with two unknowns, over a span and over its halves, quarters
 * and so on. With r the rate at the start, x ends at x + F·r and has the mean x + G·r / t, where F
 * is the integral of exp(A·t) and G that of F. Both come from a series for a very short span, which
 * is then doubled. Unlike eigenvalues, that also serves a room that loses no heat or has no mass.
 */
public final class Propagator {
  /** The span is halved this often at most: an hour down to 0.05 s. */
  public static final int FINEST = 16;

  private static final double SERIES_RANGE = 1e-4; // of |A|·t; the first term left out is 1e-14

  private final double[][][] toEnd = new double[FINEST + 1][][];
  private final double[][][] toMean = new double[FINEST + 1][][];

  /** The columns of A are the rates that one kelvin in each capacity causes. */
  public Propagator(Masses ofExterior, Masses ofInterior, double seconds) {
    RealMatrix a =
        MatrixUtils.createRealMatrix(
            new double[][] {
              {ofExterior.exterior(), ofInterior.exterior()},
              {ofExterior.interior(), ofInterior.interior()}
            });
    int level = Math.max(FINEST, Math.getExponent(a.getNorm() * seconds / SERIES_RANGE) + 1);
    double span = Math.scalb(seconds, -level);
    RealMatrix one = MatrixUtils.createRealIdentityMatrix(2);
    RealMatrix z = a.scalarMultiply(span);
    RealMatrix g =
        one.scalarMultiply(1.0 / 2)
            .add(z.scalarMultiply(1.0 / 6))
            .add(z.multiply(z).scalarMultiply(1.0 / 24))
            .scalarMultiply(span * span);
    RealMatrix f = one.scalarMultiply(span).add(a.multiply(g));
    RealMatrix growth = a.multiply(f); // exp(A·t) - 1, which keeps the digits of a slow change
    for (; level >= 0; level--) {
      if (level <= FINEST) {
        toEnd[level] = f.getData();
        toMean[level] = g.scalarMultiply(1 / span).getData();
      }
      RealMatrix doubling = growth.add(one.scalarMultiply(2));
      g = doubling.multiply(g).add(f.scalarMultiply(span));
      f = doubling.multiply(f);
      growth = doubling.multiply(growth);
      span *= 2;
    }
  }

  public Masses end(Masses start, Masses rate, int halvings) {
    return moved(start, toEnd[halvings], rate);
  }

  public Masses mean(Masses start, Masses rate, int halvings) {
    return moved(start, toMean[halvings], rate);
  }

  private static Masses moved(Masses start, double[][] by, Masses rate) {
    return new Masses(
        start.exterior() + by[0][0] * rate.exterior() + by[0][1] * rate.interior(),
        start.interior() + by[1][0] * rate.exterior() + by[1][1] * rate.interior());
  }
}
