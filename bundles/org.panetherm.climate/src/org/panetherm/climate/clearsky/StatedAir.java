package org.panetherm.climate.clearsky;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import org.panetherm.climate.ClimateException;

/**
 * Extremes in °C that a user states: one for the whole year, or twelve from January to December.
 */
public record StatedAir(List<Double> coldest, List<Double> warmest) implements ExtremeAir {
  private static final double SWING = 20; // K, Thermobruch report, 16.7.5

  public StatedAir {
    coldest = List.copyOf(coldest);
    warmest = List.copyOf(warmest);
    requireYearOrMonths(coldest, "coldest");
    requireYearOrMonths(warmest, "warmest");
    for (Month month : Month.values()) {
      if (in(month, coldest) > in(month, warmest)) {
        throw new ClimateException(
            "The coldest air is warmer than the warmest"
                + (coldest.size() + warmest.size() > 2
                    ? " in " + month.getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                    : "")
                + ". Are the two swapped?");
      }
    }
  }

  private static void requireYearOrMonths(List<Double> values, String name) {
    if (values.size() != 1 && values.size() != Month.values().length) {
      throw new ClimateException(
          "'%s' has %d temperatures. Give one for the year, or twelve from January to December."
              .formatted(name, values.size()));
    }
    if (!values.stream().allMatch(value -> value >= -90 && value <= 70)) {
      throw new ClimateException("'" + name + "' must lie between -90 °C and 70 °C.");
    }
  }

  private static double in(Month month, List<Double> values) {
    return values.get(values.size() == 1 ? 0 : month.ordinal());
  }

  @Override
  public double atPeak(boolean warm, LocalDate date, double hour) {
    return in(date.getMonth(), warm ? warmest : coldest);
  }

  /** Equation 16-2, but a day never swings beyond the other extreme, as it would in the tropics. */
  @Override
  public double at(boolean warm, LocalDate date, double hour) {
    double lowest = in(date.getMonth(), coldest);
    double highest = in(date.getMonth(), warmest);
    double amplitude = Math.min(SWING, highest - lowest) / 2;
    return (warm ? highest - amplitude : lowest + amplitude)
        + amplitude * Math.sin(Math.PI / 12 * (hour - 11));
  }

  @Override
  public List<String> assumptions() {
    return List.of(
        coldest.size() == 1 || warmest.size() == 1
            ? "An extreme of the air that is stated for the year holds on every day of it, which errs on the safe side. Twelve monthly values are closer."
            : "Each stated extreme of the air holds on every day of its month.",
        "In a transient run the air swings by up to 20 K, from its lowest at 05:00 to its highest at 17:00 (equation 16-2).");
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }
}
