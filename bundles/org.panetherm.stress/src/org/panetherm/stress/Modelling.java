package org.panetherm.stress;

import java.util.List;
import org.panetherm.stress.shadow.Shadow;

/**
 * What a check sets for the finite-element methods.
 *
 * @param shadows none for the default of the thing that is checked; of several the worst governs
 * @param reduced whether the heat equations are reduced, which is much faster, or solved in full
 */
public record Modelling(List<Shadow> shadows, Accuracy accuracy, boolean reduced) {
  public static final Modelling DEFAULT = new Modelling(List.of(), Accuracy.NORMAL, true);

  public Modelling {
    shadows = List.copyOf(shadows);
  }

  public List<Shadow> shadowsOr(Shadow.Shape usual) {
    return shadows.isEmpty() ? List.of(Shadow.of(usual)) : shadows;
  }
}
