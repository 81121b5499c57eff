package org.panetherm.analysis.glazing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.output.Elements;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.optics.OpticalStack;
import org.panetherm.glazing.optics.SolarGain;
import org.panetherm.glazing.optics.Split;
import org.panetherm.glazing.optics.Weighting;
import org.panetherm.model.results.CaseResult;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.text.Text;

/** The values of EN 410, as far as a glazing's data give them. */
final class OpticalResults {
  private OpticalResults() {}

  static Optional<CaseResult> of(org.panetherm.model.assembly.Glazing definition, Glazing glazing) {
    if (!glazing.hasAbsorptances()) {
      return Optional.empty();
    }
    List<Reading> readings = new ArrayList<>();
    glazing
        .optics()
        .ifPresent(
            stack -> {
              addBand(readings, "solar", stack, Weighting.SOLAR);
              if (stack.covers(Weighting.LIGHT)) {
                addBand(readings, "light", stack, Weighting.LIGHT);
              }
              readings.add(share(Part.WHOLE, "g_value", SolarGain.total(glazing)));
            });
    readings.add(
        share(Part.WHOLE, "secondary_heat_transfer", SolarGain.secondaryHeatTransfer(glazing)));
    for (int i = 0; i < glazing.panes().size(); i++) {
      readings.add(share(Part.pane(i), "absorptance", glazing.absorptance(i)));
    }
    return Optional.of(Elements.caseResult(Text.of("EN 410"), Text.EMPTY, readings, definition));
  }

  private static void addBand(
      List<Reading> readings, String band, OpticalStack stack, Weighting weighting) {
    Split split = stack.solve(weighting);
    readings.add(share(Part.WHOLE, band + "_transmittance", split.transmittance()));
    readings.add(share(Part.WHOLE, band + "_reflectance", split.reflectance()));
    readings.add(
        share(
            Part.WHOLE,
            band + "_reflectance_inside",
            stack.reversed().solve(weighting).reflectance()));
  }

  private static Reading share(Part part, String name, double value) {
    return new Reading(part, new Measure(name, "", 1), value);
  }
}
