package org.panetherm.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.Assessment;
import org.panetherm.text.Text;

/**
 * One part in one case.
 *
 * @param numbers by the name of the quantity, those of the whole case included
 * @param assessment only where the check has a verdict and this method counts for it
 */
record CaseRow(
    CaseKey key,
    ResultPart part,
    Map<String, Double> numbers,
    Optional<Assessment> assessment,
    boolean governs,
    boolean stale) {
  boolean fails() {
    return assessment.filter(judged -> !judged.isPassed()).isPresent();
  }

  Text remark() {
    return Text.of(
        List.of(
            stale ? ViewText.STALE : "",
            fails() ? ViewText.FAILS : "",
            governs ? ViewText.GOVERNS : ""));
  }

  boolean isSameAs(CaseKey otherKey, ResultPart otherPart) {
    return key.equals(otherKey) && part.equals(otherPart);
  }
}
