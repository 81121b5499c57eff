package org.panetherm.stress.spatial.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.sparse.Cholesky;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.spatial.Lazy;

/**
 * A {@link RimSection} projected on 15 to 30 shapes of its temperature, its modes. They serve every
 * size, outline and shadow, and are kept for the next check.
 *
 * <p>The candidates are the responses to each load: at rest, changing in time, and changing along
 * the edge. The one that the modes so far fit worst, in energy, is taken next. Then they are
 * combined so that each of the first modes has one mean of 1, which is 0 in all others: that of a
 * pane at the cut, and then that of a face of the glass. So those amplitudes are the temperatures
 * of the sheets and of the faces. All modes sum to one.
 */
public final class RimModes {
  /** In 1/s: between the time constants of a pane and of a timber frame. */
  private static final double RATE = 1.0 / 1500;

  /** In 1/m: as quickly as the temperature changes along the edge at a shadow's border. */
  private static final double WAVE_NUMBER = 1 / 0.04;

  /**
   * The share of a candidate's energy that may be lost, at the usual scale. So the mesh error
   * covers it.
   */
  private static final double LOST = 5e-4;

  private static final int MOST_KEPT = 32;
  private static final Map<Wanted, Lazy<RimModes>> KEPT = new LinkedHashMap<>(MOST_KEPT, 1, true);

  /** See {@link RimSection}. */
  record Wanted(
      Glazing glazing,
      Frame frame,
      double cut,
      List<Double> links,
      double scale,
      boolean overTime) {}

  /** Dense, row by row. */
  record Projected(double[] conductance, double[] capacity, double[][] loads) {}

  final RimSection rim;
  final int count;
  final Projected plain;
  final Projected byDepth;
  final double[] along;
  private final double[][] modes;

  static RimModes of(Wanted wanted) {
    Lazy<RimModes> modes;
    synchronized (KEPT) {
      modes = KEPT.computeIfAbsent(wanted, key -> new Lazy<>(() -> new RimModes(key)));
      if (KEPT.size() > MOST_KEPT) {
        KEPT.remove(KEPT.keySet().iterator().next());
      }
    }
    return modes.get();
  }

  private RimModes(Wanted wanted) {
    rim =
        new RimSection(
            new Section(wanted.glazing, wanted.frame),
            wanted.cut,
            wanted.links.stream().mapToDouble(link -> link).toArray(),
            wanted.scale);
    RimSection.Equations equations = rim.equations(false);
    SparseMatrix conducting = rim.along();
    List<double[]> cuts =
        IntStream.range(0, wanted.glazing.panes().size()).mapToObj(rim::meanAtCut).toList();
    List<SparseMatrix> states =
        new ArrayList<>(List.of(equations.conductance(), equations.conductance().copy()));
    states.get(1).add(WAVE_NUMBER * WAVE_NUMBER, conducting);
    if (wanted.overTime) {
      states.add(equations.conductance().copy());
      states.get(2).add(RATE, equations.capacity());
    }
    double[][] loads =
        Stream.concat(cuts.stream(), equations.loads().stream()).toArray(double[][]::new);
    List<double[]> candidates = new ArrayList<>();
    candidates.add(new double[rim.grid.mesh().nodeCount()]);
    Arrays.fill(candidates.get(0), 1);
    for (SparseMatrix state : states) {
      candidates.addAll(
          List.of(
              new Cholesky(state, rim.grid.mesh().coordinates(), () -> {}).solveTogether(loads)));
    }
    List<double[]> means = new ArrayList<>(cuts);
    for (int face = 0; face < 2 * cuts.size(); face++) {
      double[] mean = equations.loads().get(face).clone();
      Vectors.scale(mean, 1 / Arrays.stream(mean).sum());
      means.add(mean);
    }
    modes =
        tied(
            choose(
                candidates,
                1 + means.size(),
                equations.conductance(),
                LOST * wanted.scale * wanted.scale),
            means);
    count = modes.length;
    plain = project(equations);
    byDepth = project(rim.equations(true));
    along = project(conducting);
  }

  /** Gram-Schmidt with pivoting, after the first candidates, which are needed. */
  private static List<double[]> choose(
      List<double[]> candidates, int needed, SparseMatrix energy, double lost) {
    double[] left = new double[candidates.size()];
    for (int k = 0; k < left.length; k++) {
      double own = Vectors.dot(candidates.get(k), energy.times(candidates.get(k)));
      left[k] = own > 0 ? 1 : 0;
      Vectors.scale(candidates.get(k), own > 0 ? 1 / Math.sqrt(own) : 0);
    }
    List<double[]> chosen = new ArrayList<>();
    while (true) {
      int next = chosen.size();
      if (next >= needed) {
        next =
            IntStream.range(0, left.length)
                .reduce((a, b) -> left[b] > left[a] ? b : a)
                .orElseThrow();
        if (left[next] < lost) {
          return chosen;
        }
      }
      double[] mode = candidates.get(next).clone();
      Vectors.scale(mode, 1 / Math.sqrt(left[next]));
      double[] image = energy.times(mode);
      for (int k = 0; k < left.length; k++) {
        double part = Vectors.dot(image, candidates.get(k));
        Vectors.add(candidates.get(k), -part, mode);
        left[k] -= part * part;
      }
      chosen.add(mode);
    }
  }

  /**
   * Gauss-Jordan elimination of the means, and then the first mode takes what the others leave of
   * 1.
   */
  private static double[][] tied(List<double[]> modes, List<double[]> means) {
    for (int k = 0; k < means.size(); k++) {
      double[] mean = means.get(k);
      double[] own =
          Collections.max(
              modes.subList(k, modes.size()),
              Comparator.comparingDouble(mode -> Math.abs(Vectors.dot(mean, mode))));
      Collections.swap(modes, k, modes.indexOf(own));
      Vectors.scale(own, 1 / Vectors.dot(mean, own));
      modes.stream()
          .filter(mode -> mode != own)
          .forEach(mode -> Vectors.add(mode, -Vectors.dot(mean, mode), own));
    }
    Arrays.fill(modes.get(0), 1);
    modes.stream().skip(1).forEach(mode -> Vectors.add(modes.get(0), -1, mode));
    return modes.toArray(double[][]::new);
  }

  private Projected project(RimSection.Equations equations) {
    return new Projected(
        project(equations.conductance()),
        project(equations.capacity()),
        equations.loads().stream().map(this::project).toArray(double[][]::new));
  }

  private double[] project(double[] load) {
    double[] projected = new double[count];
    Arrays.setAll(projected, m -> Vectors.dot(modes[m], load));
    return projected;
  }

  private double[] project(SparseMatrix matrix) {
    double[] projected = new double[count * count];
    for (int m = 0; m < count; m++) {
      System.arraycopy(project(matrix.times(modes[m])), 0, projected, m * count, count);
    }
    return projected;
  }

  public Section section() {
    return rim.section;
  }

  /** Each mode's temperature at a place of the section; NaN where nothing is. */
  public double[] at(double u, double z) {
    double[] values = new double[count];
    Arrays.setAll(values, m -> rim.grid.valueAt(modes[m], u, z));
    return values;
  }

  /** Each mode's mean through the thickness of a pane. */
  double[] mean(int pane, double u) {
    Axis z = rim.grid.axis(1);
    int front = z.nearestLine(rim.section.front(pane));
    int back = z.nearestLine(rim.section.back(pane));
    double[] mean = new double[count];
    for (int k = front; k < back; k++) {
      Vectors.add(mean, z.width(k) / (z.line(back) - z.line(front)), at(u, z.centre(k)));
    }
    return mean;
  }
}
