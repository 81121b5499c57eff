package org.panetherm.climate.clearsky;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.panetherm.climate.weather.Coverage;
import org.panetherm.text.Text;

/**
 * The coldest or the warmest air that a site has through the year, in °C: Thermobruch report, 7.4
 * and 7.5. Hours count from midnight on a sundial.
 */
public interface ExtremeAir {
  /** Any year without a leap day serves. */
  int YEAR = 2001;

  /** The one value that goes with a peak of the sun at this hour. */
  double atPeak(boolean warm, LocalDate date, double hour);

  /** The course of that day. */
  double at(boolean warm, LocalDate date, double hour);

  /** Of the file that the temperatures come from, if they do. */
  default Optional<Coverage> coverage() {
    return Optional.empty();
  }

  /** Sentences on where the temperatures come from. */
  List<String> assumptions();

  /** The same in any language. */
  default List<Text> assumptionTexts() {
    return Text.allOf(List.copyOf(assumptions()));
  }

  /** Sentences on what is doubtful in them. */
  List<String> warnings();

  /** The same in any language. */
  default List<Text> warningTexts() {
    return Text.allOf(List.copyOf(warnings()));
  }
}
