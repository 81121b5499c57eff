package org.panetherm.diff;

import java.util.List;
import java.util.Locale;
import org.panetherm.report.Message;
import org.panetherm.text.Text;

/**
 * What changed from one state of a design to another, and what that did.
 *
 * @param olderText the old state in words
 * @param newerText the new state in words
 * @param failedChecks how many checks and positions fail in the new state, changed or not
 * @param messages the errors of both states, and the warnings of the new one
 */
public record Comparison(
    Text olderText,
    Text newerText,
    List<Change> changes,
    List<Effect> effects,
    long failedChecks,
    List<Message> messages) {

  public Comparison {
    changes = List.copyOf(changes);
    effects = List.copyOf(effects);
    messages = List.copyOf(messages);
  }

  public Comparison(
      String older,
      String newer,
      List<Change> changes,
      List<Effect> effects,
      long failedChecks,
      List<Message> messages) {
    this(Text.of(older), Text.of(newer), changes, effects, failedChecks, messages);
  }

  public String older() {
    return olderText.english();
  }

  public String newer() {
    return newerText.english();
  }

  /** Whether a mistake in either state leaves the comparison incomplete. */
  public boolean hasErrors() {
    return messages.stream().anyMatch(Message::isError);
  }

  /** All but the messages, as plain text. Verbose text lists every value that differs. */
  public String text(boolean verbose) {
    return text(verbose, Locale.ENGLISH);
  }

  /** The same in a language. */
  public String text(boolean verbose, Locale language) {
    return new ComparisonText(this, verbose, language).toString();
  }
}
