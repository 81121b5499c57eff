package org.panetherm.analysis.api;

import java.util.List;

/** What was calculated for a file or an assembly. Lists keep the order of the input. */
public sealed interface Results permits Copies.OfFile {
  /** The verdict over all checks. */
  Verdict verdict();

  /** Whether any check has {@link CheckResult#reservations() reservations}. */
  default boolean hasReservations() {
    return checks().stream().anyMatch(check -> !check.reservations().isEmpty());
  }

  List<CheckResult> checks();

  /**
   * The check of this name.
   *
   * @throws java.util.NoSuchElementException if it has no result
   */
  CheckResult check(String name);

  /** For each glazing that the input itself defines: the declared value, then its designs. */
  List<UValue> uValues();

  /** The warnings, those of the checks included; in partial results also the errors. */
  List<Finding> findings();
}
