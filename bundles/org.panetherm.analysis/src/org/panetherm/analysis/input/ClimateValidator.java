package org.panetherm.analysis.input;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.climate.ClimateSource;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Site;

/** Checks what a site or a climate says, whether or not a check uses it. */
public record ClimateValidator(Catalogue catalogue) implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Site site && ExposureReader.source(site, catalogue).isEmpty()) {
      String name = site.getDesignDays().getName();
      List<String> known = catalogue.climateSources().stream().map(ClimateSource::name).toList();
      findings.error(
          Place.of(site, Literals.SITE__DESIGN_DAYS),
          Codes.UNKNOWN_NAME,
          "There is no climate source "
              + Words.quoted(name)
              + ". "
              + Words.suggestion(name, known));
    }
  }
}
