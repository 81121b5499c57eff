package org.panetherm.analysis.exposure;

import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;
import static org.panetherm.model.InputText.*;

import java.util.List;
import java.util.OptionalInt;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.clearsky.Atmosphere;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.clearsky.StatedAir;
import org.panetherm.climate.sun.Plane;
import org.panetherm.model.results.Input;
import org.panetherm.stress.StressMethod;
import org.panetherm.text.Text;

/** Describes the source of a site's design days, and for a clear sky the days that it picked. */
public final class ClearSkyInputs {

  private ClearSkyInputs() {}

  public static Input source(Exposure.DesignDays days, List<StressMethod> methods) {
    Input input = text(DESIGN_DAYS, days.source().name());
    if (days.source() instanceof ClearSkyDays clear) {
      Atmosphere atmosphere = clear.atmosphere();
      List<Input> parts = input.getParts();
      parts.add(number(AEROSOL, atmosphere.aerosol(), ""));
      parts.add(number(WATER, 100 * atmosphere.water(), "cm"));
      parts.add(number(ALBEDO, 100 * atmosphere.albedo(), "%"));
      if (clear.air() instanceof StatedAir stated) {
        parts.add(text(COLDEST, Text.spaced(stated.coldest(), "°C")));
        parts.add(text(WARMEST, Text.spaced(stated.warmest(), "°C")));
      }
      for (DesignDay day : days.days()) {
        if (methods.stream().anyMatch(method -> method.designDays().contains(day))) {
          parts.add(
              text(
                  DAY.of(day.text()),
                  days.facings().stream().map(facing -> date(clear, days, facing, day)).toList()));
        }
      }
    }
    return input;
  }

  private static Text date(
      ClearSkyDays clear, Exposure.DesignDays days, Facing facing, DesignDay day) {
    var date = clear.critical(days.site(), Plane.of(facing, days.tilt()), day).date();
    return Text.spaced(
        facing.text(),
        new CalendarDay(OptionalInt.empty(), date.getMonthValue(), date.getDayOfMonth()).text());
  }
}
