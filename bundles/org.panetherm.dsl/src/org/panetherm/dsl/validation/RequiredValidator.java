package org.panetherm.dsl.validation;

import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.spec.PropertySpec;
import org.panetherm.dsl.spec.PropertySpecs;

/** Finds properties that must be given and are not. */
final class RequiredValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    for (PropertySpec property : PropertySpecs.required(element.eClass())) {
      if (property.isMissingIn(element)) {
        Place place = Place.of(element);
        findings.error(
            place,
            Codes.MISSING,
            DefinitionText.PROPERTY_MISSING.of(
                Words.quoted(place.text()), property.name(), property.example()));
      }
    }
  }
}
