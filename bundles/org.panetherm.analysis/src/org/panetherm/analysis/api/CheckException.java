package org.panetherm.analysis.api;

import java.util.stream.Collectors;

/**
 * The input has errors, or could not be calculated. The message lists each error with its place.
 */
public final class CheckException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Results partialResults;

  CheckException(Results partialResults) {
    super(
        partialResults.findings().stream()
            .filter(Finding::isError)
            .map(Finding::toString)
            .collect(Collectors.joining("\n")));
    this.partialResults = partialResults;
  }

  /**
   * The findings, and the results that no error affects. Their overall verdict is never {@link
   * Verdict#PASSED}. They are not serialised with the exception.
   */
  public Results partialResults() {
    return partialResults;
  }
}
