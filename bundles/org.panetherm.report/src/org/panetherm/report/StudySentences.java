package org.panetherm.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.study.StudyReservations;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.Regression;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Threshold;
import org.panetherm.model.results.Turn;
import org.panetherm.model.results.VariedInput;
import org.panetherm.report.internal.VariedInputs;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** The answers of a study in words. */
public final class StudySentences {
  private StudySentences() {}

  /** Says where the verdict turns, or that it does so never or more than once. */
  public static String of(Threshold threshold) {
    return text(threshold).english();
  }

  /** Gives the equation and how well it fits. */
  public static String of(Regression regression) {
    return text(regression).english();
  }

  /** The same as a text for any language. */
  public static Text text(Threshold threshold) {
    VariedInput input = threshold.getInput();
    List<Text> values =
        input.getValues().stream().map(one -> VariedInputs.value(input, one)).toList();
    Text range =
        StudyAnswerText.RANGE.of(
            VariedInputs.name(input), values.get(0), values.get(values.size() - 1));
    if (threshold.getPassed() + threshold.getFailed() == 0) {
      return held(threshold, threshold.getHeld(), StudyAnswerText.NO_VERDICT.of(range));
    }
    List<Text> turns = threshold.getTurns().stream().map(turn -> text(turn, input)).toList();
    List<Text> answer = new ArrayList<>();
    if (turns.isEmpty()) {
      answer.add(
          threshold.getFailed() == 0
              ? StudyAnswerText.ALL_PASS.of(range)
              : StudyAnswerText.ALL_FAIL.of(range));
    } else {
      answer.add(
          turns.size() == 1
              ? StudyAnswerText.TURNS_ONCE.of(range, turns.get(0))
              : StudyAnswerText.TURNS.of(turns.size(), range, Series.Kind.SEMICOLONS.of(turns)));
    }
    var reservations = StudyReservations.of(threshold);
    if (threshold.getPassed() > 0 && !reservations.isEmpty()) {
      var all = StudyReservations.of((StudyResult) threshold.eContainer());
      answer.add(StudyAnswerText.WITH_RESERVATIONS.of(all.numbers(reservations)));
    }
    if (threshold.getRefused() > 0) {
      answer.add(StudyAnswerText.NOTHING_KNOWN.of(threshold.getRefused()));
    }
    return held(threshold, threshold.getHeld(), Series.Kind.SPACED.of(answer));
  }

  /** The same as a text for any language. */
  public static Text text(Regression regression) {
    Text equation = Text.of(regression.getConstant());
    for (int i = 0; i < regression.getInputs().size(); i++) {
      double slope = regression.getSlopes().get(i);
      equation =
          Text.spaced(
              equation,
              slope < 0 ? "-" : "+",
              Math.abs(slope),
              "×",
              withUnit(regression.getInputs().get(i)));
    }
    Double fit = regression.getDetermination();
    return held(
        regression,
        regression.getHeld(),
        StudyAnswerText.EQUATION.of(
            ResultPart.of(regression).text(),
            equation,
            fit == null ? StudyAnswerText.CONSTANT_STRESS : Text.spaced("R²", Figure.fixed(fit, 4)),
            Figure.fixed(regression.getStandardError(), 2),
            Figure.fixed(regression.getLargestResidual(), 2),
            regression.getPoints()));
  }

  /**
   * @noreference
   */
  public static Text withUnit(VariedInput input) {
    String unit = input.getUnit().isEmpty() ? "" : "[" + input.getUnit() + "]";
    return Text.spaced(VariedInputs.name(input), unit);
  }

  /**
   * All its digits: rounding could move a passing value across the turn.
   *
   * @noreference
   */
  public static Text exact(double number) {
    return new Figure(BigDecimal.valueOf(number).stripTrailingZeros());
  }

  private static Text text(Turn turn, VariedInput input) {
    Key side =
        turn.getFailing() > turn.getPassing()
            ? StudyAnswerText.PASSES_UP_TO
            : StudyAnswerText.PASSES_FROM;
    return side.of(
        Text.spaced(exact(turn.getPassing()), input.getUnit()),
        ResultPart.of(turn).text(),
        Text.spaced(exact(turn.getFailing()), input.getUnit()));
  }

  private static Text held(EObject answered, List<String> held, Text answer) {
    var study = (StudyResult) answered.eContainer();
    return held.isEmpty()
        ? answer
        : StudyAnswerText.HELD.of(VariedInputs.held(study, held), answer);
  }
}
