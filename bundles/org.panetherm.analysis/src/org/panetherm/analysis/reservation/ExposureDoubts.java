package org.panetherm.analysis.reservation;

import java.util.List;
import org.panetherm.analysis.exposure.Exposure;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.weather.Coverage;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.StressMethod;
import org.panetherm.text.Figure;

/** Where the weather of a check may lack the worst day. A constant climate is the user's own. */
record ExposureDoubts(Exposure exposure, List<StressMethod> counted, List<Reservation> found) {
  void add() {
    if (exposure instanceof Exposure.DesignDays days) {
      counted.stream()
          .flatMap(method -> method.designDays().stream())
          .distinct()
          .filter(day -> !days.days().contains(day))
          .forEach(day -> found.add(DoubtText.DAY_LEFT_OUT.naming(day.text(), day.label())));
      if (days.source() instanceof ClearSkyDays sky
          && sky.air().coverage().filter(Coverage::isShortOfExtremes).isPresent()) {
        found.add(DoubtText.MILD_EXTREMES.reservation());
      }
    } else if (exposure instanceof Exposure.Recorded file) {
      add(file.weather().coverage());
    }
  }

  private void add(Coverage weather) {
    if (weather.typical()) {
      found.add(DoubtText.TYPICAL_WEATHER.reservation());
    }
    if (weather.isShort()) {
      found.add(DoubtText.SHORT_WEATHER.reservation(Figure.of(Math.ceil(weather.days()))));
    }
    if (weather.mayLackPeak()) {
      found.add(
          DoubtText.DOUBTFUL_WEATHER.reservation(Figure.of(Math.ceil(100 * weather.lostShare()))));
    }
  }
}
