package org.panetherm.stress.spatial.load;

import java.util.stream.DoubleStream;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Window;
import org.panetherm.stress.near.Column;
import org.panetherm.stress.near.Region;

/**
 * The 1D balance at each point of a region, under that point's own sun. It gives what each face of
 * the glass exchanges heat with. It belongs to one thread.
 *
 * <p>Two balances are calculated in full: one that is always sunlit, and one that is always shaded.
 * A point lies between them by the share of the sun's surplus that has warmed its layers, which
 * follows from the linear equations at typical conductances. Under a standing shadow that share is
 * 1 or 0, and the two are the draft's zones 2 and 3.
 */
public final class LocalBalances {
  /** The share of each point that lies in the region. */
  public final double[] shares;

  private final Column[] columns;
  private final Column typical;
  private final Column.Linear linear;
  private final int faces;

  /** By column and face: at the step before, and at the present one. */
  private double[][] earlier;

  private double[][] present;

  /** The sunlit column first. */
  public LocalBalances(
      Window window, Conditions conditions, Region region, double[] shares, LoadCase typicalDay) {
    this.shares = shares;
    faces = 2 * window.glazing().panes().size();
    columns =
        DoubleStream.of(1, conditions.shadeShare())
            .mapToObj(sun -> Column.centre(window, conditions, region.neighbours(), sun))
            .toArray(Column[]::new);
    typical = Column.centre(window, conditions, region.neighbours(), 0.5);
    typical.moveTo(typicalDay, 0, true);
    linear = typical.linear();
  }

  public int layers() {
    return linear.capacities().length;
  }

  /** Of a link, in W/(m²·K): what the factored equations hold. */
  public double typicalCoefficient(int link) {
    return typical.coefficient(link);
  }

  /** The share of the sun that a pane absorbs. */
  public double absorbed(int pane) {
    return columns[0].absorbed(pane);
  }

  public double temperature(int pane, boolean shaded) {
    return columns[shaded ? 1 : 0].temperature(pane);
  }

  /** Steps come in order, from 0. */
  public void moveTo(LoadCase loadCase, int step) {
    double[][] next = new double[columns.length][2 * faces];
    for (int k = 0; k < columns.length; k++) {
      columns[k].moveTo(loadCase, step, loadCase.climate().startsAnew(step));
      for (int face = 0; face < faces; face++) {
        next[k][face] = columns[k].supply(face / 2, face % 2 == 1);
        next[k][faces + face] =
            columns[k].coefficient((face + 1) / 2) - typicalCoefficient((face + 1) / 2);
      }
    }
    earlier = loadCase.climate().startsAnew(step) ? next : present;
    present = next;
  }

  /**
   * One implicit stage of how much the sun has warmed each layer at each point (Thomas algorithm).
   *
   * @param base by layer and point
   * @param rate the inverse of the stage's time, in 1/s
   * @param sun at each point, in W/m². The last point is one that no shadow reaches
   */
  public double[][] warm(double[][] base, double rate, double[] sun) {
    int layers = layers();
    double[][] warming = new double[layers][sun.length];
    double[] coupling = new double[layers];
    for (int i = 0; i < layers; i++) {
      double stored = linear.capacities()[i] * rate;
      double before = i == 0 ? 0 : linear.gaps()[i - 1];
      double inverse = 1 / (stored + linear.losses()[i] - (i == 0 ? 0 : before * coupling[i - 1]));
      coupling[i] = i + 1 == layers ? 0 : linear.gaps()[i] * inverse;
      Vectors.add(warming[i], linear.absorptances()[i] * inverse, sun);
      Vectors.add(warming[i], stored * inverse, base[i]);
      Vectors.add(warming[i], before * inverse, warming[Math.max(0, i - 1)]);
    }
    for (int i = layers - 2; i >= 0; i--) {
      Vectors.add(warming[i], coupling[i], warming[i + 1]);
    }
    return warming;
  }

  /**
   * Adds the flux into a face that the typical coefficient leaves over.
   *
   * @param within the share of the way from the step before
   * @param temperatures of the face at each point, as far as they are known
   */
  public void addFlux(
      int face, double within, double[][] warming, double[] temperatures, double[] flux) {
    int opposite = linear.firstPane() + face / 2 + (face % 2 == 0 ? -1 : 1);
    double[] own = warming[Math.max(0, Math.min(layers() - 1, opposite))];
    double perKelvin = own[flux.length] > 1e-9 ? 1 / own[flux.length] : 0;
    double supply = value(1, face, within);
    double coefficient = value(1, faces + face, within);
    double moreSupply = perKelvin * (value(0, face, within) - supply);
    double moreCoefficient = perKelvin * (value(0, faces + face, within) - coefficient);
    for (int p = 0; p < flux.length; p++) {
      flux[p] +=
          shares[p]
              * (supply
                  + own[p] * moreSupply
                  - (coefficient + own[p] * moreCoefficient) * temperatures[p]);
    }
  }

  private double value(int column, int index, double within) {
    return earlier[column][index] + within * (present[column][index] - earlier[column][index]);
  }
}
