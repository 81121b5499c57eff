package org.panetherm.analysis.reservation;

import java.util.List;
import org.panetherm.analysis.input.Exposure;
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
    }
  }
}
