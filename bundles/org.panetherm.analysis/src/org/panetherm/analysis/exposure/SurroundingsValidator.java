package org.panetherm.analysis.exposure;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.climate.surroundings.SurroundingsModel;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Surroundings;
import org.panetherm.text.Text;

/** Checks that a check's surroundings exist, and that they use what the check says of them. */
public record SurroundingsValidator(Catalogue catalogue) implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (!(element instanceof Surroundings given)) {
      return;
    }
    if (given.getHorizon() != null && given.getObstruction() != null) {
      findings.error(
          Place.of(given, Literals.SURROUNDINGS__HORIZON),
          Codes.CONFLICT,
          SkyCheckText.OBSTRUCTION_AND_HORIZON.of());
    }
    SurroundingsReader.model(given, catalogue)
        .ifPresentOrElse(
            model -> {
              if (!model.usesGroundEmissivity()) {
                warnIfGiven(
                    given,
                    Literals.SURROUNDINGS__EMISSIVITY,
                    SkyCheckText.GROUND_EMISSIVITY_FIXED,
                    findings);
              }
              if (!model.usesGroundTemperature()) {
                warnIfGiven(
                    given,
                    Literals.SURROUNDINGS__GROUND_EXCESS,
                    SkyCheckText.GROUND_TEMPERATURE_FIXED,
                    findings);
              }
            },
            () -> refuseName(given, findings));
  }

  @Override
  public void validateNames(EObject element, Findings findings) {
    if (element instanceof Surroundings given
        && catalogue.surroundings().stream()
            .noneMatch(model -> model.name().equals(given.getModel().getName()))) {
      refuseName(given, findings);
    }
  }

  private static void warnIfGiven(
      Surroundings given, EStructuralFeature feature, SkyCheckText fixed, Findings findings) {
    if (given.eIsSet(feature)) {
      findings.warning(
          Place.of(given, feature), Codes.NO_EFFECT, fixed.of(given.getModel().getName()));
    }
  }

  private void refuseName(Surroundings given, Findings findings) {
    String name = given.getModel().getName();
    List<String> known = catalogue.surroundings().stream().map(SurroundingsModel::name).toList();
    findings.error(
        Place.of(given.getModel()),
        Codes.UNKNOWN_NAME,
        SkyCheckText.UNKNOWN_SURROUNDINGS.of(
            Words.quoted(name),
            Text.spaced(Words.suggestionText(name, known), Words.pluginHintText())));
  }
}
