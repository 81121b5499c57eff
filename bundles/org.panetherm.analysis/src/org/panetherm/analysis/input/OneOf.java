package org.panetherm.analysis.input;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.text.Text;

/** Two properties, of which an element must have exactly one. */
public record OneOf(EObject element, EStructuralFeature first, EStructuralFeature second) {
  public boolean holds(Findings findings, Text ifNeither, Text ifBoth) {
    if (element.eIsSet(first) != element.eIsSet(second)) {
      return true;
    }
    if (element.eIsSet(first)) {
      findings.error(Place.of(element, second), Codes.CONFLICT, ifBoth);
    } else {
      findings.error(Place.of(element), Codes.MISSING, ifNeither);
    }
    return false;
  }
}
