package org.panetherm.dsl.syntax;

/** A piece of source text and its offset. */
public record Lexeme(Type type, int start, String text) {
  /** What a lexeme is. Only its place in the grammar tells whether a word is a keyword. */
  public enum Type {
    WORD,
    NUMBER,
    UNIT,
    DIMENSION,
    STRING,
    SIGN,
    COMMENT,
    SPACE,
    /** A string or a comment that lacks its end. */
    UNCLOSED,
    END
  }

  public int end() {
    return start + text.length();
  }

  /** Tells whether the grammar passes over this lexeme. */
  public boolean isHidden() {
    return type == Type.SPACE || type == Type.COMMENT;
  }

  /** Tells whether this lexeme spells the keyword or sign. */
  public boolean is(String keyword) {
    return (type == Type.WORD || type == Type.SIGN)
        && (text.equals(keyword) || keyword.equals("x") && text.equals("×"));
  }

  /** Returns how much this lexeme changes the depth of braces. */
  public int nesting() {
    return is("{") ? 1 : is("}") ? -1 : 0;
  }
}
