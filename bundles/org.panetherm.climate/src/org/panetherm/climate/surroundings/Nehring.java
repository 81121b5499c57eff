package org.panetherm.climate.surroundings;

import java.util.List;

/**
 * G. Nehring, Gesundheits-Ingenieur 83 (1962), in the form of equation 4 of the paper on the
 * combined outdoor temperature, without the sun.
 */
final class Nehring implements SurroundingsModel {
  @Override
  public String name() {
    return "Nehring";
  }

  @Override
  public List<String> assumptions() {
    return List.of(
        "The equivalent outdoor temperature follows Nehring, Gesundheits-Ingenieur 83 (1962). The ground is as warm as the air and reflects nothing, which gives too low a temperature unless the glass lies flat under an open sky.");
  }

  @Override
  public double equivalentTemperature(Outlook outlook, OpenAir open) {
    double black = OpenAir.blackBody(open.air());
    double received =
        outlook.skyView() * open.sky()
            + (1 - outlook.skyView()) * outlook.groundEmissivity() * black;
    return open.air() - outlook.emissivity() / outlook.outside() * (black - received);
  }

  @Override
  public boolean usesGroundTemperature() {
    return false;
  }
}
