package org.panetherm.analysis.exposure;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.check.Setup;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.climate.surroundings.Outlook;
import org.panetherm.climate.surroundings.SurroundingsModel;
import org.panetherm.climate.surroundings.Vdi6007Outdoor;
import org.panetherm.glazing.Emissivity;
import org.panetherm.model.assembly.Surroundings;
import org.panetherm.stress.near.Column;
import org.panetherm.stress.near.Neighbour;

/** Reads a valid check's surroundings. */
public final class SurroundingsReader {
  /** As in the examples of the paper on the combined outdoor temperature. */
  public static final double GROUND_EMISSIVITY = 0.9;

  private SurroundingsReader() {}

  public static SurroundingsPlan read(
      Surroundings given, Setup setup, Exposure exposure, Catalogue catalogue) {
    double obstruction = value(given.getObstruction(), 0);
    double horizon = value(given.getHorizon(), 0);
    return new SurroundingsPlan(
        model(given, catalogue).orElseThrow(),
        new Outlook(
            given.getHorizon() == null
                ? Outlook.skyView(exposure.tilt(), obstruction)
                : Vdi6007Outdoor.skyView(exposure.tilt(), horizon),
            obstruction == 1 || horizon == 90,
            emissivity(setup),
            coefficient(setup),
            value(given.getEmissivity(), GROUND_EMISSIVITY)),
        PartReader.optional(given.getGroundExcess()),
        exposure instanceof Exposure.Recorded file
            ? Optional.of(file.weather().longWave())
            : Optional.empty());
  }

  public static Optional<SurroundingsModel> model(Surroundings given, Catalogue catalogue) {
    return catalogue.surroundings().stream()
        .filter(model -> model.name().equals(given.getModel().getName()))
        .findFirst();
  }

  /** Of the outermost face that covers all the glass. */
  private static double emissivity(Setup setup) {
    if (!(setup instanceof Setup.OfWindow framed)) {
      return Emissivity.UNCOATED;
    }
    List<Neighbour> whole =
        framed.window().neighbours().stream().filter(one -> one.extent().isEmpty()).toList();
    return Column.outermostEmissivity(framed.window().glazing(), whole);
  }

  private static double coefficient(Setup setup) {
    return setup instanceof Setup.OfWindow framed
        ? framed.conditions().outsideCoefficient()
        : ((Setup.OfModule) setup).conditions().frontCoefficient();
  }
}
