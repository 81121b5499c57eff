package org.panetherm.dsl.syntax;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Property;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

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

  /** Tells whether this is a keyword that serves as a value, as 'toughened' does. */
  public boolean isLiteral() {
    return element.eContainer() instanceof EnumLiteralDeclaration;
  }

  /** Returns the kind of definition that a name in this place refers to. */
  public Optional<EClass> refersTo() {
    return caller != null && caller.element.eContainer() instanceof CrossReference reference
        ? Optional.of((EClass) reference.getType().getClassifier())
        : Optional.empty();
  }

  /** Returns the kind of definition to which this gives its name. */
  public Optional<EClass> defines() {
    return caller != null && isPartOf(Literals.DEFINITION__NAME)
        ? Optional.of((EClass) GrammarUtil.containingRule(caller.element).getType().getClassifier())
        : Optional.empty();
  }

  /** Tells whether this is the value of a feature, or lies within it. */
  public boolean isPartOf(EStructuralFeature feature) {
    Assignment assignment = GrammarUtil.containingAssignment(element);
    return assignment != null
            && assignment.getFeature().equals(feature.getName())
            && GrammarUtil.containingRule(assignment).getType().getClassifier()
                instanceof EClass owner
            && feature.getEContainingClass().isSuperTypeOf(owner)
        || caller != null && caller.isPartOf(feature);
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
