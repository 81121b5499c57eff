package org.panetherm.dsl.syntax;

import org.panetherm.text.Text;

/** A mistake in the text. It spoils the definitions that lie between the two last offsets. */
public record SyntaxProblem(String code, Text text, Lexeme place, int spoilsFrom, int spoilsTo) {
  /** The text in English. */
  public String message() {
    return text.english();
  }
}
