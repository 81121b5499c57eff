package org.panetherm.climate.surroundings;

import java.util.OptionalDouble;

/**
 * What a surface outdoors exchanges heat with at one moment.
 *
 * @param air in °C
 * @param sky the long-wave radiation of the sky on the horizontal, in W/m²
 * @param ground the temperature of the ground and the neighbouring buildings, in °C
 * @param upward the long-wave radiation from the ground in W/m², where it was measured
 */
public record OpenAir(double air, double sky, double ground, OptionalDouble upward) {
  private static final double RADIATION_CONSTANT = 5.67e-8; // W/(m²·K⁴)
  private static final double KELVIN = 273.15;

  public OpenAir(double air, double sky, double ground) {
    this(air, sky, ground, OptionalDouble.empty());
  }

  /** From what is known of the radiation, and otherwise as {@link #clear}. */
  public static OpenAir measured(double air, OptionalDouble sky, OptionalDouble upward) {
    double downward = sky.orElseGet(() -> clear(air).sky());
    if (upward.isEmpty()) {
      return new OpenAir(air, downward, air);
    }
    // A part of what comes from the ground is the sky's reflection.
    double emissivity = Vdi6007Outdoor.EMISSIVITY;
    double emitted = Math.max(0, upward.getAsDouble() - (1 - emissivity) * downward);
    double kelvin = Math.sqrt(Math.sqrt(emitted / (emissivity * RADIATION_CONSTANT)));
    return new OpenAir(air, downward, kelvin - KELVIN, upward);
  }

  /** Under a cloudless sky, with the ground as warm as the air. */
  public static OpenAir clear(double air) {
    return new OpenAir(air, clearSkyEmissivity(air) * blackBody(air), air);
  }

  /**
   * After VDI 3789-2:1994, as eq. (3) of the paper on the combined outdoor temperature. The formula
   * passes 1 at 44.7 °C, which no emissivity does.
   */
  public static double clearSkyEmissivity(double air) {
    double hundreds = (air + KELVIN) / 100;
    return Math.min(1, 0.099 * hundreds * hundreds);
  }

  /** What a black surface of this temperature in °C emits, in W/m². */
  public static double blackBody(double temperature) {
    double square = (temperature + KELVIN) * (temperature + KELVIN);
    return RADIATION_CONSTANT * square * square;
  }
}
