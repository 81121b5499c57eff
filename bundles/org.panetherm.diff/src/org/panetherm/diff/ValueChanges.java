package org.panetherm.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.Numbers;

/** Says which values of a subject's cases differ, such as a U value or a room's temperature. */
final class ValueChanges {
  /** Above the noise that another order of a sum leaves, and below the six digits of CSV. */
  private static final double NOISE = 1e-7;

  private static final int MOST_DECIMALS = 9;

  private ValueChanges() {}

  static List<String> between(SubjectResult old, SubjectResult now) {
    List<Value> news = values(now);
    var pairing = new Pairing<>(values(old), news).by(ValueChanges::label);
    List<String> lines = new ArrayList<>();
    for (Value value : news) {
      Value before = pairing.predecessor(value).orElse(null);
      if (before == null) {
        lines.add(label(value) + ": new, " + amount(value));
      } else if (differ(before.getNumber(), value.getNumber())) {
        lines.add(
            label(value) + ": " + step(before.getNumber(), value.getNumber(), 2, value.getUnit()));
      }
    }
    pairing.removed().forEach(value -> lines.add(label(value) + ": gone, was " + amount(value)));
    return lines;
  }

  /** Those of the whole come before those of a part. */
  private static List<Value> values(SubjectResult subject) {
    return subject.getCases().stream()
        .flatMap(result -> result.getValues().stream())
        .sorted(Comparator.comparing(value -> !isBlank(value.getPart())))
        .toList();
  }

  private static String label(Value value) {
    var result = (CaseResult) value.eContainer();
    return Stream.of(
            result.getMethod(),
            result.getFacing(),
            result.getSituation(),
            value.getPart(),
            value.getQuantity().replace('_', ' ').replaceFirst("^u value", "U value"))
        .filter(word -> !isBlank(word))
        .collect(Collectors.joining(", "));
  }

  private static String amount(Value value) {
    return step(value.getNumber(), value.getNumber(), 2, value.getUnit());
  }

  static boolean differ(double old, double now) {
    return Math.abs(old - now) > NOISE * Math.max(1, Math.abs(old));
  }

  /** "4.0 MPa to 6.0 MPa", with as many decimals as tell the two apart; one number if none do. */
  static String step(double old, double now, int leastDecimals, String unit) {
    String suffix = isBlank(unit) ? "" : " " + unit;
    int decimals = leastDecimals;
    if (!differ(old, now)) {
      return Numbers.fixed(now, decimals) + suffix;
    }
    while (decimals < MOST_DECIMALS
        && Numbers.fixed(old, decimals).equals(Numbers.fixed(now, decimals))) {
      decimals++;
    }
    return Numbers.fixed(old, decimals) + suffix + " to " + Numbers.fixed(now, decimals) + suffix;
  }

  private static boolean isBlank(String text) {
    return text == null || text.isEmpty();
  }
}
