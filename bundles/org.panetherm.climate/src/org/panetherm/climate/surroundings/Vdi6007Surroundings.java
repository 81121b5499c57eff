package org.panetherm.climate.surroundings;

import java.util.List;

/** Equation 39 of VDI 6007-1, for a window: the air and the long-wave term. */
final class Vdi6007Surroundings implements SurroundingsModel {
  @Override
  public String name() {
    return "VDI6007";
  }

  @Override
  public List<String> assumptions() {
    return List.of(
        "The equivalent outdoor temperature follows VDI 6007-1:2015, equations 32 to 37, as corrected up to 2020. It takes an emissivity of 0.93 for the ground and the sky.");
  }

  @Override
  public double equivalentTemperature(Outlook outlook, OpenAir open) {
    return open.air()
        + Vdi6007Outdoor.longWave(
            open.air(),
            Vdi6007Outdoor.temperature(open.sky()),
            open.upward().isPresent()
                ? Vdi6007Outdoor.temperature(open.upward().getAsDouble())
                : open.ground(),
            outlook.skyView(),
            outlook.emissivity(),
            outlook.outside());
  }

  @Override
  public boolean usesGroundEmissivity() {
    return false;
  }
}
