package org.panetherm.glazing;

import java.util.OptionalDouble;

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
    Figures.requirePositive(conductivity, "The conductivity of " + name);
    Figures.requirePositive(density, "The density of " + name);
    Figures.requirePositive(heatCapacity, "The heat capacity of " + name);
    Figures.requirePositive(elasticModulus.orElse(1), "The elastic modulus of " + name);
    Figures.requirePositive(expansion.orElse(1), "The thermal expansion of " + name);
    if (!(poissonRatio.orElse(0) >= 0 && poissonRatio.orElse(0) <= 0.5)) {
      throw new CalculationException(
          "The Poisson ratio of " + name + " must lie between 0 and 0.5.");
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
      throw new CalculationException(
          "A stress check needs the elastic modulus and the thermal expansion of "
              + name
              + ". Add them to the material.");
    }
    return elasticModulus.getAsDouble() * expansion.getAsDouble();
  }
}
