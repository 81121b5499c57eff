package org.panetherm.glazing;

import java.util.OptionalDouble;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.text.Figure;

/**
 * The position and the surroundings for a design U value: EN 673:2011, clause 7.3.
 *
 * @param tilt in degrees from the horizontal, 0 to 90
 * @param heatFlow without effect on a vertical glazing
 * @param outsideCoefficient h_e in W/(m²·K), where it is stated
 * @param insideCoefficient h_i in W/(m²·K), where it is stated
 * @param windSpeed in m/s, in place of a stated h_e
 * @param temperatureDifference across all gaps, in K
 * @param meanTemperature of the gaps, in °C; the gas properties are taken at it
 */
public record DesignConditions(
    double tilt,
    HeatFlow heatFlow,
    OptionalDouble outsideCoefficient,
    OptionalDouble insideCoefficient,
    OptionalDouble windSpeed,
    double temperatureDifference,
    double meanTemperature) {
  public static final double VERTICAL = 90;

  /** The conditions of a declared value, clause 8. */
  public static final DesignConditions STANDARD = tilted(VERTICAL, HeatFlow.UP);

  private static final double STANDARD_OUTSIDE = 25; // W/(m²·K), clause 7.1
  private static final double STANDARD_RADIATION = 4.1; // W/(m²·K), clause 7.2
  private static final double STANDARD_CONVECTION = 3.6; // W/(m²·K), clause 7.2

  public DesignConditions {
    tilt = Math.rint(tilt * 1e6) / 1e6; // a right angle stays one after a change of unit
    if (!(tilt >= 0 && tilt <= VERTICAL)) {
      throw new CalculationException(GlazingErrorText.DESIGN_TILT_OUT_OF_RANGE.of(Figure.of(tilt)));
    }
    ParameterText.OUTSIDE_COEFFICIENT.requirePositive(outsideCoefficient.orElse(1));
    ParameterText.INSIDE_COEFFICIENT.requirePositive(insideCoefficient.orElse(1));
    ParameterText.TEMPERATURE_DIFFERENCE.requirePositive(temperatureDifference);
    ParameterText.MEAN_TEMPERATURE.requireTemperature(meanTemperature);
    if (!(windSpeed.orElse(0) >= 0 && Double.isFinite(windSpeed.orElse(0)))) {
      throw new CalculationException(GlazingErrorText.WIND_NEGATIVE.of());
    }
    if (windSpeed.isPresent() && outsideCoefficient.isPresent()) {
      throw new CalculationException(GlazingErrorText.WIND_AND_COEFFICIENT.of());
    }
  }

  /** The standard conditions at another tilt. */
  public static DesignConditions tilted(double tilt, HeatFlow heatFlow) {
    return new DesignConditions(
        tilt,
        heatFlow,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        15,
        Gas.REFERENCE_TEMPERATURE);
  }

  /** EN 673 takes 10 °C as 283 K. */
  double meanKelvin() {
    return meanTemperature + 273;
  }

  double outside() {
    if (windSpeed.isEmpty()) {
      return outsideCoefficient.orElse(STANDARD_OUTSIDE);
    }
    // EN ISO 6946. Clause 7.1 gives no credit for a coating on the outdoor face.
    double radiation =
        4 * GasSpace.STEFAN_BOLTZMANN * Emissivity.UNCOATED * Math.pow(meanKelvin(), 3);
    return 4 + 4 * windSpeed.getAsDouble() + radiation;
  }

  double inside(double roomSideEmissivity) {
    double radiation = STANDARD_RADIATION * roomSideEmissivity / Emissivity.UNCOATED; // eq. (11)
    return insideCoefficient.orElse(radiation + insideConvection()); // eq. (10)
  }

  private double insideConvection() {
    if (tilt == VERTICAL) {
      return STANDARD_CONVECTION;
    }
    // EN ISO 6946: a flow within 30° of the horizontal counts as horizontal.
    if (tilt >= 60) {
      return 2.5;
    }
    return heatFlow == HeatFlow.UP ? 5.0 : 0.7;
  }
}
