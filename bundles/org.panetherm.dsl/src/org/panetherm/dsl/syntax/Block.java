package org.panetherm.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/** An open pair of braces: the keyword that began it, its loop in the grammar, and its parent. */
public record Block(String name, AbstractElement loop, Block parent) {
  /** Returns the keywords that begin each of the block's properties, such as "heat capacity". */
  public List<String> phrases() {
    List<String> phrases = new ArrayList<>();
    collect(loop, phrases);
    return phrases;
  }

  /** Returns the class of the element that the block describes. */
  public EClass owner() {
    return (EClass) GrammarUtil.containingRule(loop).getType().getClassifier();
  }

  /** Tells whether the property may stand in the block more than once, as a pane may. */
  public boolean repeats(String phrase) {
    return option(phrase)
        .filter(option -> option instanceof Assignment list && list.getOperator().equals("+="))
        .isPresent();
  }

  /**
   * Returns the phrase with those that set the same property, as 'substrate' and 'superstrate' do.
   */
  public List<String> alternatives(String phrase) {
    return option(phrase)
        .map(option -> new Block(name, option, parent).phrases())
        .orElse(List.of(phrase));
  }

  private Optional<AbstractElement> option(String phrase) {
    return (loop instanceof Alternatives options ? options.getElements() : List.of(loop))
        .stream()
            .filter(option -> new Block(name, option, parent).phrases().contains(phrase))
            .findFirst();
  }

  boolean hasPropertyStartingWith(String word) {
    return phrases().stream().anyMatch(phrase -> (phrase + " ").startsWith(word + " "));
  }

  private static void collect(AbstractElement element, List<String> phrases) {
    AbstractElement inner = GrammarWalk.unwrap(element);
    if (inner instanceof Alternatives alternatives) {
      alternatives.getElements().forEach(alternative -> collect(alternative, phrases));
    } else if (inner instanceof RuleCall call && !(call.getRule() instanceof TerminalRule)) {
      collect(call.getRule().getAlternatives(), phrases);
    } else {
      List<String> words = new ArrayList<>();
      for (AbstractElement part :
          inner instanceof Group group ? group.getElements() : List.of(inner)) {
        if (GrammarWalk.unwrap(part) instanceof Keyword keyword
            && (words.isEmpty() || !GrammarUtil.isOptionalCardinality(part))
            && Character.isLetter(keyword.getValue().charAt(0))) {
          words.add(keyword.getValue());
        } else if (!(part instanceof Action)) {
          break;
        }
      }
      if (!words.isEmpty()) {
        phrases.add(String.join(" ", words));
      }
    }
  }
}
