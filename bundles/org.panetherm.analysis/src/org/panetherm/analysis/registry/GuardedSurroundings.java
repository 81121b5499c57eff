package org.panetherm.analysis.registry;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.climate.surroundings.OpenAir;
import org.panetherm.climate.surroundings.Outlook;
import org.panetherm.climate.surroundings.SurroundingsModel;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** A plugin's surroundings, whose failures and nonsense become a message that names the plugin. */
public record GuardedSurroundings(
    Extension<SurroundingsModel> extension,
    List<Text> assumptionTexts,
    boolean usesGroundEmissivity,
    boolean usesGroundTemperature)
    implements SurroundingsModel {
  /** In K from the air: more than any sky does, and less than a mix-up of K and °C. */
  private static final double MOST_DIFFERENCE = 100;

  /** Asks once for all that describes the surroundings. */
  public static SurroundingsModel of(Extension<SurroundingsModel> extension) {

    List<Text> all = new ArrayList<>(extension.call(model -> List.copyOf(model.assumptionTexts())));
    all.add(PluginText.credit(extension));
    return new GuardedSurroundings(
        extension,
        List.copyOf(all),
        extension.call(SurroundingsModel::usesGroundEmissivity),
        extension.call(SurroundingsModel::usesGroundTemperature));
  }

  @Override
  public String name() {
    return extension.name();
  }

  @Override
  public List<String> assumptions() {
    return Text.english(assumptionTexts);
  }

  @Override
  public double equivalentTemperature(Outlook outlook, OpenAir open) {
    double equivalent = extension.call(model -> model.equivalentTemperature(outlook, open));
    if (!(Math.abs(equivalent - open.air()) <= MOST_DIFFERENCE)) {
      extension.require(
          false,
          PluginText.IMPOSSIBLE_SURROUNDINGS.of(Figure.of(equivalent), Figure.of(open.air())));
    }
    return equivalent;
  }
}
