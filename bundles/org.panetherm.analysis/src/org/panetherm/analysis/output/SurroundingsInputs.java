package org.panetherm.analysis.output;

import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.input.Setup;
import org.panetherm.analysis.input.SurroundingsPlan;
import org.panetherm.climate.surroundings.Outlook;
import org.panetherm.climate.weather.LongWave;
import org.panetherm.model.results.Input;
import org.panetherm.stress.near.Neighbour;

/** Describes a check's surroundings as the calculation understood them. */
record SurroundingsInputs(SurroundingsPlan plan, Setup setup) {
  /** Of a black surface at 0 °C, in W/(m²·K): 4 σ T³. */
  private static final double RADIATIVE_COEFFICIENT = 4.6;

  Input input() {
    Outlook outlook = plan.outlook();
    Input input =
        text(
            "surroundings",
            plan.model().name(),
            number("sky view", 100 * outlook.skyView(), "%"),
            number("emissivity of the outer face", outlook.emissivity(), ""));
    if (plan.model().usesGroundEmissivity()) {
      input.getParts().add(number("emissivity", outlook.groundEmissivity(), ""));
    }
    if (plan.model().usesGroundTemperature()) {
      plan.groundExcess().ifPresent(k -> input.getParts().add(number("ground excess", k, "K")));
    }
    return input;
  }

  List<String> assumptions() {
    List<String> all = new ArrayList<>(plan.model().assumptions());
    all.add(
        skyShare() > 0
            ? "The sky's long-wave radiation is that of the weather file."
            : "For long waves the sky is cloudless, after VDI 3789-2.");
    if (plan.model().usesGroundTemperature() && plan.groundExcess().isEmpty()) {
      all.add(
          plan.measured().map(LongWave::groundShare).orElse(0.0) > 0
              ? "The ground's temperature follows from its radiation in the weather file, and is that of the air where the file has none."
              : "The ground and the buildings are as warm as the air.");
    }
    all.add(
        "The equivalent temperature acts on the outer face, the frame and a module's edge. Outdoor air behind the glass keeps its own. The buildings cast no shadow.");
    return all;
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>();
    if (plan.measured().isPresent() && skyShare() < 1) {
      all.add(
          "The weather file lacks the sky's long-wave radiation for %d %% of its time. There the sky counts as cloudless, which cools too much under clouds."
              .formatted((int) Math.ceil(100 * (1 - skyShare()))));
    }
    if (plan.outlook().outside() < RADIATIVE_COEFFICIENT * plan.outlook().emissivity()) {
      all.add(
          "The outer surface coefficient is less than radiation alone gives, so the sky cools too much. It must hold convection and radiation together, such as 10.5 W/(m² K).");
    }
    if (setup instanceof Setup.OfWindow framed
        && framed.window().neighbours().stream().anyMatch(SurroundingsInputs::isOutside)) {
      all.add(
          "One equivalent temperature holds for all of the outer side. It takes the emissivity of the outermost face that covers the whole glass, and serves also as the air that enters an open gap outside.");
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
