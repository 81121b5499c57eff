package org.panetherm.views;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.model.results.Assessment;

/**
 * One part in one case.
 *
 * @param numbers by the name of the quantity, those of the whole case included
 * @param assessment only where the check has a verdict and this method counts for it
 */
record CaseRow(
    CaseKey key,
    String part,
    Map<String, Double> numbers,
    Optional<Assessment> assessment,
    boolean governs,
    boolean stale) {
  boolean fails() {
    return assessment.filter(judged -> !judged.isPassed()).isPresent();
  }

  String remark() {
    return Stream.of(stale ? "stale" : "", fails() ? "FAILS" : "", governs ? "governs" : "")
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(", "));
  }

  boolean isSameAs(CaseKey otherKey, String otherPart) {
    return key.equals(otherKey) && part.equals(otherPart);
  }
}
