package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.DesignConditions;
import org.panetherm.glazing.GapConductance;
import org.panetherm.glazing.GasModel;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatBalance;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.messages.StressErrorText;

/**
 * What a check sets for all its load cases. Coefficients and conductances are in W/(m²·K).
 *
 * @param shadeShare the share of the irradiance that reaches the shadow
 * @param gapConductance one for all gaps, in place of EN 673
 * @param tilt of the glass, in degrees from the horizontal
 */
public record Conditions(
    double outsideCoefficient,
    double insideCoefficient,
    double shadeShare,
    OptionalDouble gapConductance,
    GasModel gasModel,
    Modelling modelling,
    double tilt) {
  /** The defaults of the Thermobruch report, 16.7.1, 16.9.1 and 16.7.3. */
  public static final Conditions DRAFT =
      new Conditions(10.5, 7.7, 0.1, OptionalDouble.empty(), GasModel.HELD_AT_10_C);

  /** In degrees. Below it, heat crosses the room-side surface upward or downward: EN ISO 6946. */
  private static final double STEEP = 60;

  /** In m²·K/W, for heat that flows downward: EN ISO 6946. */
  private static final double DOWNWARD_RESISTANCE = 0.17;

  public Conditions {
    if (!(tilt >= 0 && tilt <= DesignConditions.VERTICAL)) {
      throw new CalculationException(StressErrorText.TILT_OUT_OF_RANGE.of());
    }
    ParameterText.OUTSIDE_COEFFICIENT.requirePositive(outsideCoefficient);
    ParameterText.INSIDE_COEFFICIENT.requirePositive(insideCoefficient);
    ParameterText.SHADE_SHARE.requireShare(shadeShare);
    ParameterText.GAP_CONDUCTANCE.requirePositive(gapConductance.orElse(1));
  }

  /** For vertical glass. */
  public Conditions(
      double outsideCoefficient,
      double insideCoefficient,
      double shadeShare,
      OptionalDouble gapConductance,
      GasModel gasModel,
      Modelling modelling) {
    this(
        outsideCoefficient,
        insideCoefficient,
        shadeShare,
        gapConductance,
        gasModel,
        modelling,
        DesignConditions.VERTICAL);
  }

  /** With the default modelling. */
  public Conditions(
      double outsideCoefficient,
      double insideCoefficient,
      double shadeShare,
      OptionalDouble gapConductance,
      GasModel gasModel) {
    this(
        outsideCoefficient,
        insideCoefficient,
        shadeShare,
        gapConductance,
        gasModel,
        Modelling.DEFAULT);
  }

  public Conditions with(Modelling other) {
    return new Conditions(
        outsideCoefficient, insideCoefficient, shadeShare, gapConductance, gasModel, other, tilt);
  }

  /**
   * The inside coefficient where none is stated. Sunlit glass overhead heats the room from above.
   */
  public static double usualInside(double tilt) {
    return tilt < STEEP ? 1 / DOWNWARD_RESISTANCE : DRAFT.insideCoefficient;
  }

  public boolean isTilted() {
    return tilt != DesignConditions.VERTICAL;
  }

  /** A new balance of the glass away from its edges, for zone 2 or 3. */
  public HeatBalance centreBalance(Glazing glazing) {
    var gaps = new ArrayList<GapConductance>();
    for (int j = 0; j < glazing.gaps().size(); j++) {
      gaps.add(
          gapConductance.isPresent()
              ? GapConductance.fixed(gapConductance.getAsDouble())
              : GapConductance.tilted(
                  glazing.gaps().get(j),
                  glazing.panes().get(j).innerEmissivity(),
                  glazing.panes().get(j + 1).outerEmissivity(),
                  gasModel,
                  tilt));
    }
    return balance(glazing, gaps);
  }

  HeatBalance balance(Glazing glazing, List<GapConductance> gaps) {
    return new HeatBalance(glazing, outsideCoefficient, insideCoefficient, gaps);
  }
}
