package org.panetherm.dsl.syntax;

import java.util.function.Predicate;

/**
 * A visible lexeme and the part that it plays.
 *
 * @param role its place in the grammar, or null if it has none there
 * @param statement the innermost one around it, or null outside any
 */
public record Term(Lexeme lexeme, Expected role, Statement statement) {
  public int start() {
    return lexeme.start();
  }

  public int end() {
    return lexeme.end();
  }

  public String text() {
    return lexeme.text();
  }

  /** Returns the name that it spells, without quotation marks. */
  public String name() {
    return ValueConverters.name(text());
  }

  /** Tells whether it has a role, and one that passes the test. */
  public boolean plays(Predicate<Expected> test) {
    return role != null && test.test(role);
  }

  public boolean isKeyword() {
    return plays(played -> played.keyword().isPresent());
  }
}
