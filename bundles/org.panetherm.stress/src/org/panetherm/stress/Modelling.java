package org.panetherm.stress;

import java.util.List;
import org.panetherm.stress.shadow.Projection;
import org.panetherm.stress.shadow.Shadow;

/**
 * What a check sets for the finite-element methods.
 *
 * @param shadows none for the default of the thing that is checked; of several the worst governs
 * @param reduced whether the heat equations are reduced, which is much faster, or solved in full
 * @param projections what casts a shadow on a window; it replaces the default shadow
 */
public record Modelling(
    List<Shadow> shadows, Accuracy accuracy, boolean reduced, List<Projection> projections) {
  public static final Modelling DEFAULT = new Modelling(List.of(), Accuracy.NORMAL, true);

  public Modelling {
    shadows = List.copyOf(shadows);
    projections = List.copyOf(projections);
  }

  /** With nothing that casts a shadow. */
  public Modelling(List<Shadow> shadows, Accuracy accuracy, boolean reduced) {
    this(shadows, accuracy, reduced, List.of());
  }

  public List<Shadow> shadowsOr(Shadow.Shape usual) {
    return shadows.isEmpty() && projections.isEmpty() ? List.of(Shadow.of(usual)) : shadows;
  }
}
