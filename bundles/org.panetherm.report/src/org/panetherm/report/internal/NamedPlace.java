package org.panetherm.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.Numbers;
import org.panetherm.stress.Measure;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/**
 * A place on a pane's edge that a check names, in the case that stresses it most among those that
 * count for the verdict.
 *
 * @param index from 0, in the order of the check
 */
public record NamedPlace(int index, PaneResult pane, CaseResult result) {
  private static final Pattern QUANTITY = Pattern.compile("place_\\d+_.*");

  /** The words of a table of places. */
  public enum PlaceText implements Key {
    CAPTION,
    PLACE,
    WHERE,
    WHEN
  }

  /** By place and pane. */
  public static List<NamedPlace> of(SubjectResult check) {
    List<CaseResult> counted = check.getCases().stream().filter(CaseResult::isCounted).toList();
    List<NamedPlace> places = new ArrayList<>();
    for (int i = 0;
        Cases.values(counted, Measure.EDGE_STRESS.atPlace(i).name()).findAny().isPresent();
        i++) {
      int index = i;
      for (PaneResult pane : check.getPanes()) {
        Cases.highest(counted, ResultPart.of(pane), Measure.EDGE_STRESS.atPlace(i).name())
            .ifPresent(
                value -> places.add(new NamedPlace(index, pane, (CaseResult) value.eContainer())));
      }
    }
    return places;
  }

  public static boolean owns(String quantity) {
    return QUANTITY.matcher(quantity).matches();
  }

  public Optional<Double> value(Measure measure) {
    return Cases.find(result, ResultPart.of(pane), measure.atPlace(index).name())
        .map(Value::getNumber);
  }

  /** In MPa. */
  public double stress() {
    return value(Measure.EDGE_STRESS).orElseThrow();
  }

  public Text where() {
    return PlaceText.WHERE.of(
        index + 1,
        Figure.fixed(value(Measure.EDGE_X).orElseThrow(), 0),
        Figure.fixed(value(Measure.EDGE_Y).orElseThrow(), 0));
  }

  /** In a weather file. */
  public Optional<CalendarDay> date() {
    return value(Measure.MONTH)
        .map(
            month ->
                new CalendarDay(
                    value(Measure.YEAR).stream().mapToInt(Double::intValue).findFirst(),
                    month.intValue(),
                    value(Measure.DAY).orElseThrow().intValue()));
  }

  public Text when() {
    return Text.of(
        List.of(
            ResultText.METHOD.of(result),
            ResultText.FACING.of(result),
            date().map(CalendarDay::text).orElse(ResultText.SITUATION.of(result)),
            value(Measure.TIME).map(Numbers::clock).orElse("")));
  }
}
