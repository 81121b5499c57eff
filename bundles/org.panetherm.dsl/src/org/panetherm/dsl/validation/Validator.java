package org.panetherm.dsl.validation;

import org.eclipse.emf.ecore.EObject;

/** The rules of one topic. It is shown a definition and every element in it. */
@FunctionalInterface
public interface Validator {
  void validate(EObject element, Findings findings);

  /**
   * Stands in for {@link #validate} where a definition has other errors, and reports only names
   * that are unknown. It can trust no other value.
   */
  default void validateNames(EObject element, Findings findings) {}
}
