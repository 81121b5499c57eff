package org.panetherm.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.names.Names;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Definition;

/** Finds names that are unknown, ambiguous or defined twice. */
final class NameValidator implements Validator {
  private static final int MOST_LISTED = 12;

  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Definition definition) {
      checkUnique(definition, findings);
    }
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment()
          && element.eGet(reference) instanceof EObject target
          && target.eIsProxy()) {
        reportUnlinked(Place.of(element, reference), reference.getEReferenceType(), findings);
      }
    }
  }

  private static void checkUnique(Definition definition, Findings findings) {
    GlazResource file = GlazResource.of(definition);
    String name = definition.getName();
    if (name.isBlank()) {
      findings.error(Place.of(definition), Codes.MISSING, "The name is empty. Write one.");
    } else if (file.sources().names().lookUp(file, definition.eClass(), name).size() > 1) {
      findings.error(
          Place.of(definition, Literals.DEFINITION__NAME),
          Codes.REPEATED,
          "This file has more than one %s named %s. Rename one."
              .formatted(Words.keyword(definition.eClass()), Words.quoted(name)));
    }
  }

  private static void reportUnlinked(Place place, EClass kind, Findings findings) {
    Names names = place.file().sources().names();
    String name = ValueConverters.name(place.text());
    String subject = Words.keyword(kind) + " " + Words.quoted(name);
    List<Definition> found = names.lookUp(place.file(), kind, name);
    if (found.isEmpty()) {
      String advice = advice(names, place.file(), kind, name);
      findings.error(place, Codes.UNKNOWN_NAME, "There is no " + subject + ". " + advice);
      return;
    }
    List<String> files =
        found.stream().map(d -> GlazResource.of(d).path().getFileName().toString()).toList();
    findings.error(
        place,
        Codes.AMBIGUOUS_NAME,
        "The %s is defined more than once, in %s. Rename one."
            .formatted(subject, String.join(" and ", files.stream().distinct().toList())));
  }

  private static String advice(Names names, GlazResource file, EClass kind, String name) {
    List<String> known = names.visible(file, kind).stream().map(Definition::getName).toList();
    Optional<String> nearest = Words.nearest(name, known);
    if (nearest.isPresent()) {
      // The names of standards differ by a digit, so a near one says little.
      String hint = kind == Literals.RESISTANCE ? Words.PLUGIN_HINT : "";
      return "Did you mean " + Words.quoted(nearest.get()) + "?" + hint;
    }
    List<Definition> others = names.lookUp(file, Literals.DEFINITION, name);
    String other =
        others.isEmpty() ? "" : "That name is a " + Words.keyword(others.get(0).eClass()) + "'s. ";
    String hint = others.isEmpty() ? Words.PLUGIN_HINT : "";
    return known.isEmpty() || known.size() > MOST_LISTED
        ? other + "Define it, or import the file that does." + hint
        : other + "Define or import it, or write " + Words.either(known) + "." + hint;
  }
}
