package org.panetherm.analysis;

import java.util.Optional;

/**
 * Narrows down what to export. Of all that remains, the governing case is taken.
 *
 * @param shadow its number in the check, counted from 1, or its shape
 * @param pane its number from outside, counted from 1
 */
public record ExportChoice(
    Optional<String> check,
    Optional<String> method,
    Optional<String> facing,
    Optional<String> situation,
    Optional<String> shadow,
    Optional<String> pane) {
  public static final ExportChoice GOVERNING =
      new ExportChoice(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty());
}
