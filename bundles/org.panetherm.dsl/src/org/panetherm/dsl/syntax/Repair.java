package org.panetherm.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.panetherm.dsl.syntax.Lexeme.Type;
import org.panetherm.dsl.syntax.Mistake.Explanation;
import org.panetherm.dsl.syntax.Mistake.Remedy;

/**
 * Finds all syntax mistakes of one definition. It mends the first in a copy of the lexemes, by the
 * least that its explanation suggests, and walks again until the grammar accepts the copy. So the
 * parser gets all that is sound, and validation can look at that in the same round.
 *
 * <p>Each mistake costs a walk, so their number is limited; beyond it the rest is dropped.
 */
final class Repair {
  /** The mistakes after the first, which the caller has explained with the whole text in view. */
  final List<Explanation> further = new ArrayList<>();

  private final String text;
  private final List<Lexeme> lexemes;
  private final ParserGuidance reading;
  private final Set<Lexeme> inserted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> guessed = new HashSet<>();

  /** The offsets of statements that already have a mistake, or may be the rest of one. */
  private final Set<Integer> troubled = new HashSet<>();

  /** What follows the latest dropped lexeme on its line, and why that one was dropped. */
  private Lexeme leftOver;

  private Remedy latest;
  private GrammarWalk walk;
  private int walks;

  /** The last lexeme is of type END. */
  Repair(String text, List<Lexeme> lexemes, ParserGuidance reading) {
    this.text = text;
    this.lexemes = new ArrayList<>(lexemes);
    this.reading = reading;
  }

  /**
   * Returns the walk that accepts the mended definition, or nothing if its head is beyond repair.
   */
  Optional<GrammarWalk> run(Set<String> reserved, Block file, int mostWalks) {
    while (lexemes.size() > 1) {
      walk = new GrammarWalk(lexemes, reserved, file);
      if (walk.strictly(0, reading.respelt)) {
        walk.repeats.removeIf(
            repeat ->
                guessed.contains(repeat.statement().terms.get(0).role().keyword().orElse("")));
        for (Term term : walk.terms) {
          if (inserted.contains(term.lexeme())) {
            reading.braces.merge(term.start(), term.text(), String::concat);
          } else {
            reading.accept(term);
          }
        }
        return Optional.of(walk);
      }
      mend(++walks >= mostWalks);
    }
    return Optional.empty();
  }

  int walks() {
    return walks;
  }

  private void mend(boolean last) {
    int index = walk.index();
    int end = lexemes.size() - 1;
    int open = lexemes.stream().mapToInt(Lexeme::nesting).sum();
    Lexeme found = lexemes.get(index);
    Mistake mistake = new Mistake(walk);
    Explanation explanation =
        index == end && open > 0 ? mistake.unclosed(0, end, open) : mistake.explain(0, end, open);
    Remedy remedy = explanation.remedy();
    boolean isLeftOver = found == leftOver && remedy != Remedy.RESPELL;
    boolean isKnown = !isBetweenProperties() && !troubled.add(walk.current().start());
    if (walks > 1 && !isLeftOver && !(isKnown && remedy == Remedy.DROP_STATEMENT)) {
      further.add(explanation);
    }
    if (isLeftOver && latest == Remedy.DROP_UNIT && found.nesting() == 0) {
      remedy = latest;
    }
    // An open quotation mark swallows the braces on its line, and a guessed import would be used.
    if (last
        || index == end
        || index == 0 && remedy != Remedy.RESPELL
        || found.type() == Type.UNCLOSED && found.text().matches("(?s).*[{}].*")
        || "import".equals(explanation.keyword())) {
      remedy = Remedy.GIVE_UP;
    }
    latest = remedy;
    leftOver = null;
    switch (remedy) {
      case RESPELL -> {
        reading.respelt.put(found.start(), explanation.keyword());
        guessed.add(explanation.keyword());
        troubled.add(found.start());
      }
      case DROP_SIGN -> drop(index, index + 1);
      case DROP_UNIT -> {
        doubtValueBefore(index);
        drop(index, index + 1);
      }
      case OPEN -> insert(index, "{");
      case CLOSE -> insert(index, "}");
      case DROP_STATEMENT -> dropStatement(index);
      default -> giveUp(index);
    }
  }

  private void dropStatement(int index) {
    int from = firstUnsound();
    if (from == 0) {
      giveUp(index);
      return;
    }
    Lexeme found = lexemes.get(index);
    // A word with a value is a property of its own; another may go on with the value before it.
    boolean hasValue = found.type() == Type.WORD && lexemes.get(index + 1).type() == Type.NUMBER;
    if (from == index && !startsLine(index) && !hasValue) {
      doubtValueBefore(index);
    }
    Statement holder = from == index ? walk.current() : walk.current().parent();
    markIncomplete(holder);
    for (Statement inner = holder; inner.parent() != null; inner = inner.parent()) {
      if (inner.block().hasPropertyStartingWith(found.text())) {
        markIncomplete(inner.parent());
      }
    }
    int to = index;
    int depth = 0;
    while (to < lexemes.size() - 1 && (to == from || depth > 0 || !resumesAt(to, found.is("#")))) {
      depth += lexemes.get(to++).nesting();
    }
    if (depth > 0) {
      giveUp(index); // the braces behind it cannot be told apart
      return;
    }
    drop(from, to);
    if (leftOver != null) {
      troubled.add(leftOver.start());
      leftOver = null;
    }
  }

  private boolean resumesAt(int index, boolean inComment) {
    Lexeme next = lexemes.get(index);
    return next.is("}")
        || next.type() == Type.WORD
            && (startsLine(index)
                || !inComment && walk.block().hasPropertyStartingWith(next.text()));
  }

  /** Drops the rest, and closes the blocks that are open. */
  private void giveUp(int index) {
    int from = firstUnsound();
    int end = lexemes.size() - 1;
    if (from < end) {
      reading.incomplete.set(lexemes.get(0).start(), lexemes.get(index).start());
    }
    if (0 < from && from == index && index < end) {
      doubtValueBefore(index);
    }
    lexemes.subList(from, end).clear();
    for (Block open = walk.block(); open.parent() != null; open = open.parent()) {
      insert(from, "}");
    }
  }

  private boolean isBetweenProperties() {
    return walk.current() == null || walk.allows("}");
  }

  private int firstUnsound() {
    return isBetweenProperties() ? walk.index() : walk.terms.indexOf(walk.current().terms.get(0));
  }

  private void doubtValueBefore(int index) {
    int first = lexemes.get(index - 1).type() == Type.UNIT ? index - 2 : index - 1;
    if (!walk.isKeyword(first)) {
      reading.doubted.set(lexemes.get(first).start());
    }
  }

  private void markIncomplete(Statement statement) {
    reading.incomplete.set(
        statement.start(), statement.terms.get(statement.terms.size() - 1).start());
  }

  private void drop(int from, int to) {
    leftOver = startsLine(to) ? null : lexemes.get(to);
    lexemes.subList(from, to).clear();
  }

  private void insert(int index, String brace) {
    lexemes.add(index, new Lexeme(Type.SIGN, lexemes.get(index).start(), brace));
    inserted.add(lexemes.get(index));
  }

  private boolean startsLine(int index) {
    int offset = lexemes.get(index).start() - 1;
    while (offset >= 0 && " \t".indexOf(text.charAt(offset)) >= 0) {
      offset--;
    }
    return offset < 0 || "\r\n".indexOf(text.charAt(offset)) >= 0;
  }
}
