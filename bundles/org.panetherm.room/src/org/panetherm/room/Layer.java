package org.panetherm.room;

/** A layer of a wall, in m, W/(m·K), kg/m³ and J/(kg·K). */
public record Layer(double thickness, double conductivity, double density, double heatCapacity) {
  public Layer {
    Require.positive(thickness, "The thickness of a layer");
    Require.positive(conductivity, "The conductivity of a layer");
    Require.positive(density, "The density of a layer");
    Require.positive(heatCapacity, "The heat capacity of a layer");
  }

  /** In m²·K/W. */
  double resistance() {
    return thickness / conductivity;
  }

  /** In J/(m²·K). */
  double capacity() {
    return thickness * density * heatCapacity;
  }
}
