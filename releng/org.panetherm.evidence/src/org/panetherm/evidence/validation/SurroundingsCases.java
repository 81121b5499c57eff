package org.panetherm.evidence.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.climate.surroundings.OpenAir;
import org.panetherm.climate.surroundings.Outlook;
import org.panetherm.climate.surroundings.SurroundingsModel;

/** The figures of the paper on the combined outdoor temperature that no check prints. */
final class SurroundingsCases {
  private SurroundingsCases() {}

  /** Adds them to the results of the topic's checks. */
  static Results results(Results checked) {
    Map<Key, Double> values = new HashMap<>(checked.values());
    for (int percent : new int[] {0, 50}) {
      values.put(key(percent, "ground_view"), 1 - Outlook.skyView(90, percent / 100.0));
    }
    for (int air = -15; air <= 40; air++) {
      values.put(key(air, "sky_emissivity"), OpenAir.clearSkyEmissivity(air));
      for (int tilt = 0; tilt <= 180; tilt += 15) {
        values.put(
            new Key(
                Integer.toString(air), "", "", "", Integer.toString(tilt), "effective_emissivity"),
            OpenAir.clearSkyEmissivity(air) * Outlook.skyView(tilt, 0));
      }
    }
    var facingDown = new Outlook(Outlook.skyView(180, 0), false, 0.9, 13.5, 0.1);
    for (SurroundingsModel model :
        List.of(SurroundingsModel.REFLECTIONS, SurroundingsModel.NEHRING)) {
      values.put(
          key(model.name(), "drop_facing_down"),
          32 - model.equivalentTemperature(facingDown, OpenAir.clear(32)));
    }
    double frost =
        checked.get(
            new Key("Frost", "1D steady", "", "Winter", "", "equivalent_outdoor_temperature"));
    values.put(key("Frost", "heat_flow"), 0.5 * (20 - frost)); // U and the room of example 3
    return new Results(values);
  }

  private static Key key(Object subject, String quantity) {
    return new Key(subject.toString(), "", "", "", "", quantity);
  }
}
