package org.panetherm.dsl.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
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
 */
sealed class GrammarWalk permits TolerantWalk {
  /** A property that stands in its block a second time, by the index of its first lexeme. */
  record Repeat(int index, Block block, boolean takesCommas) {}

  /** The keywords that end the name of a study's input, or one of its values. */
  private static final Set<String> STUDY_WORDS =
      Set.of("over", "from", "vary", "check", "find", "fit", "source");

  final BitSet keywords = new BitSet();
  final BitSet propertyStarts = new BitSet();
  final List<Repeat> repeats = new ArrayList<>();

  final List<Lexeme> lexemes;
  private final Set<String> reserved;
  final List<Expected> expected = new ArrayList<>();
  int index;
  int propertyStart;
  private int outermostPropertyStart;
  Block block;
  private Block definition;
  private boolean keywordsAreNames;

  GrammarWalk(List<Lexeme> lexemes, Set<String> reserved) {
    this.lexemes = lexemes;
    this.reserved = reserved;
  }

  /** Walks one import or definition. After a failure the state describes the mistake. */
  boolean walk(AbstractElement fileLoop, int start) {
    index = start;
    propertyStart = start;
    outermostPropertyStart = -1;
    propertyStarts.set(start);
    block = new Block("file", fileLoop, null);
    expected.clear();
    return matchOnce(fileLoop, null);
  }

  int index() {
    return index;
  }

  Block block() {
    return block;
  }

  /** Returns the outermost block of the latest definition that opened one, or null. */
  Block definition() {
    return definition;
  }

  /** Returns where the definition's latest property starts, or -1 before its brace opens. */
  int outermostPropertyStart() {
    return outermostPropertyStart;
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

  boolean matchOnce(AbstractElement wrapped, Expected caller) {
    AbstractElement element = unwrap(wrapped);
    if (element instanceof Group group) {
      return matchGroup(group.getElements(), caller);
    }
    if (element instanceof Alternatives) {
      AbstractElement chosen = choose(element, caller);
      if (chosen == null && index > propertyStart) {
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

  boolean matchGroup(List<AbstractElement> parts, Expected caller) {
    int start = propertyStart;
    for (int i = 0; i < parts.size(); i++) {
      if (!match(parts.get(i), caller)) {
        return false;
      }
      if (parts.get(i) instanceof Keyword keyword && keyword.getValue().equals("{")) {
        block = new Block(lexemes.get(start).text(), parts.get(i + 1), block);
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

  boolean matchProperties(Expected caller) {
    Set<AbstractElement> seen = new HashSet<>();
    while (true) {
      if (block.parent().parent() == null) {
        outermostPropertyStart = index;
      }
      AbstractElement property = choose(block.loop(), caller);
      if (property == null) {
        return true;
      }
      propertyStart = index;
      propertyStarts.set(index);
      boolean isList = property instanceof Assignment list && list.getOperator().equals("+=");
      if (!seen.add(variant(property, caller)) && !isList) {
        boolean takesCommas =
            GrammarUtil.containedKeywords(property).stream()
                .anyMatch(keyword -> keyword.getValue().equals(","));
        repeats.add(new Repeat(index, block, takesCommas));
      }
      if (!matchOnce(property, caller)) {
        return false;
      }
    }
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

  AbstractElement choose(AbstractElement element, Expected caller) {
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
      return lexeme.is(keyword.getValue());
    }
    String terminal = ((RuleCall) element).getRule().getName();
    if (terminal.equals("ID") && caller != null && caller.isTerminal("FreeWord")) {
      return lexeme.type() == Type.WORD && !STUDY_WORDS.contains(lexeme.text());
    }
    return terminal.equals("ID")
        ? lexeme.type() == Type.WORD && (keywordsAreNames || !reserved.contains(lexeme.text()))
        : terminal.equals(lexeme.type().name());
  }

  boolean consume(AbstractElement terminal, Expected caller) {
    if (!starts(terminal, caller)) {
      return false;
    }
    keywords.set(index++, terminal instanceof Keyword);
    keywordsAreNames = false;
    expected.clear();
    return true;
  }
}
