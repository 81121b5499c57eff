package org.panetherm.analysis.registry;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.climate.surroundings.OpenAir;
import org.panetherm.climate.surroundings.Outlook;
import org.panetherm.climate.surroundings.SurroundingsModel;
import org.panetherm.glazing.Figures;

/** A plugin's surroundings, whose failures and nonsense become a message that names the plugin. */
public record GuardedSurroundings(
    Extension<SurroundingsModel> extension,
    List<String> assumptions,
    boolean usesGroundEmissivity,
    boolean usesGroundTemperature)
    implements SurroundingsModel {
  /** In K from the air: more than any sky does, and less than a mix-up of K and °C. */
  private static final double MOST_DIFFERENCE = 100;

  /** Leaves built-in surroundings as they are. */
  public static SurroundingsModel of(Extension<SurroundingsModel> extension) {
    if (extension.origin().isBuiltIn()) {
      return extension.value();
    }
    List<String> all = new ArrayList<>(extension.call(model -> List.copyOf(model.assumptions())));
    all.add(
        "The %s comes from the plugin %s %s."
            .formatted(
                extension.label(), extension.origin().plugin(), extension.origin().version()));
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
  public double equivalentTemperature(Outlook outlook, OpenAir open) {
    double equivalent = extension.call(model -> model.equivalentTemperature(outlook, open));
    if (!(Math.abs(equivalent - open.air()) <= MOST_DIFFERENCE)) {
      extension.require(
          false,
          "returned %s °C for air of %s °C, which no surroundings give"
              .formatted(Figures.text(equivalent), Figures.text(open.air())));
    }
    return equivalent;
  }
}
