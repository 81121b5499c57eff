package org.panetherm.ide;

import org.panetherm.text.Text;

/**
 * A completion.
 *
 * @param detail a few words to stand beside the label
 * @param help plain sentences, or nothing
 * @param snippet what replaces the span, with fields such as <code>${1:4 mm}</code> and the last
 *     caret as {@code $0}; a backslash protects a dollar sign, a closing brace or itself. Its
 *     further lines are indented relative to its first.
 */
public record Proposal(
    String label, Kind kind, Text detail, Text help, Span replaced, String snippet) {
  /** What it offers. */
  public enum Kind {
    KEYWORD,
    UNIT,
    NAME,
    CHOICE,
    TEMPLATE,
    FILE
  }
}
