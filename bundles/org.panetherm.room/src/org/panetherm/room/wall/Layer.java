package org.panetherm.room.wall;

import org.panetherm.room.Require;
import org.panetherm.room.RoomParameterText;

/** A layer of a wall, in m, W/(m·K), kg/m³ and J/(kg·K). */
public record Layer(double thickness, double conductivity, double density, double heatCapacity) {
  public Layer {
    Require.positive(thickness, RoomParameterText.LAYER_THICKNESS);
    Require.positive(conductivity, RoomParameterText.LAYER_CONDUCTIVITY);
    Require.positive(density, RoomParameterText.LAYER_DENSITY);
    Require.positive(heatCapacity, RoomParameterText.LAYER_HEAT_CAPACITY);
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
