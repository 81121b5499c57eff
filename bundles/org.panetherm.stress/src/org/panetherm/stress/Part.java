package org.panetherm.stress;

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
    return kind == Kind.GLASS || kind == Kind.MODULE ? "the " + label() : label();
  }

  public static Part pane(int index) {
    return new Part(Kind.PANE, index);
  }

  public static Part gap(int index) {
    return new Part(Kind.GAP, index);
  }

  /** "pane 1" for the outer pane, "gap 1" behind it, and nothing for the whole. */
  public String label() {
    return switch (kind) {
      case WHOLE -> "";
      case MODULE -> "module";
      case GLASS -> index == 0 ? "front glass" : "back glass";
      case PANE -> "pane " + (index + 1);
      case GAP -> "gap " + (index + 1);
    };
  }
}
