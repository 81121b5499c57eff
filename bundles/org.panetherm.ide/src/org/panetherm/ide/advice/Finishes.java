package org.panetherm.ide.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.panetherm.ide.Setting;
import org.panetherm.ide.advice.Advice.Kind;
import org.panetherm.ide.advice.Lever.Step;
import org.panetherm.model.assembly.EdgeFinish;
import org.panetherm.model.assembly.Finished;
import org.panetherm.model.assembly.Laminate;
import org.panetherm.model.assembly.ModuleGlass;
import org.panetherm.model.assembly.Treatment;
import org.panetherm.text.Text;

/**
 * The changes to the edge and the treatment of a glass. A ply's own word overrides its laminate's.
 */
record Finishes(Finished glass) {
  Lever betterEdge() {
    List<Step> steps = new ArrayList<>();
    for (EdgeFinish edge : EdgeFinish.VALUES) {
      List<Setting> settings =
          deciders(Finished::isSetEdge)
              .filter(one -> one.getEdge().compareTo(edge) < 0)
              .map(one -> new Setting(one, "edge", edge.getLiteral()))
              .toList();
      if (!settings.isEmpty()) {
        steps.add(
            new Step(
                LeverText.EDGES.of(org.panetherm.glazing.EdgeFinish.valueOf(edge.name()).text()),
                settings));
      }
    }
    return new Lever(Kind.EDGE, glass, LeverText.BETTER_EDGE.of(), steps, Text.EMPTY);
  }

  Lever stronger() {
    List<Step> steps = new ArrayList<>();
    for (Treatment treatment : Treatment.VALUES) {
      step(treatment, present -> present.compareTo(treatment) < 0).ifPresent(steps::add);
    }
    return new Lever(Kind.TREATMENT, glass, LeverText.PRESTRESSED.of(), steps, Text.EMPTY);
  }

  /**
   * From the weakest glass upward. Enamel is fired in prestressing, so it rules out annealed glass.
   */
  Lever weaker(boolean fritted) {
    boolean enamelled = fritted || glass.isEnamelled() || plies().anyMatch(Finished::isEnamelled);
    List<Step> steps = new ArrayList<>();
    for (Treatment treatment : Treatment.VALUES) {
      if (!enamelled || treatment != Treatment.ANNEALED) {
        step(treatment, present -> present.compareTo(treatment) > 0).ifPresent(steps::add);
      }
    }
    return new Lever(
        Kind.TREATMENT, glass, LeverText.WEAKER.of(), steps, LeverText.OTHER_LOADS.of());
  }

  /** Such as "toughened glass". */
  static Text text(Treatment treatment) {
    return LeverText.GLASS.of(org.panetherm.glazing.Treatment.valueOf(treatment.name()).text());
  }

  Treatment strongest() {
    return deciders(Finished::isSetTreatment)
        .map(Finished::getTreatment)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private Optional<Step> step(Treatment treatment, Predicate<Treatment> replaced) {
    List<Setting> settings = new ArrayList<>();
    deciders(Finished::isSetTreatment)
        .filter(one -> replaced.test(one.getTreatment()))
        .forEach(one -> settings.add(new Setting(one, "treatment", treatment.getLiteral())));
    if (settings.isEmpty()) {
      return Optional.empty();
    }
    if (glass instanceof ModuleGlass sheet && sheet.isHeatSoaked()) {
      settings.add(new Setting(glass, "heat-soaked", Optional.empty()));
    }
    return Optional.of(new Step(text(treatment), settings));
  }

  /** For each ply, the element whose word holds. */
  private Stream<Finished> deciders(Predicate<Finished> statesIt) {
    return plies().map(ply -> statesIt.test(ply) ? ply : glass).distinct();
  }

  private Stream<Finished> plies() {
    return glass instanceof Laminate laminate
        ? laminate.getLayers().stream().filter(Finished.class::isInstance).map(Finished.class::cast)
        : Stream.of(glass);
  }
}
