package org.panetherm.stress.bipv;

import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Figures;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.VentilatedGap;
import org.panetherm.stress.Conditions;

/** What lies behind a module: Thermobruch report, 6.2.4. Coefficients are in W/(m²·K). */
public sealed interface Mounting {
  /**
   * With the coefficient that meets the report's example in chapter 19, and that its chamber test
   * prescribes.
   */
  Mounting USUAL = new Free(4);

  /** Outdoor air. */
  record Free(double coefficient) implements Mounting {
    public Free {
      Figures.requirePositive(coefficient, "The coefficient of a module's back");
    }
  }

  /**
   * A ventilated gap before an insulated wall of an emissivity. The module is the topmost of a
   * facade of its like.
   */
  record Ventilated(VentilatedGap gap, double wallEmissivity) implements Mounting {
    public Ventilated {
      Figures.requirePositive(wallEmissivity, "The emissivity of the wall");
      Figures.requireShare(wallEmissivity, "The emissivity of the wall");
    }
  }

  /**
   * An insulating unit, whose outer pane the module replaces.
   *
   * @param conditions give the room side and the gaps
   */
  record Insulating(Glazing unit, Conditions conditions) implements Mounting {
    public Insulating {
      if (unit.gaps().isEmpty() || unit.spacer().isEmpty()) {
        throw new CalculationException(
            "An insulating unit behind a module needs a gap and a spacer.");
      }
    }
  }
}
