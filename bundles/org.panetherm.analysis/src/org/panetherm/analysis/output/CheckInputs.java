package org.panetherm.analysis.output;

import static java.util.stream.Collectors.joining;
import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.panetherm.analysis.input.CheckPlan;
import org.panetherm.analysis.input.Exposure;
import org.panetherm.analysis.input.OpticsRemarks;
import org.panetherm.analysis.input.RoomAir;
import org.panetherm.analysis.input.Setup;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.weather.WeatherSources;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.Input;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Text;

/** Describes a check as the calculation understood it. */
record CheckInputs(Check check, CheckPlan plan) {
  private SetupInputs setup() {
    return plan.setup() instanceof Setup.OfModule module
        ? new ModuleInputs(check, module.module(), module.conditions())
        : new WindowInputs(
            check, plan.glazing().orElseThrow(), (Setup.OfWindow) plan.setup(), isSpatial());
  }

  private Optional<SurroundingsInputs> surroundings() {
    return plan.surroundings().map(given -> new SurroundingsInputs(given, plan.setup()));
  }

  private boolean isSpatial() {
    return plan.methods().stream().anyMatch(method -> method.dimension() > 1);
  }

  String title() {
    String where =
        plan.exposure() instanceof Exposure.DesignDays days
            ? "at " + days.name() + ", facing " + facings(days.facings())
            : "in the climate "
                + check.getClimate().getName()
                + (plan.exposure() instanceof Exposure.Recorded file
                    ? ", facing " + facings(file.facings())
                    : "");
    return setup().title() + ", " + where;
  }

  List<Input> inputs() {
    List<Input> inputs = new ArrayList<>(setup().specimen());
    if (plan.exposure().tilt() != Plane.VERTICAL) {
      inputs.add(number("tilt", plan.exposure().tilt(), "°"));
    }
    inputs.add(exposure());
    surroundings().map(SurroundingsInputs::input).ifPresent(inputs::add);
    inputs.addAll(setup().conditions());
    inputs.add(
        text("method", plan.methods().stream().map(StressMethod::name).collect(joining(", "))));
    if (isSpatial()) {
      inputs.addAll(modelling());
    }
    plan.resistance().ifPresent(resistance -> inputs.add(resistance(resistance)));
    return inputs;
  }

  /** Returns the doubts about the glazing's optical data. */
  List<String> warnings() {
    return plan.glazing().map(OpticsRemarks::warnings).orElse(List.of()).stream()
        .map(OpticsRemarks.Warning::sentence)
        .map(Text::english)
        .toList();
  }

  /** Returns what the exposure takes for granted. */
  List<String> assumptions() {
    List<String> assumptions = new ArrayList<>(setup().assumptions());
    plan.glazing()
        .map(OpticsRemarks::assumptions)
        .map(Text::english)
        .ifPresent(assumptions::addAll);
    if (plan.exposure() instanceof Exposure.DesignDays days) {
      assumptions.addAll(days.source().assumptions(days.site()));
      if (!days.source().knowsEveryFacing()
          && !days.facings().stream().allMatch(Facing::isOneOfEight)) {
        assumptions.add("A facing between the eight takes the worse neighbour for each pane.");
      }
    } else if (plan.exposure() instanceof Exposure.Recorded file) {
      assumptions.addAll(file.weather().assumptions());
      assumptions.add(
          slope()
              + ", under a free horizon. The sun on it follows Perez 1990, with an albedo of "
              + Words.number(file.albedo())
              + (plan.surroundings().isPresent()
                  ? ". The file's wind is not used."
                  : ". The file's wind is not used, and its long-wave radiation only with 'surroundings'."));
    } else if (plan.exposure() instanceof Exposure.Constant constant) {
      assumptions.add(
          slope()
              + ", with %s W/m² on it and outdoor air of %s °C, whatever it faces."
                  .formatted(
                      Words.number(constant.state().irradiance()),
                      Words.number(constant.state().outdoor())));
    }
    surroundings().map(SurroundingsInputs::assumptions).ifPresent(assumptions::addAll);
    return assumptions;
  }

  private String slope() {
    double tilt = plan.exposure().tilt();
    return tilt == Plane.VERTICAL
        ? "The glass is vertical"
        : tilt == 0
            ? "The glass is horizontal"
            : "The glass is tilted by " + Words.number(tilt) + "° from the horizontal";
  }

  /** Returns what is doubtful in the exposure. */
  List<String> weatherWarnings() {
    List<String> warnings = new ArrayList<>();
    surroundings().map(SurroundingsInputs::warnings).ifPresent(warnings::addAll);
    if (plan.exposure() instanceof Exposure.DesignDays days) {
      warnings.addAll(days.source().warnings(days.site()));
    }
    if (!(plan.exposure() instanceof Exposure.Recorded file)) {
      return warnings;
    }
    warnings.addAll(file.weather().warnings());
    if (file.weather().isTypical()) {
      warnings.add(
          "This rests on a typical year, which holds no extremes (Thermobruch report, 7.1). For a design, check also the design days of a site, which 'design days ClearSky' gives for any place and tilt, or many measured years.");
    }
    return warnings;
  }

  private static Input recorded(Exposure.Recorded file) {
    WeatherSources sources = file.weather().sources();
    Input input =
        text(
            "climate",
            file.name(),
            text("sun", sources.sun().name()),
            sources
                .air()
                .map(air -> text("outdoor", air.name()))
                .orElseGet(() -> number("outdoor", sources.outdoor().orElseThrow(), "°C")),
            number("latitude", sources.site().latitude(), "°"),
            number("longitude", sources.site().longitude(), "°"),
            number("albedo", 100 * file.albedo(), "%"),
            text("facing", facings(file.facings())),
            indoor("indoor", file.indoor()));
    file.countedStress()
        .ifPresent(stress -> input.getParts().add(number("hours above", stress / 1e6, "MPa")));
    return input;
  }

  private List<Input> modelling() {
    Modelling modelling = plan.setup().modelling();
    Specimen specimen = plan.setup().specimen();
    List<Input> inputs = new ArrayList<>();
    for (Shadow shadow : plan.setup().shadows()) {
      inputs.add(
          text(
              "shadow",
              shadow.labelOn(specimen.width(), specimen.height()),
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
    if (plan.exposure() instanceof Exposure.Recorded file) {
      return recorded(file);
    }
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
        altitude(days),
        ClearSkyInputs.source(days, plan.methods()),
        text("facing", facings(days.facings())),
        indoor("indoor on cold days", days.onColdDays()),
        indoor("indoor on warm days", days.onWarmDays()));
  }

  private static Input altitude(Exposure.DesignDays days) {
    Site site = days.site();
    if (site.altitude().isPresent()) {
      return number("altitude", site.altitude().getAsDouble(), "m");
    }
    return days.source() == ClimateSource.THERMOBRUCH
        ? number("altitude", DesignGrid.standard().gridAltitude(site), "m")
        : text("altitude", "not stated");
  }

  private static String facings(List<Facing> facings) {
    return facings.equals(Facing.EIGHT)
        ? "all eight ways"
        : facings.stream().map(Facing::label).collect(joining(", "));
  }

  private static Input indoor(String name, IndoorAir air) {
    if (air instanceof RoomAir behind) {
      return RoomInputs.of(name, behind);
    }
    return air instanceof IndoorAir.Constant room
        ? number(name, room.value(), "°C")
        : text(name, "outdoor air");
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
