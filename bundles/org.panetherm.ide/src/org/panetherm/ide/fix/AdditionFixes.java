package org.panetherm.ide.fix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Property;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.spec.PropertySpec;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.validation.Place;
import org.panetherm.ide.Fix;
import org.panetherm.ide.Source;
import org.panetherm.ide.completion.Vocabulary;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Coating;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.Pane;
import org.panetherm.model.assembly.Window;

/**
 * Adds what is missing. A title shows all that its fix inserts, and says where that is only an
 * example.
 */
record AdditionFixes(Source source, Vocabulary vocabulary) {
  private static final int MOST_NAMES = 8;

  List<Fix> at(int offset) {
    EObject element = source.elementAt(offset).orElse(null);
    List<Fix> fixes = new ArrayList<>();
    // A check reports on its own line what an imported window or glazing lacks.
    if (element instanceof Check check && Place.of(check).offset() != offset) {
      if (check.getWindow() != null && !check.getWindow().eIsProxy()) {
        if (needsFrame(check)) {
          imported(check.getWindow(), fixes);
        }
        imported(check.getWindow().getGlazing(), fixes);
      }
    } else if (element instanceof InsulatingMounting unit) {
      imported(unit.getGlazing(), fixes);
    } else if (element != null && Place.of(element).offset() == offset) {
      complete(element, fixes);
    }
    return fixes;
  }

  private boolean needsFrame(Check check) {
    return check.getMethods().stream()
        .flatMap(method -> vocabulary.catalogue().method(method.getName()).stream())
        .anyMatch(method -> method.dimension() > 1);
  }

  private void imported(Definition definition, List<Fix> fixes) {
    GlazResource home = definition == null ? null : GlazResource.of(definition);
    if (home != null && home != source.file() && !home.isLibrary()) {
      Source there = Source.of(home);
      AdditionFixes additions =
          new AdditionFixes(there, new Vocabulary(there, vocabulary.catalogue()));
      List<EObject> elements = new ArrayList<>(List.of(definition));
      definition.eContents().stream().filter(Pane.class::isInstance).forEach(elements::add);
      for (EObject element : elements) {
        List<Fix> found = new ArrayList<>();
        additions.complete(element, found);
        int line = NodeModelUtils.getNode(element).getStartLine();
        found.forEach(
            fix ->
                fixes.add(
                    new Fix(
                        FixText.ELSEWHERE.of(
                            fix.title(), line, home.path().getFileName().toString()),
                        fix.edits())));
      }
    }
  }

  private void complete(EObject element, List<Fix> fixes) {
    Statement statement =
        source
            .sketch()
            .termAt(Place.of(element).offset())
            .filter(term -> term.role() != null)
            .map(Term::statement)
            .orElse(null);
    if (statement == null) {
      return;
    }
    for (EStructuralFeature feature : lacking(element)) {
      if (feature instanceof EReference reference && !reference.isContainment()) {
        addNames(statement, reference.getEReferenceType(), fixes);
      } else if (feature == Literals.WINDOW__FRAME) {
        addNames(statement, Literals.FRAME, fixes);
      } else {
        Properties.find(element.eClass(), feature)
            .map(Property::example)
            .filter(example -> !example.contains("…"))
            .ifPresent(
                example ->
                    fixes.add(
                        new Fix(
                            FixText.ADD_EXAMPLE.of(example),
                            List.of(source.insertion(statement, example)))));
      }
    }
  }

  /** Returns the required properties that are not given, or else those that a check needs. */
  private static List<EStructuralFeature> lacking(EObject element) {
    List<EStructuralFeature> features = new ArrayList<>();
    PropertySpecs.required(element.eClass()).stream()
        .filter(spec -> spec.isMissingIn(element))
        .map(PropertySpec::feature)
        .forEach(features::add);
    if (!features.isEmpty()) {
      return features;
    }
    if (element instanceof Pane) {
      addUnlessOneIsSet(element, features, Literals.PANE__ABSORPTANCE);
    } else if (element instanceof Glazing glazing && glazing.getLayers().size() > 1) {
      addUnlessOneIsSet(element, features, Literals.GLAZING__SPACER);
    } else if (element instanceof Window) {
      addUnlessOneIsSet(element, features, Literals.WINDOW__FRAME);
    } else if (element instanceof Coating) {
      addUnlessOneIsSet(
          element,
          features,
          Literals.COATING__NORMAL_EMISSIVITY,
          Literals.COATING__CORRECTED_EMISSIVITY);
    } else if (element instanceof Check) {
      addUnlessOneIsSet(element, features, Literals.CHECK__WINDOW, Literals.CHECK__MODULE);
      if (features.isEmpty()) {
        addUnlessOneIsSet(element, features, Literals.CHECK__SITE, Literals.CHECK__CLIMATE);
      }
    }
    return features;
  }

  private static void addUnlessOneIsSet(
      EObject element, List<EStructuralFeature> features, EStructuralFeature... options) {
    if (Arrays.stream(options).noneMatch(element::eIsSet)) {
      features.addAll(List.of(options));
    }
  }

  private void addNames(Statement statement, EClass kind, List<Fix> fixes) {
    vocabulary.definitions(kind).stream()
        .limit(MOST_NAMES)
        .map(name -> Words.keyword(kind) + " " + name.written())
        .forEach(
            line ->
                fixes.add(
                    new Fix(FixText.ADD.of(line), List.of(source.insertion(statement, line)))));
  }
}
