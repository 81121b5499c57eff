package org.panetherm.stress;

import java.util.Objects;
import org.panetherm.text.Text;

/**
 * A reason why a pass may not hold.
 *
 * @param code names its kind, such as "day-left-out", and is the same in every release
 * @param reason a sentence
 * @param remedy a sentence that says what would lift it
 */
public record Reservation(String code, Text reason, Text remedy) {
  public Reservation {
    Objects.requireNonNull(code);
    Objects.requireNonNull(reason);
    Objects.requireNonNull(remedy);
  }

  /** With sentences that are the same in every language, as a plugin may give them. */
  public Reservation(String code, String reason, String remedy) {
    this(code, Text.of(Objects.requireNonNull(reason)), Text.of(Objects.requireNonNull(remedy)));
  }
}
