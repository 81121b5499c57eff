package org.panetherm.analysis.reservation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.panetherm.analysis.check.CheckPlan;
import org.panetherm.analysis.check.RuleCheckText;
import org.panetherm.dsl.Properties;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Frit;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.resistance.Overrides;
import org.panetherm.stress.resistance.OwnRule;
import org.panetherm.stress.resistance.PaneVerdict;
import org.panetherm.stress.resistance.ResistanceRule;
import org.panetherm.stress.resistance.Verdict;
import org.panetherm.text.Text;

/** Where a limit is higher than the glass may bear. */
record ResistanceDoubts(
    CheckPlan.Resistance resistance, List<Pane> glasses, List<Reservation> found) {
  private static final List<ResistanceRule> BUILT_IN = ResistanceRule.builtIn();
  private static final ResistanceRule CHARACTERISTIC =
      BUILT_IN.stream()
          .filter(rule -> rule.name().equals("Characteristic"))
          .findAny()
          .orElseThrow();

  void add(Verdict verdict) {
    Optional<Text> unfactored = Optional.empty();
    for (int i = 0; i < glasses.size(); i++) {
      Pane glass = glasses.get(i);
      PaneVerdict pane = verdict.panes().get(i);
      Text part = pane.governing().stress().part().phraseText();
      if (unfactored.isEmpty() && lacksSafetyFactor(glass, pane.strength().value())) {
        unfactored = Optional.of(part);
      }
      if (!(resistance.rule() instanceof OwnRule)) {
        glass.plies().forEach(ply -> add(ply, part));
      }
    }
    unfactored.ifPresent(
        part -> found.add(DoubtText.NO_SAFETY_FACTOR.reservation(part, resistance.name())));
  }

  /** On prestressed glass a frit has made its ply enamelled. */
  void addFrits(Check check) {
    for (Nearby thing :
        check.getWindow() == null ? List.<Nearby>of() : check.getWindow().getNearby()) {
      if (thing instanceof Frit frit) {
        int face = (int) Properties.value(frit.getPosition()) - 1;
        List<Ply> plies = glasses.get(face / 2).plies();
        if (!plies.get(face % 2 == 0 ? 0 : plies.size() - 1).enamelled()) {
          found.add(DoubtText.ENAMEL_ON_ANNEALED.reservation(Part.pane(face / 2).phraseText()));
        }
      }
    }
  }

  void addIfIdle(String name) {
    ResistanceRule rule = resistance.rule();
    Factor factor = rule.factor(name).orElseThrow();
    Map<Factor, Double> others = new HashMap<>(resistance.overrides().values());
    double stated = others.remove(factor);
    // The stated value may be the default, which changes nothing and is in use all the same.
    Map<Factor, Double> nudged = new HashMap<>(others);
    nudged.put(
        factor,
        stated
            + 1e-3 * ((stated < factor.highest() ? factor.highest() : factor.lowest()) - stated));
    if (glasses.stream()
        .allMatch(
            glass ->
                Stream.of(others, nudged, resistance.overrides().values())
                        .map(values -> rule.strength(glass, new Overrides(values)))
                        .distinct()
                        .count()
                    == 1)) {
      found.add(DoubtText.INPUT_NOT_USED.reservation(RuleCheckText.FACTOR_IDLE.of(name)));
    }
  }

  private void add(Ply ply, Text part) {
    if (!ply.material().expandsLikeSodaLime()
        && BUILT_IN.stream().anyMatch(rule -> rule.name().equals(resistance.rule().name()))) {
      found.add(
          DoubtText.STRENGTH_OF_OTHER_GLASS.reservation(
              resistance.name(), part, ply.material().name()));
    }
    if (ply.treatment() != Treatment.ANNEALED && stated("f_b").orElse(0) > characteristic(ply)) {
      boolean strongerGlass =
          glasses.stream()
              .flatMap(glass -> glass.plies().stream())
              .anyMatch(other -> characteristic(other) > characteristic(ply));
      if (strongerGlass || ply.enamelled()) {
        found.add(DoubtText.STRENGTH_OVERRIDES_WEAKER_GLASS.reservation(part));
      }
    }
  }

  /** However a rule gets there: by its name, by factors of 1, or by a limit as high. */
  private boolean lacksSafetyFactor(Pane glass, double limit) {
    if (resistance.rule().name().equals(CHARACTERISTIC.name())) {
      return true;
    }
    for (Ply ply : glass.plies()) {
      boolean annealed = ply.treatment() == Treatment.ANNEALED;
      double strength = annealed ? characteristic(ply) : stated("f_b").orElse(characteristic(ply));
      if (stated(annealed ? "gamma_m" : "gamma_v").orElse(2) <= 1
          || ply.material().expandsLikeSodaLime() && limit >= strength * (1 - 1e-9)) {
        return true;
      }
    }
    return false;
  }

  private OptionalDouble stated(String name) {
    return resistance.overrides().values().entrySet().stream()
        .filter(factor -> factor.getKey().name().equals(name))
        .mapToDouble(factor -> factor.getValue())
        .findAny();
  }

  /** In Pa. Enamelled glass that is annealed has no figure of its own. */
  private static double characteristic(Ply ply) {
    boolean enamelled = ply.enamelled() && ply.treatment() != Treatment.ANNEALED;
    var rated = new Ply(ply.material(), ply.thickness(), ply.treatment(), enamelled, ply.edge());
    return CHARACTERISTIC
        .strength(
            new Pane(List.of(rated), List.of(), OptionalDouble.empty(), 1, 1, Optional.empty()),
            Overrides.NONE)
        .value();
  }
}
