package org.panetherm.dsl.syntax;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Property;

/** A keyword or terminal that may stand at a place, and the rule calls that lead to it. */
public record Expected(AbstractElement element, Expected caller) {
  /** Returns the keyword, if this is one. */
  public Optional<String> keyword() {
    return element instanceof Keyword keyword ? Optional.of(keyword.getValue()) : Optional.empty();
  }

  /** Tells whether this is the terminal with that name. */
  public boolean isTerminal(String name) {
    return element instanceof RuleCall call && call.getRule().getName().equals(name);
  }

  /** Returns the nearest described property that this is a part of. */
  public Optional<Property> property() {
    for (Expected step = this; step != null; step = step.caller) {
      Assignment assignment = GrammarUtil.containingAssignment(step.element);
      if (assignment != null
          && GrammarUtil.containingRule(assignment).getType().getClassifier()
              instanceof EClass owner) {
        Optional<Property> found =
            Properties.find(owner, owner.getEStructuralFeature(assignment.getFeature()));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }
}
