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
import org.panetherm.text.Text;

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
      findings.error(Place.of(definition), Codes.MISSING, NameText.EMPTY.of());
    } else if (file.sources().names().lookUp(file, definition.eClass(), name).size() > 1) {
      findings.error(
          Place.of(definition, Literals.DEFINITION__NAME),
          Codes.REPEATED,
          NameText.DEFINED_TWICE.of(Words.keyword(definition.eClass()), Words.quoted(name)));
    }
  }

  private static void reportUnlinked(Place place, EClass kind, Findings findings) {
    Names names = place.file().sources().names();
    String name = ValueConverters.name(place.text());
    if (names.isInDoubt(place.file(), kind, name)) {
      return; // the error that hides its definition is reported
    }
    List<Definition> found = names.lookUp(place.file(), kind, name);
    if (found.isEmpty()) {
      Text fact = NameText.UNKNOWN.of(Words.keyword(kind), Words.quoted(name));
      findings.error(
          place, Codes.UNKNOWN_NAME, Text.spaced(fact, advice(names, place.file(), kind, name)));
      return;
    }
    List<String> files =
        found.stream().map(d -> GlazResource.of(d).path().getFileName().toString()).toList();
    findings.error(
        place,
        Codes.AMBIGUOUS_NAME,
        NameText.AMBIGUOUS.of(
            Words.keyword(kind), Words.quoted(name), Text.and(files.stream().distinct().toList())));
  }

  private static Text advice(Names names, GlazResource file, EClass kind, String name) {
    List<String> known = names.visible(file, kind).stream().map(Definition::getName).toList();
    Optional<String> nearest = Words.nearest(name, known);
    if (nearest.isPresent()) {
      // The names of standards differ by a digit, so a near one says little.
      return Text.spaced(
          Words.didYouMean(nearest.get()),
          kind == Literals.RESISTANCE ? Words.pluginHintText() : Text.EMPTY);
    }
    List<Definition> others = names.lookUp(file, Literals.DEFINITION, name);
    Text define =
        known.isEmpty() || known.size() > MOST_LISTED
            ? NameText.DEFINE.of()
            : NameText.DEFINE_OR_WRITE.of(Text.or(known));
    return others.isEmpty()
        ? Text.spaced(define, Words.pluginHintText())
        : Text.spaced(NameText.OF_ANOTHER_KIND.of(Words.keyword(others.get(0).eClass())), define);
  }
}
