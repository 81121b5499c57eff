package org.panetherm.analysis.input;

import java.util.List;
import java.util.Optional;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Choice;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.near.NearRemarks;
import org.panetherm.stress.spatial.FiniteElements;

/** Checks that a check's room air and methods suit what stands near its window. */
record NearCheckValidator(Check check, Catalogue catalogue, Findings findings) {
  void validate(Window window) {
    if (window.rack().isPresent() && check.getIndoor() != null && !check.isBuildingStage()) {
      findings.error(
          Place.of(check.getIndoor()),
          Codes.CONFLICT,
          "A rack has outdoor air on both sides. Remove 'indoor'.");
    }
    List<String> able =
        catalogue.methods().stream()
            .filter(method -> obstacle(method, window).isEmpty())
            .map(StressMethod::name)
            .toList();
    for (Choice choice : check.getMethods()) {
      catalogue
          .method(choice.getName())
          .flatMap(method -> obstacle(method, window))
          .ifPresent(
              obstacle ->
                  findings.error(
                      Place.of(choice),
                      Codes.CONFLICT,
                      "The method %s cannot represent %s. Write %s."
                          .formatted(choice.getName(), obstacle, Words.either(able))));
    }
    for (Nearby thing : check.getWindow().getNearby()) {
      for (String warning :
          NearRemarks.warnings(WindowReader.with(check.getWindow(), List.of(thing)))) {
        findings.warning(CheckValidator.near(check, thing), Codes.SCOPE, warning);
      }
    }
  }

  private static Optional<String> obstacle(StressMethod method, Window window) {
    if (!method.suitsNeighbours()) {
      return window.neighbours().stream().findFirst().map(one -> "the " + one.label());
    }
    if (!(method instanceof FiniteElements)) {
      return Optional.empty();
    }
    return window
        .rack()
        .map(rack -> "a rack, whose units have no frame")
        .or(
            () ->
                window.neighbours().stream()
                    .filter(one -> method.dimension() == 2 && one.extent().isPresent())
                    .findFirst()
                    .map(one -> "the " + one.label() + " on a part of the glass"));
  }
}
