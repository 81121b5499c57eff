package org.panetherm.dsl.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.panetherm.dsl.syntax.Lexeme.Type;

/**
 * Follows the grammar over the visible lexemes, one ahead, and builds nothing.
 *
 * <p>It knows what the generated parser does not tell: everything that could have stood at a
 * mistake, where each property starts, and which words serve as keywords. Messages, formatting and
 * completion rest on that, so they follow the grammar without lists of their own.
 *
 * <p>A strict walk reads one definition and stops at its first mistake. A tolerant one, for
 * editors, passes over what does not fit and goes on to the end.
 */
final class GrammarWalk {
  /** A property that stands in its block a second time. */
  record Repeat(Statement statement, boolean takesCommas) {}

  /** The keywords that end the name of a study's input, or one of its values. */
  private static final Set<String> STUDY_WORDS =
      Set.of("over", "from", "vary", "check", "find", "fit", "source");

  /**
   * Keywords that came after release 0.1. Wherever its files could have them as names, they are.
   */
  private static final Set<String> LATER_WORDS =
      Set.of(
          "apex",
          "arch",
          "balcony",
          "border",
          "box",
          "circle",
          "elevation",
          "hole",
          "junction",
          "notch",
          "offset",
          "outline",
          "parapet",
          "prism",
          "radius",
          "rise",
          "soft",
          "stress",
          "trapezoid",
          "triangle");

  final List<Term> terms = new ArrayList<>();
  final List<Statement> statements = new ArrayList<>();
  final List<Repeat> repeats = new ArrayList<>();

  /** The last is of type END. */
  final List<Lexeme> lexemes;

  private final Set<String> reserved;
  private final List<Expected> expected = new ArrayList<>();
  private Map<Integer, String> respelt = Map.of();
  private boolean tolerant;
  private int index;
  private Block block;
  private Block definition;
  private Statement current;
  private CompletionContext prospect;
  private boolean keywordsAreNames;

  GrammarWalk(List<Lexeme> lexemes, Set<String> reserved, Block file) {
    this.lexemes = lexemes;
    this.reserved = reserved;
    block = file;
  }

  /**
   * Walks one import or definition. After a failure the state describes the mistake.
   *
   * @param guesses the keywords to read in place of the words at these offsets
   */
  boolean strictly(int start, Map<Integer, String> guesses) {
    index = start;
    respelt = guesses;
    AbstractElement chosen = choose(block.loop(), null);
    if (chosen == null) {
      return false;
    }
    begin();
    return matchOnce(chosen, null);
  }

  /** Walks all lexemes, and returns what may follow the last. */
  CompletionContext tolerantly() {
    tolerant = true;
    matchProperties(null);
    return prospect;
  }

  /** Returns the innermost statement that is not finished, or null. */
  Statement current() {
    return current;
  }

  boolean isKeyword(int lexeme) {
    int term = terms.size() - (index - lexeme);
    return term >= 0 && terms.get(term).isKeyword();
  }

  boolean allows(String keyword) {
    return expected.stream().anyMatch(option -> option.keyword().equals(Optional.of(keyword)));
  }

  int index() {
    return index;
  }

  Block block() {
    return block;
  }

  /** Returns the outermost block of the definition, or null before its brace opens. */
  Block definition() {
    return definition;
  }

  List<Expected> expected() {
    return List.copyOf(expected);
  }

  static AbstractElement unwrap(AbstractElement element) {
    if (element instanceof Assignment assignment) {
      return unwrap(assignment.getTerminal());
    }
    if (element instanceof CrossReference reference) {
      return reference.getTerminal();
    }
    return element instanceof EnumLiteralDeclaration literal ? literal.getLiteral() : element;
  }

  private boolean match(AbstractElement element, Expected caller) {
    if (!GrammarUtil.isOptionalCardinality(element)) {
      return matchOnce(element, caller);
    }
    while (starts(element, caller)) {
      if (!matchOnce(element, caller)) {
        return false;
      }
      if (!GrammarUtil.isMultipleCardinality(element)) {
        break;
      }
    }
    return true;
  }

  private boolean matchOnce(AbstractElement wrapped, Expected caller) {
    AbstractElement element = unwrap(wrapped);
    if (element instanceof Group group) {
      return matchGroup(group.getElements(), caller);
    }
    if (element instanceof Alternatives) {
      AbstractElement chosen = choose(element, caller);
      if (chosen == null && !current.terms.isEmpty()) {
        // Nothing else fits, so a keyword here can only be meant as a name.
        keywordsAreNames = true;
        chosen = choose(element, caller);
      }
      boolean matched = chosen != null && matchOnce(chosen, caller);
      keywordsAreNames = false;
      return matched;
    }
    if (element instanceof RuleCall call && !(call.getRule() instanceof TerminalRule)) {
      return match(call.getRule().getAlternatives(), new Expected(call, caller));
    }
    return element instanceof Action || consume(element, caller);
  }

  private boolean matchGroup(List<AbstractElement> parts, Expected caller) {

    for (int i = 0; i < parts.size(); i++) {
      if (!match(parts.get(i), caller)) {
        return false;
      }
      if (parts.get(i) instanceof Keyword keyword && keyword.getValue().equals("{")) {
        Term first = current.terms.get(0);
        block = new Block(first.role().keyword().orElse(first.text()), parts.get(i + 1), block);
        if (block.parent().parent() == null) {
          definition = block;
        }
        if (!matchProperties(caller) || !match(parts.get(i + 2), caller)) {
          return false;
        }
        block = block.parent();
        return true;
      }
    }
    return true;
  }

  private boolean matchProperties(Expected caller) {
    Block own = block;
    Statement holder = current;
    Statement latest = null;
    Expected unusedBrace = null;
    Set<AbstractElement> seen = new HashSet<>();
    while (prospect == null) {
      int continuations = expected.size();
      if (tolerant) {
        unusedBrace =
            expected.stream()
                .filter(option -> option.keyword().equals(Optional.of("{")))
                .findFirst()
                .orElse(unusedBrace);
      }
      AbstractElement property = choose(own.loop(), caller);
      boolean complete = true;
      if (property != null) {
        latest = begin();
        unusedBrace = null;
        noteRepeat(property, caller, seen);
        complete = matchOnce(property, caller);
      } else if (!tolerant || lexemes.get(index).is("}") && holder != null) {
        return true;
      } else if (atEnd()) {
        stop(continuations, own, holder);
      } else if (lexemes.get(index).is("{") && unusedBrace != null) {
        // Stray words stood between a statement and its block.
        current = latest;
        List<AbstractElement> parts = ((Group) unusedBrace.element().eContainer()).getElements();
        complete =
            matchGroup(
                parts.subList(parts.indexOf(unusedBrace.element()), parts.size()),
                unusedBrace.caller());
        unusedBrace = null;
      } else {
        skip();
      }
      if (!complete && !tolerant) {
        return false;
      }
      if (!complete && atEnd() && prospect == null) {
        stop(expected.size(), own, holder);
      }
      block = own;
      current = holder;
    }
    return false;
  }

  private Statement begin() {
    Statement statement = new Statement(block, current);
    (current == null ? statements : current.children).add(statement);
    current = statement;
    return statement;
  }

  private void noteRepeat(AbstractElement property, Expected caller, Set<AbstractElement> seen) {
    boolean isList = property instanceof Assignment list && list.getOperator().equals("+=");
    if (!isList && !seen.add(variant(property, caller))) {
      boolean takesCommas =
          GrammarUtil.containedKeywords(property).stream()
              .anyMatch(keyword -> keyword.getValue().equals(","));
      repeats.add(new Repeat(current, takesCommas));
    }
  }

  /** Passes over one lexeme, or over a block that belongs to nothing known. */
  private void skip() {
    expected.clear();
    int depth = 0;
    do {
      depth += lexemes.get(index).nesting();
      terms.add(new Term(lexemes.get(index++), null, current));
    } while (depth > 0 && !atEnd());
    if (depth > 0) {
      stop(0, block, current);
    }
  }

  private void stop(int continuations, Block own, Statement holder) {
    prospect =
        new CompletionContext(
            List.copyOf(expected.subList(0, continuations)),
            List.copyOf(expected.subList(continuations, expected.size())),
            own,
            holder,
            List.copyOf(terms));
  }

  private boolean atEnd() {
    return lexemes.get(index).type() == Type.END;
  }

  /**
   * Of properties that share their first word, as 'back glass' and 'back foil', the one at hand.
   */
  private AbstractElement variant(AbstractElement property, Expected caller) {
    if (!(property instanceof Group group
        && group.getElements().size() == 2
        && group.getElements().get(1) instanceof Alternatives second)) {
      return property;
    }
    int known = expected.size();
    index++;
    AbstractElement chosen = choose(second, caller);
    index--;
    expected.subList(known, expected.size()).clear();
    return chosen == null ? property : chosen;
  }

  private AbstractElement choose(AbstractElement element, Expected caller) {
    for (AbstractElement option :
        element instanceof Alternatives options ? options.getElements() : List.of(element)) {
      if (starts(option, caller)) {
        return option;
      }
    }
    return null;
  }

  private boolean starts(AbstractElement wrapped, Expected caller) {
    AbstractElement element = unwrap(wrapped);
    if (element instanceof Group group) {
      List<AbstractElement> parts = group.getElements();
      return starts(parts.get(parts.get(0) instanceof Action ? 1 : 0), caller);
    }
    if (element instanceof Alternatives) {
      return choose(element, caller) != null;
    }
    if (element instanceof RuleCall call && !(call.getRule() instanceof TerminalRule)) {
      return starts(call.getRule().getAlternatives(), new Expected(call, caller));
    }
    expected.add(new Expected(element, caller));
    Lexeme lexeme = lexemes.get(index);
    if (element instanceof Keyword keyword) {
      return lexeme.is(keyword.getValue())
          || !respelt.isEmpty() && keyword.getValue().equals(respelt.get(lexeme.start()));
    }
    String terminal = ((RuleCall) element).getRule().getName();
    if (terminal.equals("ID") && caller != null && caller.isTerminal("FreeWord")) {
      return lexeme.type() == Type.WORD && !STUDY_WORDS.contains(lexeme.text());
    }
    return terminal.equals("ID")
        ? lexeme.type() == Type.WORD && (keywordsAreNames || !isReserved(lexeme))
        : terminal.equals(lexeme.type().name());
  }

  private boolean isReserved(Lexeme word) {
    // A method's name may have a second word, which 'soft border' and 'stress at' are not.
    return LATER_WORDS.contains(word.text())
        ? word.is("soft") && lexemes.get(index + 1).is("border")
            || word.is("stress") && lexemes.get(index + 1).is("at")
        : reserved.contains(word.text());
  }

  private boolean consume(AbstractElement terminal, Expected caller) {
    if (!starts(terminal, caller)) {
      return false;
    }
    Term term = new Term(lexemes.get(index++), new Expected(terminal, caller), current);
    terms.add(term);
    current.terms.add(term);
    keywordsAreNames = false;
    expected.clear();
    return true;
  }
}
