package org.panetherm.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.Definition;
import org.panetherm.text.Text;
import org.panetherm.ui.Focus;

/**
 * What the views show at one moment. It belongs to the UI thread.
 *
 * @param checks all of the file; the same list for as long as the results are the same
 * @param definition the check, window, glazing, frame or module that holds the caret, unless the
 *     table leads
 * @param part the chosen pane, or the whole
 * @param picked the case that was picked in the table
 */
record Scene(
    Focus focus,
    List<ShownCheck> checks,
    Optional<Definition> definition,
    Optional<ShownCheck> check,
    ResultPart part,
    Optional<ShownCase> picked) {
  String fileName() {
    return focus.file().getFileName().toString();
  }

  /**
   * The picked case; without one, the pane's governing or else worst case among those that suit.
   */
  Optional<ShownCase> caseThat(Predicate<ShownCase> suits) {
    if (picked.isPresent()) {
      return picked.filter(suits);
    }
    return check.stream()
        .flatMap(shown -> shown.cases().stream())
        .filter(suits)
        .max(
            Comparator.<ShownCase, Boolean>comparing(shown -> shown.governs(part))
                .thenComparingDouble(shown -> shown.stress(part).orElse(Double.NEGATIVE_INFINITY)));
  }

  /** What to do, if the chosen check has no results at all. */
  Optional<Text> advice() {
    if (checks.isEmpty()) {
      return Optional.of(
          (focus.outcome().hasErrors() ? ViewText.HAS_ERRORS : ViewText.NO_CHECK).of(fileName()));
    }
    if (check.isEmpty()) {
      return Optional.of(
          ViewText.UNUSED.of(definition.<Object>map(Definition::getName).orElse(ViewText.THIS)));
    }
    return check
        .filter(shown -> shown.cases().isEmpty())
        .map(shown -> ViewText.NOT_CALCULATED.of(shown.name(), remedy()));
  }

  /** What to do, if no case that is chosen has what a view needs. */
  Text adviceWithout(ViewText missing, ViewText methods, String example) {
    return advice()
        .orElseGet(
            () -> {
              ShownCheck shown = check.orElseThrow();
              if (picked.isPresent()) {
                return ViewText.PICKED_LACKS.of(picked.get().key().describe(), missing, methods);
              }
              return shown.isPending()
                  ? ViewText.PENDING_LACKS.of(shown.name(), missing, methods, example, remedy())
                  : ViewText.CHECK_LACKS.of(shown.name(), missing, methods, example);
            });
  }

  /** How results that are missing or stale come up to date. */
  Text remedy() {
    return (focus.outcome().hasErrors() ? ViewText.MEND_AND_SAVE : ViewText.SAVE).of();
  }
}
