package org.panetherm.analysis.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.panetherm.analysis.StudyRows;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Threshold;
import org.panetherm.model.results.Turn;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariedInput;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Text;

/**
 * Finds where the verdict turns along a study's first range. Between neighbouring values with
 * unlike verdicts it halves the interval, on round decimals, down to a thousandth of their distance
 * or less: at most 14 further variants a turn. Halving needs no smooth utilisation, which jumps
 * where a rule changes its class. Two turns between the same neighbours stay unseen.
 */
final class Thresholds {
  private static final int FURTHER_DIGITS = 3;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private record Point(BigDecimal number, Variant variant) {
    boolean passes() {
      return StudyRows.passes(variant).orElseThrow();
    }
  }

  private final Axis axis;
  private final int position;
  private final List<Text> notes = new ArrayList<>();
  private final Function<List<String>, Variant> calculation;

  private Thresholds(Axis axis, int position, Function<List<String>, Variant> calculation) {
    this.axis = axis;
    this.position = position;
    this.calculation = calculation;
  }

  static void add(StudyResult study, List<Axis> axes, Function<List<String>, Variant> calculation) {
    Axis axis = axes.stream().filter(Axis::isRange).findFirst().orElseThrow();
    var search = new Thresholds(axis, axes.indexOf(axis), calculation);
    VariedInput input = study.getInputs().get(search.position);
    StudyRows.groups(study, List.of(input))
        .forEach(
            (held, series) -> {
              Threshold threshold = search.along(input, series);
              threshold.getHeld().addAll(held);
              study.getThresholds().add(threshold);
            });
    ResultText.STUDY_NOTES.addAll(study, search.notes.stream().distinct().toList());
  }

  private Threshold along(VariedInput input, List<Variant> series) {
    List<Point> points =
        series.stream()
            .filter(variant -> StudyRows.passes(variant).isPresent())
            .map(
                variant -> new Point(BigDecimal.valueOf(StudyRows.number(variant, input)), variant))
            .toList();
    Threshold threshold = ResultsFactory.eINSTANCE.createThreshold();
    threshold.setInput(input);
    threshold.setPassed((int) points.stream().filter(Point::passes).count());
    threshold.setFailed(points.size() - threshold.getPassed());
    threshold.setRefused(series.size() - points.size());
    for (int i = 1; i < points.size(); i++) {
      Point below = points.get(i - 1);
      Point above = points.get(i);
      if (below.passes() != above.passes()) {
        threshold
            .getTurns()
            .add(below.passes() ? narrow(below, above, series) : narrow(above, below, series));
      }
    }
    return threshold;
  }

  private Turn narrow(Point firstPassing, Point firstFailing, List<Variant> series) {
    Point passing = firstPassing;
    Point failing = firstFailing;
    BigDecimal distance = passing.number().subtract(failing.number());
    int decimals = distance.scale() - distance.precision() + 1 + FURTHER_DIGITS;
    while (true) {
      BigDecimal middle =
          passing.number().add(failing.number()).divide(TWO, decimals, RoundingMode.HALF_UP);
      if (middle.compareTo(passing.number()) * middle.compareTo(failing.number()) >= 0) {
        break;
      }
      List<String> values = new ArrayList<>(passing.variant().getValues());
      values.set(position, axis.write(middle));
      var point = new Point(middle, calculation.apply(values));
      if (StudyRows.passes(point.variant()).isEmpty()) {
        // No value is allowed there, as between two whole numbers.
        break;
      }
      if (point.passes()) {
        passing = point;
      } else {
        failing = point;
      }
    }
    List<Reservation> known = StudyReservations.among(series);
    for (Reservation one : StudyReservations.of(passing.variant())) {
      if (!known.contains(one)) {
        notes.add(
            VariationText.RESERVATION_AT_TURN.of(
                axis.write(passing.number()), one.reason(), one.remedy()));
      }
    }
    Turn turn = ResultsFactory.eINSTANCE.createTurn();
    turn.setPassing(passing.number().doubleValue());
    turn.setFailing(failing.number().doubleValue());
    ResultPart.of(StudyRows.governing(failing.variant()).orElseThrow()).assignTo(turn);
    return turn;
  }
}
