package org.panetherm.stress;

import java.util.List;
import org.panetherm.stress.shadow.Obstacle;
import org.panetherm.stress.shadow.Projection;
import org.panetherm.stress.shadow.Shadow;

/**
 * What a check sets for the finite-element methods.
 *
 * @param shadows none for the default of the thing that is checked; of several the worst governs
 * @param reduced false for the slow, independent check: every node is solved for, and in 3D those
 *     of a volume
 * @param projections what casts a shadow on a window, beside the listed or default shadows
 * @param castAlone whether the default shadow is left out, so that only the cast one remains
 * @param softBorder in m: the width over which a shadow fades into the sun
 * @param obstacles what casts a shadow from further away, together with the projections
 */
public record Modelling(
    List<Shadow> shadows,
    Accuracy accuracy,
    boolean reduced,
    List<Projection> projections,
    boolean castAlone,
    double softBorder,
    List<Obstacle> obstacles) {
  public static final Modelling DEFAULT = new Modelling(List.of(), Accuracy.NORMAL, true);

  public Modelling {
    shadows = List.copyOf(shadows);
    projections = List.copyOf(projections);
    obstacles = List.copyOf(obstacles);
    if (castAlone && (projections.isEmpty() && obstacles.isEmpty() || !shadows.isEmpty())) {
      throw new IllegalArgumentException(
          "a cast shadow alone needs what casts it, and no other shadow");
    }
  }

  /** With sharp borders, and no obstacles. */
  public Modelling(
      List<Shadow> shadows,
      Accuracy accuracy,
      boolean reduced,
      List<Projection> projections,
      boolean castAlone) {
    this(shadows, accuracy, reduced, projections, castAlone, 0, List.of());
  }

  /** With the listed or default shadows beside the cast one. */
  public Modelling(
      List<Shadow> shadows, Accuracy accuracy, boolean reduced, List<Projection> projections) {
    this(shadows, accuracy, reduced, projections, false);
  }

  /** With nothing that casts a shadow. */
  public Modelling(List<Shadow> shadows, Accuracy accuracy, boolean reduced) {
    this(shadows, accuracy, reduced, List.of());
  }

  /** Whether a projection or an obstacle casts a shadow. */
  public boolean casts() {
    return !projections.isEmpty() || !obstacles.isEmpty();
  }

  /** The same with other shadows, and with nothing that casts one. */
  public Modelling under(List<Shadow> others) {
    return new Modelling(others, accuracy, reduced, List.of(), false, softBorder, List.of());
  }

  /** The shadows that stand still: the listed ones, or else the usual one. */
  public List<Shadow> shadowsOr(Shadow.Shape usual) {
    return shadows.isEmpty() && !castAlone ? List.of(Shadow.of(usual)) : shadows;
  }
}
