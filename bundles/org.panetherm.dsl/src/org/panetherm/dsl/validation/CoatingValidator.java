package org.panetherm.dsl.validation;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Properties;
import org.panetherm.model.assembly.Coating;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Pane;

/** Checks that each coating lies on a face of its own and has one emissivity. */
final class CoatingValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Glazing glazing) {
      long faces = 2 * glazing.getLayers().stream().filter(Pane.class::isInstance).count();
      Set<Double> taken = new HashSet<>();
      for (Coating coating : glazing.getCoatings()) {
        double position = Properties.value(coating.getPosition());
        if (position < 1 || position > faces || position != Math.rint(position)) {
          findings.error(
              Place.of(coating.getPosition()),
              Codes.COATING,
              DefinitionText.NO_SUCH_FACE.of(position, faces));
        } else if (!taken.add(position)) {
          findings.error(
              Place.of(coating), Codes.REPEATED, DefinitionText.COATED_TWICE.of(position));
        }
        checkEmissivity(coating, findings);
      }
    }
  }

  private static void checkEmissivity(Coating coating, Findings findings) {
    boolean normal = coating.getNormalEmissivity() != null;
    boolean corrected = coating.getCorrectedEmissivity() != null;
    if (normal && corrected) {
      findings.error(
          Place.of(coating.getCorrectedEmissivity()),
          Codes.CONFLICT,
          DefinitionText.TWO_EMISSIVITIES.of());
    } else if (!normal && !corrected) {
      findings.error(Place.of(coating), Codes.MISSING, DefinitionText.NO_EMISSIVITY.of());
    }
  }
}
