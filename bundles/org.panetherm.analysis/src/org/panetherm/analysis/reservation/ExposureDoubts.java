package org.panetherm.analysis.reservation;

import java.util.List;
import org.panetherm.analysis.input.Exposure;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.weather.Coverage;
import org.panetherm.glazing.Figures;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.StressMethod;

/** Where the weather of a check may lack the worst day. A constant climate is the user's own. */
record ExposureDoubts(Exposure exposure, List<StressMethod> counted, List<Reservation> found) {
  void add() {
    if (exposure instanceof Exposure.DesignDays days) {
      counted.stream()
          .flatMap(method -> method.designDays().stream())
          .distinct()
          .filter(day -> !days.days().contains(day))
          .forEach(day -> found.add(Doubt.DAY_LEFT_OUT.of(day.label())));
      if (days.source() instanceof ClearSkyDays sky
          && sky.air().coverage().filter(Coverage::isShortOfExtremes).isPresent()) {
        found.add(Doubt.MILD_EXTREMES.of());
      }
    } else if (exposure instanceof Exposure.Recorded file) {
      add(file.weather().coverage());
    }
  }

  private void add(Coverage weather) {
    if (weather.typical()) {
      found.add(Doubt.TYPICAL_WEATHER.of());
    }
    if (weather.isShort()) {
      found.add(Doubt.SHORT_WEATHER.of(Figures.text(Math.ceil(weather.days()))));
    }
    if (weather.mayLackPeak()) {
      found.add(Doubt.DOUBTFUL_WEATHER.of(Figures.text(Math.ceil(100 * weather.lostShare()))));
    }
  }
}
