package org.panetherm.analysis.registry;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.analysis.plugin.AssemblyValidator;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Definition;
import org.panetherm.text.Text;

/** A plugin's validator. If it fails, a warning says that its rules were not applied. */
public record GuardedValidator(Extension<AssemblyValidator> extension) implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Definition definition && !GlazResource.of(definition).isLibrary()) {
      try {
        extension.call(
            validator -> {
              validator.validate(definition, new Placing(definition, extension.name(), findings));
              return true;
            });
      } catch (CalculationException e) {
        findings.warning(Place.of(definition), Codes.PLUGIN, PluginText.RULES_NOT_APPLIED.of(e));
      }
    }
  }

  /** What is said of an element elsewhere stands on the definition that uses it. */
  private record Placing(Definition definition, String code, Findings findings)
      implements AssemblyValidator.Reporter {
    @Override
    public void error(EObject element, String message) {
      findings.error(place(element), code, Text.of(oneLine(message)));
    }

    @Override
    public void warning(EObject element, String message) {
      findings.warning(place(element), code, Text.of(oneLine(message)));
    }

    private Place place(EObject element) {
      return Place.of(
          element.eResource() == definition.eResource()
                  && EcoreUtil.getRootContainer(element) != element
              ? element
              : definition);
    }

    private static String oneLine(String message) {
      return message.strip().replaceAll("\\s*\\R\\s*", " ");
    }
  }
}
