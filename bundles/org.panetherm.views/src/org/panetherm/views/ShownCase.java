package org.panetherm.views;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.stress.Measure;

/**
 * A case, with the result of the check that it belongs to. A stale one was calculated for earlier
 * inputs.
 */
record ShownCase(String check, SubjectResult subject, CaseResult result, boolean stale) {
  static final String EDGE_STRESS = Measure.EDGE_STRESS.name();

  private static final Set<String> STRESSES = Set.of(EDGE_STRESS, Measure.HOLE_STRESS.name());

  CaseKey key() {
    return new CaseKey(
        check,
        ResultText.METHOD.of(result),
        ResultText.FACING.of(result),
        ResultText.SITUATION.of(result));
  }

  Optional<PaneResult> pane(ResultPart part) {
    return subject.getPanes().stream().filter(part::owns).findFirst();
  }

  /** In MPa, on the outer edge or at a hole. */
  OptionalDouble stress(ResultPart part) {
    return result.getValues().stream()
        .filter(value -> part.owns(value) && STRESSES.contains(value.getQuantity()))
        .mapToDouble(Value::getNumber)
        .max();
  }

  /** Among the quick methods alone nothing governs, for the slower ones overrule them. */
  boolean governs(ResultPart part) {
    return !subject.isPartial()
        && pane(part).filter(pane -> pane.getGoverning() == result).isPresent();
  }
}
