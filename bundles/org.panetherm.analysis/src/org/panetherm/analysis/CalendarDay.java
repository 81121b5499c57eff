package org.panetherm.analysis;

import java.time.Month;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.panetherm.climate.messages.DateText;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.stress.Measure;
import org.panetherm.text.Text;

/**
 * The date of a worst moment in a weather file.
 *
 * @param year none in a typical year
 */
public record CalendarDay(OptionalInt year, int month, int day) {
  /** That of a part by its label, such as "pane 1". */
  public static Optional<CalendarDay> of(CaseResult result, String part) {
    return result.getValues().stream()
        .filter(value -> part.equals(value.getPart()))
        .findFirst()
        .flatMap(value -> of(result, ResultPart.of(value)));
  }

  /** That of a part; none on a design day or in a constant climate. */
  public static Optional<CalendarDay> of(CaseResult result, ResultPart part) {
    OptionalInt month = value(result, part, Measure.MONTH);
    OptionalInt day = value(result, part, Measure.DAY);
    return month.isPresent() && day.isPresent()
        ? Optional.of(
            new CalendarDay(value(result, part, Measure.YEAR), month.getAsInt(), day.getAsInt()))
        : Optional.empty();
  }

  /** That of a pane's governing case. */
  public static Optional<CalendarDay> of(PaneResult pane) {
    return Optional.ofNullable(pane.getGoverning())
        .flatMap(result -> of(result, ResultPart.of(pane)));
  }

  private static OptionalInt value(CaseResult result, ResultPart part, Measure measure) {
    return result.getValues().stream()
        .filter(value -> part.owns(value) && measure.name().equals(value.getQuantity()))
        .mapToInt(value -> (int) value.getNumber())
        .findFirst();
  }

  /** Such as "21 Jun 2020", or "21 Jun". */
  public String label() {
    return text().english();
  }

  /** {@link #label} for any language. */
  public Text text() {
    Text date = DateText.DAY.of(day, DateText.shortMonth(Month.of(month)));
    return year.isPresent() ? Text.spaced(date, year.getAsInt()) : date;
  }

  /** Such as "2020-06-21", or "--06-21". */
  public String iso() {
    return String.format(
        Locale.ROOT,
        "%s-%02d-%02d",
        year.isPresent() ? Integer.toString(year.getAsInt()) : "-",
        month,
        day);
  }
}
