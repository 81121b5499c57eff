package org.panetherm.analysis.near;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.panetherm.analysis.check.CheckValidator;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Choice;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.near.NearRemarks;
import org.panetherm.stress.spatial.FiniteElements;
import org.panetherm.text.Text;

/** Checks that a check's room air and methods suit what stands near its window. */
public record NearCheckValidator(Check check, Catalogue catalogue, Findings findings) {
  public void validate(Window window) {
    if (window.rack().isPresent() && check.getIndoor() != null && !check.isBuildingStage()) {
      findings.error(
          Place.of(check.getIndoor()), Codes.CONFLICT, NearCheckText.RACK_WITH_INDOOR.of());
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
                  findings.error(Place.of(choice), Codes.CONFLICT, obstacle.apply(Text.or(able))));
    }
    for (Nearby thing : check.getWindow().getNearby()) {
      for (Text warning :
          NearRemarks.warningTexts(WindowReader.with(check.getWindow(), List.of(thing)))) {
        findings.warning(CheckValidator.near(check, thing), Codes.SCOPE, warning);
      }
    }
  }

  /** Gives the message for the methods to be advised instead. */
  private static Optional<UnaryOperator<Text>> obstacle(StressMethod method, Window window) {
    if (!method.suitsNeighbours()) {
      return window.neighbours().stream()
          .findFirst()
          .map(
              one ->
                  able ->
                      NearCheckText.METHOD_WITHOUT_NEIGHBOURS.of(method.name(), one.text(), able));
    }
    if (!(method instanceof FiniteElements)) {
      return Optional.empty();
    }
    if (window.rack().isPresent()) {
      return Optional.of(able -> NearCheckText.METHOD_WITHOUT_RACKS.of(method.name(), able));
    }
    return window.neighbours().stream()
        .filter(one -> method.dimension() == 2 && one.extent().isPresent())
        .findFirst()
        .map(
            one ->
                able -> NearCheckText.METHOD_WITHOUT_EXTENTS.of(method.name(), one.text(), able));
  }
}
