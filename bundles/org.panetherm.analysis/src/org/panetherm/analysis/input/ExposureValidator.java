package org.panetherm.analysis.input;

import static org.panetherm.dsl.Properties.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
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

/** Checks a check's site or climate, its facings and situations, and its room air. */
record ExposureValidator(Check check, Catalogue catalogue, Findings findings) {
  void validate(List<StressMethod> methods) {
    if (check.getSite() == null && check.getClimate() == null) {
      findings.error(
          Place.of(check),
          Codes.MISSING,
          "This check has no weather. Add a line that names a 'site' or a 'climate'.");
    } else if (check.getSite() != null && check.getClimate() != null) {
      findings.error(
          Place.of(check, Literals.CHECK__CLIMATE),
          Codes.CONFLICT,
          "A site brings the design days, and a climate replaces them. Keep one of the two.");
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
          "Hours are counted only over a weather file. Remove the line, or name a climate that has one.");
    }
    List<String> compass = Facing.EIGHT.stream().map(Facing::label).toList();
    for (var facing : check.getFacings()) {
      if (facing.getName() != null) {
        isKnown(facing, "facing", facing.getName(), compass, " An azimuth such as 200 ° does too.");
      }
    }
    if (check.isBuildingStage() && check.getIndoor() != null) {
      findings.error(
          Place.of(check.getIndoor()),
          Codes.CONFLICT,
          "In the building stage there is outdoor air on both sides. Remove one of the two lines.");
    }
  }

  private void checkSite() {
    try {
      ExposureReader.source(check.getSite(), catalogue)
          .orElseThrow()
          .assumptions(ExposureReader.site(check.getSite()));
    } catch (ClimateException | CalculationException e) {
      findings.error(Place.of(check, Literals.CHECK__SITE), Codes.OUTSIDE_GRID, e.getMessage());
    }
  }

  private void checkDays(List<StressMethod> methods) {
    List<String> labels = Arrays.stream(DesignDay.values()).map(DesignDay::label).toList();
    boolean allKnown = true;
    for (Choice situation : check.getSituations()) {
      allKnown &= isKnown(situation, "situation", situation.getName(), labels, "");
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
            "Only a transient method knows a transition day. Add 'method %dD transient'."
                .formatted(check.getModule() == null ? 1 : 2));
        return;
      }
    }
    for (StressMethod method : methods) {
      if (Collections.disjoint(method.designDays(), ExposureReader.days(check))) {
        findings.error(
            Place.of(check, Literals.CHECK__SITUATIONS),
            Codes.CONFLICT,
            "The method " + method.name() + " knows none of these situations. Add cold or warm.");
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
                    "A weather file changes with time, which %s cannot follow. Write 'method %dD transient'."
                        .formatted(steady.name(), Math.max(1, steady.dimension()))));
  }

  private void checkClimate() {
    String kind = ExposureReader.hasWeatherFile(check) ? "weather file" : "constant climate";
    for (Choice situation : check.getSituations()) {
      if (!List.of(ExposureReader.ALL, check.getClimate().getName())
          .contains(situation.getName())) {
        findings.error(
            Place.of(situation),
            Codes.CONFLICT,
            "A " + kind + " has no design days. Remove the situation, or name a site.");
      }
    }
    Indoor indoor = check.getIndoor();
    if (indoor != null
        && indoor.getUse() != null
        && value(indoor.getUse().getCold()) != value(indoor.getUse().getWarm())) {
      findings.error(
          Place.of(indoor),
          Codes.CONFLICT,
          "This use has one temperature for cold days and one for warm days, and a "
              + kind
              + " is neither. Write the temperature, as in 'indoor 20 °C'.");
    }
  }

  private boolean isKnown(
      EObject element, String kind, String name, List<String> names, String more) {
    List<String> known = Stream.concat(names.stream(), Stream.of(ExposureReader.ALL)).toList();
    if (!known.contains(name)) {
      findings.error(
          Place.of(element),
          Codes.UNKNOWN_NAME,
          "There is no %s %s. %s%s"
              .formatted(kind, Words.quoted(name), Words.suggestion(name, known), more));
    }
    return known.contains(name);
  }
}
