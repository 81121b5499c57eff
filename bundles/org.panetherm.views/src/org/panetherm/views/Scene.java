package org.panetherm.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.panetherm.model.assembly.Definition;
import org.panetherm.ui.Focus;

/**
 * What the views show at one moment. It belongs to the UI thread.
 *
 * @param checks all of the file; the same list for as long as the results are the same
 * @param definition the check, window, glazing, frame or module that holds the caret, unless the
 *     table leads
 * @param part the chosen pane, or empty
 * @param picked the case that was picked in the table
 */
record Scene(
    Focus focus,
    List<ShownCheck> checks,
    Optional<Definition> definition,
    Optional<ShownCheck> check,
    String part,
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
  Optional<String> advice() {
    if (checks.isEmpty()) {
      return Optional.of(
          fileName()
              + (focus.outcome().hasErrors()
                  ? " has errors. Mend them to see its results here."
                  : " has no check. Write one to see its results here."));
    }
    if (check.isEmpty()) {
      return Optional.of(
          "No check in this file uses "
              + definition.map(Definition::getName).orElse("this")
              + ". Write one, or put the caret in a check.");
    }
    return check
        .filter(shown -> shown.cases().isEmpty())
        .map(shown -> "Check " + shown.name() + " is not calculated yet. " + remedy());
  }

  /** What to do, if no case that is chosen has what a view needs. */
  String adviceWithout(String missing, String methods, String example) {
    return advice()
        .orElseGet(
            () -> {
              ShownCheck shown = check.orElseThrow();
              if (picked.isPresent()) {
                return "The case picked ("
                    + picked.get().key().describe()
                    + ") has no "
                    + missing
                    + ". In Cases, pick a row of "
                    + methods
                    + ".";
              }
              return "Check "
                  + shown.name()
                  + " has no "
                  + missing
                  + (shown.isPending()
                      ? ". It needs " + methods + ", such as 'method " + example + "'. " + remedy()
                      : ". Give it " + methods + ", such as 'method " + example + "', and save.");
            });
  }

  /** How results that are missing or stale come up to date. */
  String remedy() {
    return focus.outcome().hasErrors()
        ? "Mend the errors, then save."
        : "Results follow saving, or Calculate Changes.";
  }
}
