package org.panetherm.room.wall;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.panetherm.room.Require;
import org.panetherm.room.RoomErrorText;

/**
 * A resistance R1 (K/W) and a capacity C1 (J/K) in series, which take up a periodic heat flow as a
 * layered wall does: VDI 6007-1, after Beuken and Rouvel.
 */
public record Storage(double resistance, double capacity) {
  private static final double SECONDS_A_DAY = 86400;

  /** Below this ω·R·C the result no longer depends on ω, but rounding would swamp it. */
  private static final double LEAST_PHASE = 0.01;

  /** The chain matrix of a square metre, which links temperature and flow of its two faces. */
  private record Chain(Complex a11, Complex a12, Complex a21, Complex a22) {
    public static Chain of(Layer layer, double omega) {
      double resistance = layer.resistance();
      Complex k = new Complex(0, omega * resistance * layer.capacity()).sqrt();
      return new Chain(
          k.cosh(),
          k.sinh().divide(k).multiply(resistance),
          k.sinh().multiply(k).divide(resistance),
          k.cosh());
    }

    Chain then(Chain next) {
      return new Chain(
          a11.multiply(next.a11).add(a12.multiply(next.a21)),
          a11.multiply(next.a12).add(a12.multiply(next.a22)),
          a21.multiply(next.a11).add(a22.multiply(next.a21)),
          a21.multiply(next.a12).add(a22.multiply(next.a22)));
    }
  }

  public static Storage of(Element.Layered wall) {
    Storage quick = at(wall, 2, false);
    Storage slow = at(wall, 7, false);
    double r = quick.resistance / slow.resistance;
    double c = quick.capacity / slow.capacity;
    // Mass that is covered on the side of the room, as by a false ceiling, takes the short period.
    boolean covered = c < 0.95 && (r > 0.99 || r < 0.95 && Math.abs(r - c) > 0.30);
    return at(wall, covered ? 2 : 7, wall instanceof Element.Envelope);
  }

  /** Walls side by side, at a period of five days. */
  static Storage parallel(List<? extends Element.Layered> walls) {
    double omega = omega(5);
    Complex admittance = Complex.ZERO;
    for (Element.Layered wall : walls) {
      Storage one = of(wall);
      admittance =
          admittance.add(new Complex(one.resistance, -1 / (omega * one.capacity)).reciprocal());
    }
    return ofImpedance(admittance.reciprocal(), omega);
  }

  private static Storage at(Element.Layered wall, double days, boolean loadedFromOneSide) {
    double resistance = wall.layers().stream().mapToDouble(Layer::resistance).sum();
    double capacity = wall.layers().stream().mapToDouble(Layer::capacity).sum();
    double omega = Math.max(omega(days), LEAST_PHASE / (resistance * capacity));
    Chain chain =
        wall.layers().stream().map(it -> Chain.of(it, omega)).reduce(Chain::then).orElseThrow();
    Storage unit = ofImpedance(chain.a12.divide(chain.a22.subtract(1)), omega);
    double stored = unit.capacity;
    if (loadedFromOneSide) {
      Complex mixed = chain.a12.multiply(chain.a22.conjugate());
      stored = (resistance - mixed.getReal()) / (omega * unit.resistance * mixed.getImaginary());
    }
    Require.that(
        unit.resistance > 0 && stored > 0 && Double.isFinite(stored),
        RoomErrorText.WALL_NOT_REDUCIBLE);
    return new Storage(unit.resistance / wall.area(), stored * wall.area());
  }

  private static Storage ofImpedance(Complex impedance, double omega) {
    return new Storage(impedance.getReal(), -1 / (omega * impedance.getImaginary()));
  }

  private static double omega(double days) {
    return 2 * Math.PI / (SECONDS_A_DAY * days);
  }
}
