package org.panetherm.climate.clearsky;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.messages.ClimateErrorText;
import org.panetherm.climate.messages.ClimateRemarkText;
import org.panetherm.climate.messages.DateText;
import org.panetherm.text.Text;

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
            coldest.size() + warmest.size() > 2
                ? ClimateErrorText.EXTREMES_SWAPPED_IN_MONTH.of(DateText.month(month))
                : ClimateErrorText.EXTREMES_SWAPPED.of());
      }
    }
  }

  private static void requireYearOrMonths(List<Double> values, String name) {
    if (values.size() != 1 && values.size() != Month.values().length) {
      throw new ClimateException(ClimateErrorText.EXTREMES_MISCOUNTED.of(name, values.size()));
    }
    if (!values.stream().allMatch(value -> value >= -90 && value <= 70)) {
      throw new ClimateException(ClimateErrorText.EXTREME_OUT_OF_RANGE.of(name));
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
    return Text.english(assumptionTexts());
  }

  @Override
  public List<Text> assumptionTexts() {
    return List.of(
        coldest.size() == 1 || warmest.size() == 1
            ? ClimateRemarkText.YEARLY_EXTREMES.of()
            : ClimateRemarkText.MONTHLY_EXTREMES.of(),
        ClimateRemarkText.DAILY_SWING.of());
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }
}
