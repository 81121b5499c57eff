package org.panetherm.analysis.output;

import static java.util.stream.Collectors.joining;
import static org.panetherm.analysis.output.Elements.CONDUCTANCE;
import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panetherm.analysis.input.CheckPlan;
import org.panetherm.analysis.input.Exposure;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.GasModel;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.Input;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.shadow.Shadow;

/** Describes a check as the calculation understood it. */
record CheckInputs(Check check, CheckPlan plan) {
  String title() {
    Window window = plan.window();
    String where =
        plan.exposure() instanceof Exposure.DesignDays days
            ? "at " + days.name() + ", facing " + facings(days.facings())
            : "in the climate " + check.getClimate().getName();
    return "Window %s, %s mm x %s mm, glazing %s, %s"
        .formatted(
            check.getWindow().getName(),
            Words.number(1000 * window.width()),
            Words.number(1000 * window.height()),
            check.getWindow().getGlazing().getName(),
            where);
  }

  List<Input> inputs() {
    Window window = plan.window();
    List<Input> inputs = new ArrayList<>();
    inputs.add(
        text(
            "window",
            check.getWindow().getName(),
            millimetres("width", window.width()),
            millimetres("height", window.height())));
    inputs.add(
        text(
            "glazing",
            check.getWindow().getGlazing().getName(),
            GlazingInputs.of(window.glazing()).toArray(Input[]::new)));
    inputs.add(exposure());
    inputs.add(conditions(plan.conditions()));
    inputs.add(
        text("method", plan.methods().stream().map(StressMethod::name).collect(joining(", "))));
    if (plan.methods().stream().anyMatch(method -> method.dimension() > 1)) {
      window
          .frame()
          .ifPresent(
              frame ->
                  inputs.add(
                      text(
                          "frame",
                          frame.name(),
                          number("absorptance", frame.absorptance(), ""),
                          millimetres("cover", window.section().cover()))));
      inputs.addAll(
          modelling(
              plan.conditions().modelling(),
              Shadow.Shape.HORIZONTAL,
              window.width(),
              window.height()));
    }
    plan.resistance().ifPresent(resistance -> inputs.add(resistance(resistance)));
    return inputs;
  }

  /** Returns what the exposure takes for granted. */
  List<String> assumptions() {
    List<String> assumptions = new ArrayList<>();
    if (plan.exposure() instanceof Exposure.DesignDays days) {
      DesignGrid grid = DesignGrid.standard();
      Site site = days.site();
      String ground = Math.round(grid.gridAltitude(site)) + " m";
      assumptions.add("The glass is vertical. " + DesignGrid.CREDIT);
      assumptions.add(
          site.altitude().isPresent()
              ? "Sun and air are corrected from the grid's altitude of %s to the site's %s m."
                  .formatted(ground, Words.number(site.altitude().getAsDouble()))
              : "The site states no altitude, so the grid's " + ground + " holds.");
      if (!days.facings().stream().allMatch(Facing::isOneOfEight)) {
        assumptions.add("A facing between the eight takes the worse neighbour for each pane.");
      }
    } else if (plan.exposure() instanceof Exposure.Constant constant) {
      assumptions.add(
          "The glass is vertical, with %s W/m² on it and outdoor air of %s °C, whatever it faces."
              .formatted(
                  Words.number(constant.state().irradiance()),
                  Words.number(constant.state().outdoor())));
    }
    return assumptions;
  }

  private static List<Input> modelling(
      Modelling modelling, Shadow.Shape usual, double width, double height) {
    List<Input> inputs = new ArrayList<>();
    for (Shadow shadow : modelling.shadowsOr(usual)) {
      inputs.add(
          text(
              "shadow",
              shadow.labelOn(width, height),
              shadow.corners().stream()
                  .map(
                      corner ->
                          text(
                              "corner",
                              null,
                              millimetres("x", corner.x()),
                              millimetres("y", corner.y())))
                  .toArray(Input[]::new)));
    }
    inputs.add(text("accuracy", modelling.accuracy().name().toLowerCase(Locale.ROOT)));
    inputs.add(text("model", modelling.reduced() ? "reduced" : "full"));
    return inputs;
  }

  private Input exposure() {
    if (plan.exposure() instanceof Exposure.Constant constant) {
      return text(
          "climate",
          constant.name(),
          number("irradiance", constant.state().irradiance(), "W/m²"),
          number("outdoor", constant.state().outdoor(), "°C"),
          indoor("indoor", constant.indoor()));
    }
    var days = (Exposure.DesignDays) plan.exposure();
    Site site = days.site();
    return text(
        "site",
        days.name(),
        number("latitude", site.latitude(), "°"),
        number("longitude", site.longitude(), "°"),
        number("altitude", site.altitude().orElse(DesignGrid.standard().gridAltitude(site)), "m"),
        text("facing", facings(days.facings())),
        indoor("indoor on cold days", days.onColdDays()),
        indoor("indoor on warm days", days.onWarmDays()));
  }

  private static String facings(List<Facing> facings) {
    return facings.equals(Facing.EIGHT)
        ? "all eight ways"
        : facings.stream().map(Facing::label).collect(joining(", "));
  }

  private static Input indoor(String name, IndoorAir air) {
    return air instanceof IndoorAir.Constant room
        ? number(name, room.value(), "°C")
        : text(name, "outdoor air");
  }

  private static Input conditions(Conditions conditions) {
    Input input =
        text(
            "conditions",
            null,
            number("outside coefficient", conditions.outsideCoefficient(), CONDUCTANCE),
            number("inside coefficient", conditions.insideCoefficient(), CONDUCTANCE),
            number("shade share", conditions.shadeShare(), ""),
            text(
                "gas properties",
                conditions.gasModel() == GasModel.HELD_AT_10_C ? "fixed" : "variable"));
    conditions
        .gapConductance()
        .ifPresent(fixed -> input.getParts().add(number("gap conductance", fixed, CONDUCTANCE)));
    return input;
  }

  private static Input resistance(CheckPlan.Resistance resistance) {
    Input input = text("resistance", resistance.name());
    for (Factor factor : resistance.overrides().factors()) {
      input
          .getParts()
          .add(text(factor.name(), factor.text(resistance.overrides().values().get(factor))));
    }
    return input;
  }
}
