package org.panetherm.dsl.validation;

import org.eclipse.emf.ecore.EObject;

/** The rules of one topic. It is shown a definition and every element in it. */
@FunctionalInterface
public interface Validator {
  void validate(EObject element, Findings findings);
}
