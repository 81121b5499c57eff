package org.panetherm.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Group;

/** A walk that passes over what does not fit, goes on at the next property, and notes each role. */
final class TolerantWalk extends GrammarWalk {
  final List<Term> terms = new ArrayList<>();
  final List<Statement> statements = new ArrayList<>();
  private Statement current;
  private Prospect prospect;

  /** The last lexeme is of type END. */
  TolerantWalk(List<Lexeme> lexemes, Set<String> reserved, Block file) {
    super(lexemes, reserved);
    block = file;
    matchProperties(null);
  }

  /** Returns what may follow the last lexeme. */
  Prospect prospect() {
    return prospect;
  }

  @Override
  boolean matchProperties(Expected caller) {
    Block own = block;
    Statement holder = current;
    Statement latest = null;
    Expected unusedBrace = null;
    while (prospect == null) {
      int continuations = expected.size();
      unusedBrace = expected.stream().filter(TolerantWalk::isBrace).findFirst().orElse(unusedBrace);
      AbstractElement property = choose(own.loop(), caller);
      Lexeme next = lexemes.get(index);
      boolean complete = true;
      if (atEnd()) {
        stop(continuations, own, holder);
      } else if (property != null) {
        latest = new Statement(own, holder);
        (holder == null ? statements : holder.children).add(latest);
        current = latest;
        unusedBrace = null;
        propertyStart = index;
        complete = matchOnce(property, caller);
      } else if (next.is("}") && holder != null) {
        return true;
      } else if (next.is("{") && unusedBrace != null) {
        // Stray words stood between a statement and its block.
        current = latest;
        List<AbstractElement> parts = ((Group) unusedBrace.element().eContainer()).getElements();
        complete =
            matchGroup(
                parts.subList(parts.indexOf(unusedBrace.element()), parts.size()),
                unusedBrace.caller());
        unusedBrace = null;
      } else {
        skip(own, holder);
      }
      if (!complete && atEnd() && prospect == null) {
        stop(expected.size(), own, holder);
      }
      block = own;
      current = holder;
    }
    return false;
  }

  @Override
  boolean consume(AbstractElement terminal, Expected caller) {
    Lexeme lexeme = lexemes.get(index);
    if (!super.consume(terminal, caller)) {
      return false;
    }
    Term term = new Term(lexeme, new Expected(terminal, caller), current);
    terms.add(term);
    current.terms.add(term);
    return true;
  }

  /** Passes over one lexeme, or over a block that belongs to nothing known. */
  private void skip(Block own, Statement holder) {
    expected.clear();
    int depth = 0;
    do {
      depth += lexemes.get(index).nesting();
      terms.add(new Term(lexemes.get(index++), null, holder));
    } while (depth > 0 && !atEnd());
    if (depth > 0) {
      stop(0, own, holder);
    }
  }

  private void stop(int continuations, Block own, Statement holder) {
    prospect =
        new Prospect(
            List.copyOf(expected.subList(0, continuations)),
            List.copyOf(expected.subList(continuations, expected.size())),
            own,
            holder,
            List.copyOf(terms));
  }

  private boolean atEnd() {
    return lexemes.get(index).type() == Lexeme.Type.END;
  }

  private static boolean isBrace(Expected option) {
    return option.keyword().equals(Optional.of("{"));
  }
}
