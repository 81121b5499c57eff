package org.panetherm.diff;

import java.util.List;
import org.panetherm.report.Message;

/**
 * What changed from one state of a design to another, and what that did.
 *
 * @param older the old state in words
 * @param newer the new state in words
 * @param failedChecks how many checks and positions fail in the new state, changed or not
 * @param messages the errors of both states, and the warnings of the new one
 */
public record Comparison(
    String older,
    String newer,
    List<Change> changes,
    List<Effect> effects,
    long failedChecks,
    List<Message> messages) {

  public Comparison {
    changes = List.copyOf(changes);
    effects = List.copyOf(effects);
    messages = List.copyOf(messages);
  }

  /** Whether a mistake in either state leaves the comparison incomplete. */
  public boolean hasErrors() {
    return messages.stream().anyMatch(Message::isError);
  }

  /** All but the messages, as plain text. Verbose text lists every value that differs. */
  public String text(boolean verbose) {
    return new ComparisonText(this, verbose).toString();
  }
}
