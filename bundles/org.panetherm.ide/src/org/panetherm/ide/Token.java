package org.panetherm.ide;

/** A stretch of text to colour. */
public record Token(Span span, Kind kind) {
  /** What it is. A choice is a word such as {@code toughened} or {@code SE}. */
  public enum Kind {
    KEYWORD,
    DEFINITION,
    REFERENCE,
    CHOICE,
    NUMBER,
    UNIT,
    STRING,
    COMMENT
  }
}
