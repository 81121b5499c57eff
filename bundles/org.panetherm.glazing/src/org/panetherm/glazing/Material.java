package org.panetherm.glazing;

import java.util.OptionalDouble;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.ParameterText;

/**
 * A solid. Only glass needs the mechanical properties.
 *
 * @param conductivity in W/(m·K)
 * @param density in kg/m³
 * @param heatCapacity in J/(kg·K)
 * @param elasticModulus in Pa
 * @param expansion in 1/K
 */
public record Material(
    String name,
    double conductivity,
    double density,
    double heatCapacity,
    OptionalDouble elasticModulus,
    OptionalDouble poissonRatio,
    OptionalDouble expansion) {
  public Material {
    ParameterText.MATERIAL_CONDUCTIVITY.requirePositive(conductivity, name);
    ParameterText.MATERIAL_DENSITY.requirePositive(density, name);
    ParameterText.MATERIAL_HEAT_CAPACITY.requirePositive(heatCapacity, name);
    ParameterText.MATERIAL_ELASTIC_MODULUS.requirePositive(elasticModulus.orElse(1), name);
    ParameterText.MATERIAL_EXPANSION.requirePositive(expansion.orElse(1), name);
    if (!(poissonRatio.orElse(0) >= 0 && poissonRatio.orElse(0) <= 0.5)) {
      throw new CalculationException(GlazingErrorText.POISSON_RATIO_OUT_OF_RANGE.of(name));
    }
  }

  /** A material without mechanical properties. */
  public Material(String name, double conductivity, double density, double heatCapacity) {
    this(
        name,
        conductivity,
        density,
        heatCapacity,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  /**
   * Whether it expands like soda-lime glass, to a fifth. One without a stated expansion counts as
   * such.
   */
  public boolean expandsLikeSodaLime() {
    return expansion.isEmpty() || Math.abs(expansion.getAsDouble() / 9e-6 - 1) <= 0.2;
  }

  /** E·α in Pa/K: the stress in a bar that is kept from expanding. */
  public double stressPerKelvin() {
    if (elasticModulus.isEmpty() || expansion.isEmpty()) {
      throw new CalculationException(GlazingErrorText.ELASTICITY_MISSING.of(name));
    }
    return elasticModulus.getAsDouble() * expansion.getAsDouble();
  }
}
