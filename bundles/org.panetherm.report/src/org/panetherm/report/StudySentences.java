package org.panetherm.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.panetherm.analysis.study.StudyReservations;
import org.panetherm.model.results.Regression;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Threshold;
import org.panetherm.model.results.Turn;
import org.panetherm.model.results.VariedInput;

/** The answers of a study in words. */
public final class StudySentences {
  private StudySentences() {}

  /** Says where the verdict turns, or that it does so never or more than once. */
  public static String of(Threshold threshold) {
    VariedInput input = threshold.getInput();
    List<String> values = input.getValues();
    String range = "from " + values.get(0) + " to " + values.get(values.size() - 1);
    List<Turn> turns = threshold.getTurns();
    String answer;
    if (threshold.getPassed() + threshold.getFailed() == 0) {
      return held(threshold.getHeld())
          + "No value of "
          + input.getName()
          + " "
          + range
          + " gave a verdict.";
    } else if (turns.isEmpty()) {
      answer =
          "The verdict does not turn for %s %s: every calculated value %s."
              .formatted(input.getName(), range, threshold.getFailed() == 0 ? "passes" : "fails");
    } else {
      answer =
          "The verdict turns %s for %s %s: %s."
              .formatted(
                  turns.size() == 1 ? "once" : turns.size() + " times",
                  input.getName(),
                  range,
                  turns.stream().map(turn -> of(turn, input)).collect(Collectors.joining("; ")));
    }
    return held(threshold.getHeld())
        + answer
        + (threshold.getPassed() == 0 || StudyReservations.of(threshold).isEmpty()
            ? ""
            : " This holds with reservations: %s."
                .formatted(
                    StudyReservations.of((StudyResult) threshold.eContainer())
                        .numbers(StudyReservations.of(threshold))))
        + (threshold.getRefused() == 0
            ? ""
            : " Nothing is known for "
                + Words.count(threshold.getRefused(), "value")
                + " without a verdict.");
  }

  /** Gives the equation and how well it fits. */
  public static String of(Regression regression) {
    var equation = new StringBuilder(Numbers.compact(regression.getConstant()));
    for (int i = 0; i < regression.getInputs().size(); i++) {
      VariedInput input = regression.getInputs().get(i);
      double slope = regression.getSlopes().get(i);
      equation.append(slope < 0 ? " - " : " + ").append(Numbers.compact(Math.abs(slope)));
      equation.append(" × ").append(withUnit(input));
    }
    return "%sStress of %s in MPa = %s. %s, standard error %s MPa, largest residual %s MPa, from %d variants."
        .formatted(
            held(regression.getHeld()),
            regression.getPart(),
            equation,
            regression.getDetermination() == null
                ? "The stress does not vary"
                : "R² " + Numbers.fixed(regression.getDetermination(), 4),
            Numbers.fixed(regression.getStandardError(), 2),
            Numbers.fixed(regression.getLargestResidual(), 2),
            regression.getPoints());
  }

  static String withUnit(VariedInput input) {
    return input.getName() + (input.getUnit().isEmpty() ? "" : " [" + input.getUnit() + "]");
  }

  static String verdict(boolean passed) {
    return passed ? "passes" : "fails";
  }

  /** All its digits: rounding could move a passing value across the turn. */
  static String exact(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static String of(Turn turn, VariedInput input) {
    String unit = input.getUnit().isEmpty() ? "" : " " + input.getUnit();
    boolean rising = turn.getFailing() > turn.getPassing();
    return "it passes %s %s, and %s fails at %s"
        .formatted(
            rising ? "up to" : "from",
            exact(turn.getPassing()) + unit,
            turn.getPart(),
            exact(turn.getFailing()) + unit);
  }

  private static String held(List<String> held) {
    return held.isEmpty() ? "" : "With " + String.join(", ", held) + ": ";
  }
}
