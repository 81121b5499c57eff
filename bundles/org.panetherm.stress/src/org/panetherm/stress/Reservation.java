package org.panetherm.stress;

import java.util.Objects;

/**
 * A reason why a pass may not hold.
 *
 * @param code names its kind, such as "day-left-out", and is the same in every release
 * @param reason a sentence
 * @param remedy a sentence that says what would lift it
 */
public record Reservation(String code, String reason, String remedy) {
  public Reservation {
    Objects.requireNonNull(code);
    Objects.requireNonNull(reason);
    Objects.requireNonNull(remedy);
  }
}
