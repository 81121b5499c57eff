package org.panetherm.glazing;

import org.panetherm.glazing.messages.ParameterText;

/**
 * A gas at one temperature, in the order of EN 673:2011, table 1.
 *
 * @param temperature in °C
 * @param density in kg/m³
 * @param viscosity dynamic, in kg/(m·s)
 * @param conductivity in W/(m·K)
 * @param heatCapacity in J/(kg·K)
 */
public record GasProperties(
    double temperature,
    double density,
    double viscosity,
    double conductivity,
    double heatCapacity) {
  public GasProperties {
    ParameterText.GAS_TEMPERATURE.requireTemperature(temperature);
    ParameterText.GAS_DENSITY.requirePositive(density);
    ParameterText.GAS_VISCOSITY.requirePositive(viscosity);
    ParameterText.GAS_CONDUCTIVITY.requirePositive(conductivity);
    ParameterText.GAS_HEAT_CAPACITY.requirePositive(heatCapacity);
  }
}
