package org.panetherm.analysis.exposure;

import static org.panetherm.analysis.output.EchoText.*;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;
import static org.panetherm.model.InputText.*;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.check.Setup;
import org.panetherm.climate.surroundings.Outlook;
import org.panetherm.climate.weather.LongWave;
import org.panetherm.model.results.Input;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.text.Text;

/** Describes a check's surroundings as the calculation understood them. */
public record SurroundingsInputs(SurroundingsPlan plan, Setup setup) {
  /** Of a black surface at 0 °C, in W/(m²·K): 4 σ T³. */
  private static final double RADIATIVE_COEFFICIENT = 4.6;

  public Input input() {
    Outlook outlook = plan.outlook();
    Input input =
        text(
            SURROUNDINGS,
            plan.model().name(),
            number(SKY_VIEW, 100 * outlook.skyView(), "%"),
            number(EMISSIVITY_OF_THE_OUTER_FACE, outlook.emissivity(), ""));
    if (plan.model().usesGroundEmissivity()) {
      input.getParts().add(number(EMISSIVITY, outlook.groundEmissivity(), ""));
    }
    if (plan.model().usesGroundTemperature()) {
      plan.groundExcess().ifPresent(k -> input.getParts().add(number(GROUND_EXCESS, k, "K")));
    }
    return input;
  }

  public List<Text> assumptions() {
    List<Text> all = new ArrayList<>(plan.model().assumptionTexts());
    all.add(skyShare() > 0 ? SKY_MEASURED.of() : SKY_CLOUDLESS.of());
    if (plan.model().usesGroundTemperature() && plan.groundExcess().isEmpty()) {
      all.add(
          plan.measured().map(LongWave::groundShare).orElse(0.0) > 0
              ? GROUND_MEASURED.of()
              : GROUND_AS_AIR.of());
    }
    all.add(EQUIVALENT_ACTS.of());
    return all;
  }

  public List<Text> warnings() {
    List<Text> all = new ArrayList<>();
    if (plan.measured().isPresent() && skyShare() < 1) {
      all.add(SKY_PARTLY_MEASURED.of((int) Math.ceil(100 * (1 - skyShare()))));
    }
    if (plan.outlook().outside() < RADIATIVE_COEFFICIENT * plan.outlook().emissivity()) {
      all.add(COEFFICIENT_TOO_LOW.of());
    }
    if (setup instanceof Setup.OfWindow framed
        && framed.window().neighbours().stream().anyMatch(SurroundingsInputs::isOutside)) {
      all.add(ONE_EQUIVALENT.of());
    }
    return all;
  }

  private double skyShare() {
    return plan.measured().map(LongWave::skyShare).orElse(0.0);
  }

  private static boolean isOutside(Neighbour one) {
    return one instanceof Neighbour.Standing standing && standing.side() == Neighbour.Side.OUTSIDE
        || one instanceof Neighbour.Film film && film.face() == 1 && film.extent().isPresent();
  }
}
