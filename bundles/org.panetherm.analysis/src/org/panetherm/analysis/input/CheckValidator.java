package org.panetherm.analysis.input;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Choice;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Layer;
import org.panetherm.model.assembly.Pane;
import org.panetherm.stress.StressMethod;

/** Checks that a check's methods exist, and that its window has what they need. */
public record CheckValidator(Catalogue catalogue) implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Check check) {
      CheckReader reader = new CheckReader(check, catalogue);
      check.getMethods().forEach(method -> checkMethod(method, findings));
      checkGlazing(check, findings);
      checkModelling(check, reader.methods(), findings);
      new ExposureValidator(check, findings).validate(reader.methods());
      for (String warning : reader.window().scopeWarnings()) {
        findings.warning(near(check, check.getWindow()), Codes.SCOPE, warning);
      }
    }
  }

  private void checkMethod(Choice method, Findings findings) {
    String name = method.getName();
    if (catalogue.method(name).isEmpty()) {
      List<String> known = catalogue.methods().stream().map(StressMethod::name).toList();
      findings.error(
          Place.of(method),
          Codes.UNKNOWN_NAME,
          "There is no method " + Words.quoted(name) + ". " + Words.suggestion(name, known));
    }
  }

  private void checkModelling(Check check, List<StressMethod> methods, Findings findings) {
    ModellingValidator modelling = new ModellingValidator(check, findings);
    modelling.checkShadows();
    if (methods.stream().anyMatch(method -> method.dimension() > 1)) {
      if (!lacksSpacer(check.getWindow().getGlazing())) {
        FrameValidator.checkFit(check, findings);
      }
    } else if (check.getMethods().stream()
        .allMatch(method -> catalogue.method(method.getName()).isPresent())) {
      modelling.warnOfNoEffect();
    }
  }

  private static boolean lacksSpacer(Glazing glazing) {
    return glazing.getLayers().size() > 1 && glazing.getSpacer() == null;
  }

  private static void checkGlazing(Check check, Findings findings) {
    Glazing glazing = check.getWindow().getGlazing();
    String name = Words.quoted(glazing.getName());
    for (Layer layer : glazing.getLayers()) {
      if (layer instanceof Pane pane && pane.getAbsorptance() == null) {
        findings.error(
            near(check, pane),
            Codes.MISSING,
            "Pane %d of %s has no absorptance, which a stress check needs. Add it as in"
                    .formatted(glazing.getLayers().indexOf(pane) / 2 + 1, name)
                + " '{ absorptance 10 % }'.");
      }
    }
    if (lacksSpacer(glazing)) {
      findings.error(
          near(check, glazing),
          Codes.MISSING,
          "The glazing %s has no spacer, which a stress check needs. Add 'spacer WarmEdge' or your own."
              .formatted(name));
    }
  }

  /** Returns the element's place if it is in the check's file, or else the check's window. */
  static Place near(Check check, EObject element) {
    return element.eResource() == check.eResource()
        ? Place.of(element)
        : Place.of(check, Literals.CHECK__WINDOW);
  }
}
