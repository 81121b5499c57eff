package org.panetherm.analysis.check;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.exposure.ExposureValidator;
import org.panetherm.analysis.exposure.PlacementValidator;
import org.panetherm.analysis.frame.FrameValidator;
import org.panetherm.analysis.glazing.GlassData;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.input.OneOf;
import org.panetherm.analysis.near.NearCheckValidator;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Choice;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.Layer;
import org.panetherm.model.assembly.Pane;
import org.panetherm.stress.StressMethod;
import org.panetherm.text.Text;

/**
 * Checks that a check's methods exist, and that its window or module has what they need.
 *
 * @param knowsAllMethods false if the catalogue may lack those of plugins
 */
public record CheckValidator(Catalogue catalogue, boolean knowsAllMethods) implements Validator {
  public CheckValidator(Catalogue catalogue) {
    this(catalogue, true);
  }

  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Check check && hasOneSpecimen(check, findings)) {
      CheckReader reader = new CheckReader(check, catalogue);
      check.getMethods().forEach(method -> checkMethod(method, findings));
      new SetupValidator(check, findings).validate();
      new PlacementValidator(check, catalogue, findings).validate(reader.methods());
      if (check.getModule() == null) {
        checkWindow(reader, findings);
      } else {
        checkModule(check, findings);
      }
      new ExposureValidator(check, catalogue, findings).validate(reader.methods());
      if (!findings.hasErrors()) {
        MethodLimits.validate(reader, findings);
      }
    }
  }

  @Override
  public void validateNames(EObject element, Findings findings) {
    if (element instanceof Check check) {
      check.getMethods().forEach(method -> checkMethod(method, findings));
      new ExposureValidator(check, catalogue, findings).checkFacings();
    }
  }

  private static boolean hasOneSpecimen(Check check, Findings findings) {
    return new OneOf(check, Literals.CHECK__WINDOW, Literals.CHECK__MODULE)
        .holds(findings, CheckRuleText.NO_SPECIMEN.of(), CheckRuleText.TWO_SPECIMENS.of());
  }

  private void checkWindow(CheckReader reader, Findings findings) {
    Check check = reader.check();
    checkGlazing(check, check.getWindow().getGlazing(), 0, findings);
    checkModelling(check, reader.methods(), findings);
    new NearCheckValidator(check, catalogue, findings).validate(reader.window());
    for (Text warning : WindowReader.with(check.getWindow(), List.of()).scopeWarningTexts()) {
      findings.warning(near(check, check.getWindow()), Codes.SCOPE, warning);
    }
  }

  private void checkModule(Check check, Findings findings) {
    List<String> suitable =
        catalogue.methods().stream()
            .filter(StressMethod::suitsModules)
            .map(StressMethod::name)
            .toList();
    for (Choice method : check.getMethods()) {
      if (catalogue.method(method.getName()).isPresent() && !suitable.contains(method.getName())) {
        findings.error(
            Place.of(method),
            Codes.CONFLICT,
            CheckRuleText.METHOD_NOT_FOR_MODULES.of(method.getName(), Text.or(suitable)));
      }
    }
    new ModellingValidator(check, findings).checkShadows();
    if (check.getMounting() instanceof InsulatingMounting unit) {
      checkGlazing(check, unit.getGlazing(), 1, findings);
    }
  }

  private void checkMethod(Choice method, Findings findings) {
    String name = method.getName();
    if (knowsAllMethods && catalogue.method(name).isEmpty()) {
      List<String> known = catalogue.methods().stream().map(StressMethod::name).toList();
      findings.error(
          Place.of(method),
          Codes.UNKNOWN_NAME,
          CheckRuleText.UNKNOWN_METHOD.of(
              Words.quoted(name),
              Text.spaced(Words.suggestionText(name, known), Words.pluginHintText())));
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
    return GlazingReader.gaps(glazing).stream().anyMatch(gap -> GlazingReader.spacer(gap) == null);
  }

  private static void checkGlazing(
      Check check, Glazing glazing, int firstLayer, Findings findings) {
    String name = Words.quoted(glazing.getName());
    boolean optical = GlazingReader.panes(glazing).stream().anyMatch(GlassData::isGiven);
    for (Layer layer :
        glazing.getLayers().subList(optical ? 0 : firstLayer, glazing.getLayers().size())) {
      if (optical && layer instanceof Pane pane && !GlassData.isGiven(pane)) {
        findings.error(
            near(check, pane),
            Codes.SPECTRUM,
            CheckRuleText.PANE_WITHOUT_OPTICS.of(glazing.getLayers().indexOf(pane) / 2 + 1, name));
      } else if (!optical && layer instanceof Pane pane && pane.getAbsorptance() == null) {
        findings.error(
            near(check, pane),
            Codes.MISSING,
            CheckRuleText.NO_ABSORPTANCE.of(glazing.getLayers().indexOf(pane) / 2 + 1, name));
      }
    }
    if (lacksSpacer(glazing)) {
      findings.error(near(check, glazing), Codes.MISSING, CheckRuleText.NO_SPACER.of(name));
    }
  }

  /**
   * Returns the element's place if it is in the check's file, or else the line that brings it in.
   */
  public static Place near(Check check, EObject element) {
    return element.eResource() == check.eResource()
        ? Place.of(element)
        : Place.of(
            check, check.getModule() == null ? Literals.CHECK__WINDOW : Literals.CHECK__MOUNTING);
  }
}
