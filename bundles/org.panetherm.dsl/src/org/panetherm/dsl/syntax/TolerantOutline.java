package org.panetherm.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The statements of a text and the role of each word, mistakes or not. The model drops each
 * statement that is not complete; this drops only the words that fit nowhere. Nothing is calculated
 * from it.
 */
public final class TolerantOutline {
  private final List<Lexeme> lexemes;
  private final List<Integer> startOffsets = new ArrayList<>();
  private final Block file;
  private final Set<String> reserved;
  private final List<Term> terms = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();

  /** The starts are those of the definitions, as indexes of visible lexemes. */
  TolerantOutline(
      List<Lexeme> lexemes,
      List<Lexeme> visible,
      List<Integer> starts,
      Block file,
      Set<String> reserved) {
    this.lexemes = lexemes;
    this.file = file;
    this.reserved = reserved;
    int last = visible.size() - 1;
    for (int i = 0; i < starts.size(); i++) {
      List<Lexeme> part =
          new ArrayList<>(
              visible.subList(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : last));
      part.add(visible.get(last));
      startOffsets.add(part.get(0).start());
      GrammarWalk walk = new GrammarWalk(part, reserved, file);
      walk.tolerantly();
      terms.addAll(walk.terms);
      statements.addAll(walk.statements);
    }
  }

  /** Returns a term for each visible lexeme, in their order. */
  public List<Term> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** Returns the imports and the definitions. */
  public List<Statement> statements() {
    return Collections.unmodifiableList(statements);
  }

  /** Tells whether the word is a keyword anywhere in the grammar. */
  public boolean isReserved(String word) {
    return reserved.contains(word);
  }

  /**
   * Returns the term at a caret: the one that it stands in or before, else the one that it ends.
   */
  public Optional<Term> termAt(int offset) {
    return terms.stream()
        .filter(term -> term.start() <= offset && offset <= term.end())
        .reduce((left, right) -> right.lexeme().type() == Lexeme.Type.SIGN ? left : right);
  }

  /** Returns the statement that starts at an offset. */
  public Optional<Statement> statementAt(int offset) {
    return terms.stream()
        .filter(term -> term.start() == offset)
        .findFirst()
        .map(Term::statement)
        .filter(statement -> statement.start() == offset);
  }

  /** Returns what could be written at an offset, whatever stands behind it. */
  public CompletionContext prospect(int offset) {
    int from = startOffsets.stream().filter(start -> start < offset).reduce(0, Math::max);
    StringBuilder before = new StringBuilder();
    for (Lexeme lexeme : lexemes) {
      if (lexeme.start() >= from && lexeme.start() < offset) {
        before.append(lexeme.text(), 0, Math.min(offset, lexeme.end()) - lexeme.start());
      }
    }
    // Scanned anew, because the offset may cut a lexeme: in "4 mm g" the g of "gap" reads as grams.
    List<Lexeme> visible =
        Scanner.scan(before.toString()).stream()
            .filter(lexeme -> !lexeme.isHidden())
            .map(lexeme -> new Lexeme(lexeme.type(), from + lexeme.start(), lexeme.text()))
            .toList();
    return new GrammarWalk(visible, reserved, file).tolerantly();
  }
}
