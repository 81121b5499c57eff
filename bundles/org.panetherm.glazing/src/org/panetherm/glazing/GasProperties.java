package org.panetherm.glazing;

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
    Figures.requireTemperature(temperature, "The temperature of a gas");
    Figures.requirePositive(density, "The density of a gas");
    Figures.requirePositive(viscosity, "The viscosity of a gas");
    Figures.requirePositive(conductivity, "The conductivity of a gas");
    Figures.requirePositive(heatCapacity, "The heat capacity of a gas");
  }
}
