package org.panetherm.stress;

import org.panetherm.glazing.messages.PartText;
import org.panetherm.text.Text;

/**
 * What a value belongs to: the whole, or a pane, gap or glass by its index from 0, outside first.
 */
public record Part(Kind kind, int index) {
  /** The kinds of part. */
  public enum Kind {
    WHOLE,
    PANE,
    GAP,
    MODULE,
    GLASS
  }

  public static final Part WHOLE = new Part(Kind.WHOLE, 0);

  public static final Part MODULE = new Part(Kind.MODULE, 0);

  /** A module's front (0) or back (1) glass. */
  public static Part glass(int index) {
    return new Part(Kind.GLASS, index);
  }

  /** The label as it stands in a sentence. */
  public String phrase() {
    return phraseText().english();
  }

  public Text phraseText() {
    return kind == Kind.GLASS || kind == Kind.MODULE ? PartText.DEFINITE.of(text()) : text();
  }

  public static Part pane(int index) {
    return new Part(Kind.PANE, index);
  }

  public static Part gap(int index) {
    return new Part(Kind.GAP, index);
  }

  /** "pane 1" for the outer pane, "gap 1" behind it, and nothing for the whole. */
  public String label() {
    return text().english();
  }

  public Text text() {
    return switch (kind) {
      case WHOLE -> Text.EMPTY;
      case MODULE -> PartText.MODULE.of();
      case GLASS -> (index == 0 ? PartText.FRONT_GLASS : PartText.BACK_GLASS).of();
      case PANE -> PartText.PANE.of(index + 1);
      case GAP -> PartText.GAP.of(index + 1);
    };
  }
}
