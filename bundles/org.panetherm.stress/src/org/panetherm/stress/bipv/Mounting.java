package org.panetherm.stress.bipv;

import java.util.stream.IntStream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.VentilatedGap;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.messages.StressErrorText;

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
      ParameterText.MODULE_BACK_COEFFICIENT.requirePositive(coefficient);
    }
  }

  /**
   * A ventilated gap before an insulated wall of an emissivity. The module is the topmost of a
   * facade of its like.
   */
  record Ventilated(VentilatedGap gap, double wallEmissivity) implements Mounting {
    public Ventilated {
      ParameterText.WALL_EMISSIVITY.requirePositive(wallEmissivity);
      ParameterText.WALL_EMISSIVITY.requireShare(wallEmissivity);
    }
  }

  /**
   * An insulating unit, whose outer pane the module replaces.
   *
   * @param conditions give the room side and the gaps
   */
  record Insulating(Glazing unit, Conditions conditions) implements Mounting {
    public Insulating {
      if (unit.gaps().isEmpty()
          || IntStream.range(0, unit.gaps().size()).anyMatch(gap -> unit.spacer(gap).isEmpty())) {
        throw new CalculationException(StressErrorText.UNIT_WITHOUT_GAP.of());
      }
    }
  }
}
