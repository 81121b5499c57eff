package org.panetherm.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.stress.Measure;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Says which values of a subject's cases differ, such as a U value or a room's temperature. */
final class ValueChanges {
  /** Above the noise that another order of a sum leaves, and below the six digits of CSV. */
  private static final double NOISE = 1e-7;

  private static final int MOST_DECIMALS = 9;

  private ValueChanges() {}

  static List<Text> between(SubjectResult old, SubjectResult now) {
    List<Value> news = values(now);
    var pairing = new Pairing<>(values(old), news).by(ValueChanges::label);
    List<Text> lines = new ArrayList<>();
    for (Value value : news) {
      Value before = pairing.predecessor(value).orElse(null);
      if (before == null) {
        lines.add(EffectText.ADDED_WITH.of(label(value), amount(value)));
      } else if (differ(before.getNumber(), value.getNumber())) {
        lines.add(
            EffectText.VALUE.of(
                label(value), step(before.getNumber(), value.getNumber(), 2, value.getUnit())));
      }
    }
    pairing
        .removed()
        .forEach(value -> lines.add(EffectText.VALUE_GONE.of(label(value), amount(value))));
    return lines;
  }

  /** Those of the whole come before those of a part. */
  private static List<Value> values(SubjectResult subject) {
    return subject.getCases().stream()
        .flatMap(result -> result.getValues().stream())
        .sorted(Comparator.comparing(value -> !ResultPart.WHOLE.owns(value)))
        .toList();
  }

  private static Text label(Value value) {
    var result = (CaseResult) value.eContainer();
    Text quantity =
        value.getQuantity().equals("u_value")
            ? EffectText.U_VALUE.of()
            : new Measure(value.getQuantity(), value.getUnit(), 1).text();
    return Text.of(
        List.of(
            ResultText.METHOD.of(result),
            ResultText.FACING.of(result),
            ResultText.SITUATION.of(result),
            ResultPart.of(value).text(),
            quantity));
  }

  private static Text amount(Value value) {
    return step(value.getNumber(), value.getNumber(), 2, value.getUnit());
  }

  static boolean differ(double old, double now) {
    return Math.abs(old - now) > NOISE * Math.max(1, Math.abs(old));
  }

  /** "4.0 MPa to 6.0 MPa", with as many decimals as tell the two apart; one number if none do. */
  static Text step(double old, double now, int leastDecimals, String unit) {
    String suffix = Objects.toString(unit, "");
    int decimals = leastDecimals;
    if (!differ(old, now)) {
      return Text.spaced(Figure.fixed(now, decimals), suffix);
    }
    while (decimals < MOST_DECIMALS
        && Figure.fixed(old, decimals).equals(Figure.fixed(now, decimals))) {
      decimals++;
    }
    return ChangeText.STEP.of(
        Text.spaced(Figure.fixed(old, decimals), suffix),
        Text.spaced(Figure.fixed(now, decimals), suffix));
  }
}
