package org.panetherm.climate.surroundings;

import java.util.List;
import org.panetherm.climate.messages.ClimateRemarkText;
import org.panetherm.text.Text;

/** Equation 39 of VDI 6007-1, for a window: the air and the long-wave term. */
final class Vdi6007Surroundings implements SurroundingsModel {
  @Override
  public String name() {
    return "VDI6007";
  }

  @Override
  public List<String> assumptions() {
    return Text.english(assumptionTexts());
  }

  @Override
  public List<Text> assumptionTexts() {
    return List.of(ClimateRemarkText.VDI_SURROUNDINGS.of());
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
