package org.panetherm.glazing;

import org.panetherm.glazing.messages.ParameterText;

/** The long-wave emissivity of a glass face. */
public final class Emissivity {
  /** The corrected emissivity of uncoated soda-lime glass: EN 673:2011, clause 6.1. */
  public static final double UNCOATED = 0.837;

  private Emissivity() {}

  /** The corrected emissivity for a normal one, by the polynomial of EN 12898:2019. */
  public static double corrected(double normal) {
    check(normal);
    return normal * (1.1887 + normal * (-0.4967 + normal * 0.2452));
  }

  /**
   * Tells whether a corrected emissivity differs from that of bare glass by more than data files
   * do.
   */
  public static boolean isCoated(double corrected) {
    return Math.abs(corrected - UNCOATED) > 0.01;
  }

  static void check(double emissivity) {
    ParameterText.EMISSIVITY.requireShare(emissivity);
    ParameterText.EMISSIVITY.requirePositive(emissivity);
  }
}
