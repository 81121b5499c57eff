package org.panetherm.stress;

/**
 * What a value belongs to: the whole glazing, or a pane or gap by its index from 0, outside first.
 */
public record Part(Kind kind, int index) {
  /** The kinds of part. */
  public enum Kind {
    WHOLE,
    PANE,
    GAP
  }

  public static final Part WHOLE = new Part(Kind.WHOLE, 0);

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
      case PANE -> "pane " + (index + 1);
      case GAP -> "gap " + (index + 1);
    };
  }
}
