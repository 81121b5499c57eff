package org.panetherm.climate.surroundings;

import java.util.List;
import org.panetherm.climate.messages.ClimateRemarkText;
import org.panetherm.text.Text;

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
    return Text.english(assumptionTexts());
  }

  @Override
  public List<Text> assumptionTexts() {
    return List.of(ClimateRemarkText.NEHRING.of());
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
