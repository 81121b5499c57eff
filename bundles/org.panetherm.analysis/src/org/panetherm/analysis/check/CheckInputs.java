package org.panetherm.analysis.check;

import static org.panetherm.analysis.output.EchoText.*;
import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;
import static org.panetherm.model.InputText.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.exposure.ClearSkyInputs;
import org.panetherm.analysis.exposure.Exposure;
import org.panetherm.analysis.exposure.SurroundingsInputs;
import org.panetherm.analysis.glazing.OpticsRemarks;
import org.panetherm.analysis.glazing.ShapeInputs;
import org.panetherm.analysis.glazing.WindowInputs;
import org.panetherm.analysis.module.ModuleInputs;
import org.panetherm.analysis.output.Echo;
import org.panetherm.analysis.output.EchoText;
import org.panetherm.analysis.room.RoomAir;
import org.panetherm.analysis.room.RoomInputs;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.weather.WeatherSources;
import org.panetherm.model.InputText;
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

  Text title() {
    if (plan.exposure() instanceof Exposure.DesignDays days) {
      return AT_SITE.of(setup().title(), days.name(), facings(days.facings()));
    }
    String climate = check.getClimate().getName();
    return plan.exposure() instanceof Exposure.Recorded file
        ? IN_WEATHER.of(setup().title(), climate, facings(file.facings()))
        : IN_CLIMATE.of(setup().title(), climate);
  }

  List<Input> inputs() {
    List<Input> inputs = new ArrayList<>(setup().specimen());
    plan.setup().modelling().obstacles().forEach(one -> inputs.add(ShapeInputs.obstacle(one)));
    if (plan.exposure().tilt() != Plane.VERTICAL) {
      inputs.add(number(TILT, plan.exposure().tilt(), "°"));
    }
    inputs.add(exposure());
    surroundings().map(SurroundingsInputs::input).ifPresent(inputs::add);
    inputs.addAll(setup().conditions());
    inputs.add(text(METHOD, plan.methods().stream().map(StressMethod::text).toList()));
    if (isSpatial()) {
      inputs.addAll(modelling());
    }
    plan.resistance().ifPresent(resistance -> inputs.add(resistance(resistance)));
    inputs.addAll(Echo.of(check));
    inputs.addAll(Echo.below(check));
    return inputs;
  }

  /** Returns the doubts about the glazing's optical data. */
  List<Text> warnings() {
    return plan.glazing().map(OpticsRemarks::warnings).orElse(List.of()).stream()
        .map(OpticsRemarks.Warning::sentence)
        .toList();
  }

  /** Returns what the exposure takes for granted. */
  List<Text> assumptions() {
    List<Text> assumptions = new ArrayList<>(setup().assumptions());
    plan.glazing().map(OpticsRemarks::assumptions).ifPresent(assumptions::addAll);

    if (plan.exposure() instanceof Exposure.DesignDays days) {
      assumptions.addAll(days.source().assumptionTexts(days.site()));
      if (!days.source().knowsEveryFacing()
          && !days.facings().stream().allMatch(Facing::isOneOfEight)) {
        assumptions.add(WORSE_NEIGHBOUR.of());
      }
    } else if (plan.exposure() instanceof Exposure.Recorded file) {
      assumptions.addAll(file.weather().assumptionTexts());
      assumptions.add(
          Text.spaced(
              FREE_HORIZON.of(slope(), file.albedo()),
              plan.surroundings().isPresent() ? NO_WIND : NO_WIND_OR_LONG_WAVES));
    } else if (plan.exposure() instanceof Exposure.Constant constant) {
      assumptions.add(
          CONSTANT_CLIMATE.of(slope(), constant.state().irradiance(), constant.state().outdoor()));
    }
    surroundings().map(SurroundingsInputs::assumptions).ifPresent(assumptions::addAll);
    return assumptions;
  }

  private Text slope() {
    double tilt = plan.exposure().tilt();
    return tilt == Plane.VERTICAL ? VERTICAL.of() : tilt == 0 ? HORIZONTAL.of() : TILTED.of(tilt);
  }

  /** Returns what is doubtful in the exposure. */
  List<Text> weatherWarnings() {
    List<Text> warnings = new ArrayList<>();
    surroundings().map(SurroundingsInputs::warnings).ifPresent(warnings::addAll);
    if (plan.exposure() instanceof Exposure.DesignDays days) {
      warnings.addAll(days.source().warningTexts(days.site()));
    }
    if (!(plan.exposure() instanceof Exposure.Recorded file)) {
      return warnings;
    }
    warnings.addAll(file.weather().warningTexts());
    if (file.weather().isTypical()) {
      warnings.add(TYPICAL_YEAR.of());
    }
    return warnings;
  }

  private static Input recorded(Exposure.Recorded file) {
    WeatherSources sources = file.weather().sources();
    Input input =
        text(
            CLIMATE,
            file.name(),
            text(SUN, sources.sun().name()),
            sources
                .air()
                .map(air -> text(OUTDOOR, air.name()))
                .orElseGet(() -> number(OUTDOOR, sources.outdoor().orElseThrow(), "°C")),
            number(LATITUDE, sources.site().latitude(), "°"),
            number(LONGITUDE, sources.site().longitude(), "°"),
            number(ALBEDO, 100 * file.albedo(), "%"),
            text(FACING, facings(file.facings())),
            indoor(INDOOR, file.indoor()));
    file.countedStress()
        .ifPresent(stress -> input.getParts().add(number(HOURS_ABOVE, stress / 1e6, "MPa")));
    return input;
  }

  private List<Input> modelling() {
    Modelling modelling = plan.setup().modelling();
    Specimen specimen = plan.setup().specimen();
    List<Input> inputs = new ArrayList<>();
    for (Shadow shadow : plan.setup().shadows()) {
      inputs.add(
          text(
              SHADOW,
              shadow.textOn(specimen.width(), specimen.height()),
              shadow.corners().stream()
                  .map(
                      corner ->
                          text(
                              CORNER, null, millimetres(X, corner.x()), millimetres(Y, corner.y())))
                  .toArray(Input[]::new)));
    }
    inputs.add(text(ACCURACY, EchoText.valueOf(modelling.accuracy().name())));
    inputs.add(text(MODEL, modelling.reduced() ? REDUCED : FULL));
    return inputs;
  }

  private Input exposure() {
    if (plan.exposure() instanceof Exposure.Recorded file) {
      return recorded(file);
    }
    if (plan.exposure() instanceof Exposure.Constant constant) {
      return text(
          CLIMATE,
          constant.name(),
          number(IRRADIANCE, constant.state().irradiance(), "W/m²"),
          number(OUTDOOR, constant.state().outdoor(), "°C"),
          indoor(INDOOR, constant.indoor()));
    }
    var days = (Exposure.DesignDays) plan.exposure();
    Input site = Echo.group(SITE, days.name(), check.getSite());
    site.getParts()
        .addAll(
            List.of(
                altitude(days),
                ClearSkyInputs.source(days, plan.methods()),
                text(FACING, facings(days.facings())),
                indoor(INDOOR_ON_COLD_DAYS, days.onColdDays()),
                indoor(INDOOR_ON_WARM_DAYS, days.onWarmDays())));
    return site;
  }

  private static Input altitude(Exposure.DesignDays days) {
    Site site = days.site();
    if (site.altitude().isPresent()) {
      return number(ALTITUDE, site.altitude().getAsDouble(), "m");
    }
    return days.source() == ClimateSource.THERMOBRUCH
        ? number(ALTITUDE, DesignGrid.standard().gridAltitude(site), "m")
        : text(ALTITUDE, NOT_STATED);
  }

  private static Text facings(List<Facing> facings) {
    return facings.equals(Facing.EIGHT)
        ? ALL_EIGHT.of()
        : Text.of(facings.stream().map(Facing::text).toList());
  }

  private static Input indoor(InputText name, IndoorAir air) {
    if (air instanceof RoomAir behind) {
      return RoomInputs.of(name, behind);
    }
    return air instanceof IndoorAir.Constant room
        ? number(name, room.value(), "°C")
        : text(name, OUTDOOR_AIR);
  }

  private static Input resistance(CheckPlan.Resistance resistance) {
    Input input = text(RESISTANCE, resistance.name());
    for (Factor factor : resistance.overrides().factors()) {
      input
          .getParts()
          .add(text(factor.name(), factor.valueText(resistance.overrides().values().get(factor))));
    }
    return input;
  }
}
