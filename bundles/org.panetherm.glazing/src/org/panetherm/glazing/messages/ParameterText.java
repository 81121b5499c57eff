package org.panetherm.glazing.messages;

import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Figures;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;

/**
 * The figures whose range is checked, each as the subject of a sentence. {@code owner} fills its
 * slot, if it has one. A text is built only on failure, so that hot loops can check too.
 */
public enum ParameterText implements Key {
  OTHER,
  DESIGN_STRENGTH,
  ALLOWANCE,
  OUTSIDE_COEFFICIENT,
  INSIDE_COEFFICIENT,
  TEMPERATURE_DIFFERENCE,
  MEAN_TEMPERATURE,
  EMISSIVITY,
  GAP_WIDTH,
  GAP_CONDUCTANCE,
  GAS_SHARE,
  GAS_TEMPERATURE,
  GAS_DENSITY,
  GAS_VISCOSITY,
  GAS_CONDUCTIVITY,
  GAS_HEAT_CAPACITY,
  TIME_STEP,
  INTERLAYER_THICKNESS,
  MATERIAL_CONDUCTIVITY,
  MATERIAL_DENSITY,
  MATERIAL_HEAT_CAPACITY,
  MATERIAL_ELASTIC_MODULUS,
  MATERIAL_EXPANSION,
  PANE_ABSORPTANCE,
  GLASS_THICKNESS,
  SPACER_CONDUCTIVITY,
  SPACER_HEIGHT,
  SPACER_DENSITY,
  SPACER_HEAT_CAPACITY,
  VENTILATED_GAP_WIDTH,
  VENTILATED_GAP_HEIGHT,
  TRANSMITTANCE,
  FRONT_REFLECTANCE,
  BACK_REFLECTANCE,
  THICKNESS_RATIO,
  WAVELENGTH,
  WAVELENGTH_STEP,
  SOLAR_IRRADIANCE,
  SHADE_SHARE,
  ROOM_TEMPERATURE,
  WINDOW_WIDTH,
  WINDOW_HEIGHT,
  CELL_COUNT,
  CELL_SIZE,
  THIN_FILM_TRANSPARENCY,
  CELL_ABSORPTANCE,
  CLEAR_ABSORPTANCE,
  EFFICIENCY,
  MODULE_FRAME_WALL,
  MODULE_FRAME_HOLLOW,
  ADHESIVE_ABSORPTANCE,
  MODULE_FRONT_COEFFICIENT,
  MODULE_BACK_COEFFICIENT,
  WALL_EMISSIVITY,
  MODULE_SIZE,
  MODULE_BACK_THICKNESS,
  FRAME_ABSORPTANCE,
  NEIGHBOUR_EMISSIVITY,
  NEIGHBOUR_DISTANCE,
  HEATER_FLUX,
  AIR_STREAM_TEMPERATURE,
  AIR_STREAM_COEFFICIENT,
  RACK_DISTANCE,
  PROJECTION_DEPTH,
  SHADOW_DEPTH;

  public void requirePositive(double value, Object... owner) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new CalculationException(GlazingErrorText.NOT_POSITIVE.of(of(owner)));
    }
  }

  public void requireShare(double value, Object... owner) {
    if (!(value >= 0 && value <= 1)) {
      throw new CalculationException(
          GlazingErrorText.NOT_A_SHARE.of(of(owner), Figure.of(100 * value)));
    }
  }

  public void requireTemperature(double celsius, Object... owner) {
    if (!(celsius > -Figures.ZERO_CELSIUS && Double.isFinite(celsius))) {
      throw new CalculationException(
          GlazingErrorText.IMPOSSIBLE_TEMPERATURE.of(of(owner), Figure.of(celsius)));
    }
  }
}
