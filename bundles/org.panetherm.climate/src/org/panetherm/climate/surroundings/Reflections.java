package org.panetherm.climate.surroundings;

import static org.panetherm.climate.surroundings.OpenAir.blackBody;

import java.util.List;
import org.panetherm.climate.messages.ClimateRemarkText;
import org.panetherm.text.Text;

/**
 * Equation 5 of the paper "Kombinierte Außentemperatur mit langwelligen Reflexionen an der
 * terrestrischen Umgebung".
 */
final class Reflections implements SurroundingsModel {
  @Override
  public String name() {
    return "Reflections";
  }

  @Override
  public List<String> assumptions() {
    return Text.english(assumptionTexts());
  }

  @Override
  public List<Text> assumptionTexts() {
    return List.of(ClimateRemarkText.REFLECTIONS.of());
  }

  @Override
  public double equivalentTemperature(Outlook outlook, OpenAir open) {
    // An enclosure is black whatever it is made of: the paper's substitute for a hidden sky.
    double ground = outlook.enclosed() ? 1 : (1 - outlook.skyView()) * outlook.groundEmissivity();
    double black = blackBody(open.air());
    double toSky = (1 - ground) * (black - open.sky());
    // The temperature factor is taken between air and ground, which makes the term exact.
    double fromGround = ground * (blackBody(open.ground()) - black);
    return open.air() + outlook.emissivity() / outlook.outside() * (fromGround - toSky);
  }
}
