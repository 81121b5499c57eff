package org.panetherm.dsl.validation;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.UValueDesign;

/** Checks the conditions of a glazing's design U values. */
final class DesignValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Glazing glazing) {
      Set<String> names = new HashSet<>();
      for (UValueDesign design : glazing.getDesigns()) {
        if (design.getName().isBlank() || !names.add(design.getName())) {
          findings.error(Place.of(design), Codes.REPEATED, DefinitionText.DESIGN_NAME_TAKEN.of());
        }
        if (design.getWind() != null && design.getOutside() != null) {
          findings.error(
              Place.of(design.getWind()), Codes.CONFLICT, DefinitionText.WIND_AND_OUTSIDE.of());
        }
      }
    }
  }
}
