package org.panetherm.analysis.output;

import static java.util.stream.Collectors.joining;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.panetherm.analysis.input.Exposure;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.clearsky.Atmosphere;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.clearsky.StatedAir;
import org.panetherm.climate.sun.Plane;
import org.panetherm.dsl.Words;
import org.panetherm.model.results.Input;
import org.panetherm.stress.StressMethod;

/** Describes the source of a site's design days, and for a clear sky the days that it picked. */
final class ClearSkyInputs {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

  private ClearSkyInputs() {}

  static Input source(Exposure.DesignDays days, List<StressMethod> methods) {
    Input input = text("design days", days.source().name());
    if (days.source() instanceof ClearSkyDays clear) {
      Atmosphere atmosphere = clear.atmosphere();
      List<Input> parts = input.getParts();
      parts.add(number("aerosol", atmosphere.aerosol(), ""));
      parts.add(number("water", 100 * atmosphere.water(), "cm"));
      parts.add(number("albedo", 100 * atmosphere.albedo(), "%"));
      if (clear.air() instanceof StatedAir stated) {
        parts.add(text("coldest", temperatures(stated.coldest())));
        parts.add(text("warmest", temperatures(stated.warmest())));
      }
      for (DesignDay day : days.days()) {
        if (methods.stream().anyMatch(method -> method.designDays().contains(day))) {
          parts.add(
              text(
                  day.label() + " day",
                  days.facings().stream()
                      .map(facing -> date(clear, days, facing, day))
                      .collect(joining(", "))));
        }
      }
    }
    return input;
  }

  private static String date(
      ClearSkyDays clear, Exposure.DesignDays days, Facing facing, DesignDay day) {
    return facing.label()
        + " "
        + DATE.format(clear.critical(days.site(), Plane.of(facing, days.tilt()), day).date());
  }

  private static String temperatures(List<Double> values) {
    return values.stream().map(Words::number).collect(joining(", ")) + " °C";
  }
}
