package org.panetherm.dsl.validation;

import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.names.Names;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Finished;
import org.panetherm.model.assembly.Interlayer;
import org.panetherm.model.assembly.Material;
import org.panetherm.model.assembly.Resistance;
import org.panetherm.model.assembly.Slab;

/**
 * Finds names of the library that a file defines anew, where the reader of a result would be
 * misled.
 */
final class BuiltInNameValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    GlazResource file = GlazResource.of(element);
    // A rule with neither formula nor limits is refused later, with the likelier cause.
    if (element instanceof Resistance rule
        && (rule.getFormula() != null || !rule.getAllowables().isEmpty())
        && !file.isLibrary()
        && file.sources().names().isBuiltIn(Literals.RESISTANCE, rule.getName())) {
      findings.error(
          Place.of(rule, Literals.DEFINITION__NAME),
          Codes.CONFLICT,
          NameText.OF_BUILT_IN_RULE.of(Words.quoted(rule.getName())));
    } else if (element instanceof Slab slab
        && slab.getMaterial() == null
        && (slab instanceof Finished || slab instanceof Interlayer)) {
      String usual = slab instanceof Finished ? "Glass" : "PVB";
      Names names = file.sources().names();
      if (!names
          .lookUp(file, Literals.MATERIAL, usual)
          .contains(names.builtIn(Material.class, usual))) {
        findings.warning(
            Place.of(slab.getThickness()), Codes.UNUSUAL, NameText.OF_BUILT_IN_MATERIAL.of(usual));
      }
    }
  }
}
