package org.panetherm.analysis.exposure;

import static org.panetherm.dsl.Properties.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Choice;
import org.panetherm.model.assembly.Indoor;
import org.panetherm.stress.StressMethod;
import org.panetherm.text.Text;

/** Checks a check's site or climate, its facings and situations, and its room air. */
public record ExposureValidator(Check check, Catalogue catalogue, Findings findings) {
  public void validate(List<StressMethod> methods) {
    if (check.getSite() == null && check.getClimate() == null) {
      findings.error(Place.of(check), Codes.MISSING, ExposureText.NO_WEATHER.of());
    } else if (check.getSite() != null && check.getClimate() != null) {
      findings.error(
          Place.of(check, Literals.CHECK__CLIMATE),
          Codes.CONFLICT,
          ExposureText.SITE_AND_CLIMATE.of());
    } else if (check.getSite() != null) {
      checkSite();
      checkDays(methods);
    } else {
      checkClimate();
    }
    if (ExposureReader.hasWeatherFile(check)) {
      requireTransient(methods);
    } else if (check.getCountedStress() != null) {
      findings.error(
          Place.of(check, Literals.CHECK__COUNTED_STRESS),
          Codes.CONFLICT,
          ExposureText.HOURS_WITHOUT_FILE.of());
    }
    checkFacings();
    if (check.isBuildingStage() && check.getIndoor() != null) {
      findings.error(
          Place.of(check.getIndoor()), Codes.CONFLICT, ExposureText.INDOOR_IN_BUILDING_STAGE.of());
    }
  }

  public void checkFacings() {
    List<String> compass = Facing.EIGHT.stream().map(Facing::label).toList();
    for (var facing : check.getFacings()) {
      if (facing.getName() != null) {
        isKnown(facing, facing.getName(), compass, ExposureText.UNKNOWN_FACING);
      }
    }
  }

  private void checkSite() {
    try {
      ExposureReader.source(check.getSite(), catalogue)
          .orElseThrow()
          .assumptionTexts(ExposureReader.site(check.getSite()));
    } catch (ClimateException | CalculationException e) {
      findings.error(Place.of(check, Literals.CHECK__SITE), Codes.OUTSIDE_GRID, Text.of(e));
    }
  }

  private void checkDays(List<StressMethod> methods) {
    List<String> labels = Arrays.stream(DesignDay.values()).map(DesignDay::label).toList();
    boolean allKnown = true;
    for (Choice situation : check.getSituations()) {
      allKnown &= isKnown(situation, situation.getName(), labels, ExposureText.UNKNOWN_SITUATION);
    }
    if (!allKnown || check.getSituations().isEmpty() || methods.isEmpty()) {
      return;
    }
    for (Choice situation : check.getSituations()) {
      int day = labels.indexOf(situation.getName());
      if (day >= 0
          && methods.stream().noneMatch(m -> m.designDays().contains(DesignDay.values()[day]))) {
        findings.error(
            Place.of(situation),
            Codes.CONFLICT,
            ExposureText.TRANSITION_NEEDS_TRANSIENT.of(check.getModule() == null ? 1 : 2));
        return;
      }
    }
    for (StressMethod method : methods) {
      if (Collections.disjoint(method.designDays(), ExposureReader.days(check))) {
        findings.error(
            Place.of(check, Literals.CHECK__SITUATIONS),
            Codes.CONFLICT,
            ExposureText.NO_KNOWN_SITUATION.of(method.name()));
      }
    }
  }

  private void requireTransient(List<StressMethod> methods) {
    methods.stream()
        .filter(method -> !method.isTransient())
        .findFirst()
        .ifPresent(
            steady ->
                findings.error(
                    Place.of(check, Literals.CHECK__METHODS),
                    Codes.CONFLICT,
                    ExposureText.FILE_NEEDS_TRANSIENT.of(
                        steady.name(), Math.max(1, steady.dimension()))));
  }

  private void checkClimate() {
    boolean file = ExposureReader.hasWeatherFile(check);
    for (Choice situation : check.getSituations()) {
      if (!List.of(ExposureReader.ALL, check.getClimate().getName())
          .contains(situation.getName())) {
        findings.error(
            Place.of(situation),
            Codes.CONFLICT,
            file
                ? ExposureText.SITUATION_WITH_FILE.of()
                : ExposureText.SITUATION_WITH_CONSTANT.of());
      }
    }
    Indoor indoor = check.getIndoor();
    if (indoor != null
        && indoor.getUse() != null
        && value(indoor.getUse().getCold()) != value(indoor.getUse().getWarm())) {
      findings.error(
          Place.of(indoor),
          Codes.CONFLICT,
          file ? ExposureText.USE_WITH_FILE.of() : ExposureText.USE_WITH_CONSTANT.of());
    }
  }

  private boolean isKnown(EObject element, String name, List<String> names, ExposureText unknown) {
    List<String> known = Stream.concat(names.stream(), Stream.of(ExposureReader.ALL)).toList();
    if (!known.contains(name)) {
      findings.error(
          Place.of(element),
          Codes.UNKNOWN_NAME,
          unknown.of(Words.quoted(name), Words.suggestionText(name, known)));
    }
    return known.contains(name);
  }
}
