package org.panetherm.stress.resistance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.EdgeFinish;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;
import org.panetherm.glazing.messages.GlassKindText;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.messages.StrengthText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.text.Text;

/** Expected values are the formulas of docs/methods/resistance.md, worked to 0.001 MPa. */
class ResistanceRuleTest {
  private static final ResistanceRule EN = new En16612();
  private static final Ply ANNEALED = ply(Treatment.ANNEALED, false);
  private static final Ply TOUGHENED = ply(Treatment.TOUGHENED, false);
  private static final OwnRule OWN =
      new OwnRule(
          "House",
          "Maker's data sheet",
          List.of(
              new OwnRule.Allowance(
                  Treatment.ANNEALED, false, OwnRule.Limit.TEMPERATURE_DIFFERENCE, 40),
              new OwnRule.Allowance(Treatment.TOUGHENED, false, OwnRule.Limit.STRESS, 50e6)));

  @ParameterizedTest
  @CsvSource({
    "ANNEALED, false, 11.644, 8, 36",
    "HEAT_STRENGTHENED, false, 35.388, 46.667, 70",
    "TOUGHENED, false, 77.055, 80, 120",
    "HEAT_STRENGTHENED, true, 14.555, 30, 45",
    "TOUGHENED, true, 39.555, 50, 75"
  })
  void builtInStrengths(
      Treatment treatment, boolean enamelled, double en, double din, double characteristic) {
    Ply ply = ply(treatment, enamelled);
    assertEquals(en, megapascals(EN, Overrides.NONE, ply), 0.001);
    assertEquals(din, megapascals(new Din18008(), Overrides.NONE, ply), 0.001);
    assertEquals(characteristic, megapascals(new Characteristic(), Overrides.NONE, ply), 0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "CUT, 11.644",
    "ARRISSED, 11.644",
    "GROUND, 11.644",
    "SEAMED, 13.099",
    "POLISHED, 14.555"
  })
  void edgeFinishCountsUnderEn16612(EdgeFinish edge, double expected) {
    assertEquals(
        expected,
        megapascals(
            EN, Overrides.NONE, new Ply(Fixtures.GLASS, 0.004, Treatment.ANNEALED, false, edge)),
        0.001);
  }

  /** One hour gives k_mod = 0.663; one second would give 1.106 and is held at 1. */
  @ParameterizedTest
  @CsvSource({
    "EN16612, ANNEALED, duration, 3600, 13.26",
    "EN16612, ANNEALED, duration, 1, 20",
    "EN16612, ANNEALED, k_mod, 0.5, 10",
    "EN16612, ANNEALED, k_e, 0.4, 5.822",
    "EN16612, ANNEALED, k_sp, 0.5, 5.822",
    "EN16612, ANNEALED, f_g, 22.5e6, 5.822",
    "EN16612, ANNEALED, gamma_m, 3.6, 5.822",
    "EN16612, TOUGHENED, k_v, 0.6, 52.055",
    "EN16612, TOUGHENED, f_b, 105e6, 64.555",
    "EN16612, TOUGHENED, gamma_v, 1.5, 64.555",
    "DIN18008, ANNEALED, k_mod, 0.7, 14",
    "DIN18008, ANNEALED, k_c, 1.8, 14.4",
    "DIN18008, ANNEALED, k_e, 1, 10",
    "DIN18008, ANNEALED, f_g, 36e6, 6.4",
    "DIN18008, ANNEALED, gamma_m, 2, 7.2",
    "DIN18008, TOUGHENED, k_c, 0.5, 40",
    "DIN18008, TOUGHENED, f_b, 90e6, 60",
    "DIN18008, TOUGHENED, gamma_v, 2, 60",
    "Characteristic, ANNEALED, f_e, 30e6, 30",
    "Characteristic, TOUGHENED, f_b, 100e6, 100"
  })
  void everyFactorCanBeOverridden(
      String name, Treatment treatment, String factor, double value, double expected) {
    ResistanceRule rule =
        ResistanceRule.builtIn().stream()
            .filter(one -> one.name().equals(name))
            .findFirst()
            .orElseThrow();
    assertEquals(
        expected, megapascals(rule, set(rule, factor, value), ply(treatment, false)), 0.001);
  }

  @Test
  void laminateTakesItsWeakestPly() {
    assertEquals(11.644, megapascals(EN, Overrides.NONE, TOUGHENED, ANNEALED), 0.001);
    assertEquals(11.644, megapascals(EN, Overrides.NONE, ANNEALED, TOUGHENED), 0.001);
    assertEquals(25.2, megapascals(OWN, Overrides.NONE, TOUGHENED, ANNEALED), 0.001);
  }

  @Test
  void ownRuleLimitsAStressOrADifference() {
    assertEquals(50, megapascals(OWN, Overrides.NONE, TOUGHENED), 1e-9);
    assertEquals(40 * 0.63, megapascals(OWN, Overrides.NONE, ANNEALED), 1e-9);
  }

  @Test
  void ownRuleGuessesNothing() {
    refused(
        StressErrorText.LIMIT_MISSING.of(
            "House", GlassKindText.ENAMELLED.of(Treatment.TOUGHENED.text())),
        () -> megapascals(OWN, Overrides.NONE, ply(Treatment.TOUGHENED, true)));
    refused(
        StressErrorText.RULE_WITHOUT_SOURCE.of("House"),
        () -> new OwnRule("House", " ", OWN.allowances()));
    refused(
        StressErrorText.LIMIT_TWICE.of("House", Treatment.ANNEALED.text()),
        () -> new OwnRule("House", "Sheet", Collections.nCopies(2, OWN.allowances().get(0))));
  }

  @Test
  void refusesOverridesThatMakeNoSense() {
    refused(
        StressErrorText.FACTOR_OUT_OF_RANGE.of("k_mod", StrengthText.RANGE.of(0.25, 1), 1.1),
        () -> set(EN, "k_mod", 1.1));
    refused(
        StressErrorText.UNKNOWN_FACTOR.of("EN16612", "k_c"),
        () -> megapascals(EN, set(new Din18008(), "k_c", 1), ANNEALED));
    var both =
        new Overrides(
            Map.of(
                EN.factor("k_mod").orElseThrow(), 0.5, EN.factor("duration").orElseThrow(), 60.0));
    refused(StressErrorText.K_MOD_AND_DURATION.of(), () -> megapascals(EN, both, ANNEALED));
  }

  @Test
  void refusesEnamelOnAnnealedGlass() {
    refused(
        StressErrorText.ENAMELLED_BUT_ANNEALED.of("EN16612"),
        () -> megapascals(EN, Overrides.NONE, ply(Treatment.ANNEALED, true)));
  }

  @Test
  void warnsOfOneStrengthForSeveralKindsOfGlass() {
    Overrides stated = set(EN, "f_b", 100e6);
    Glazing mixed =
        Fixtures.glazing(pane(TOUGHENED), pane(ply(Treatment.HEAT_STRENGTHENED, false)));
    assertTrue(
        Fixtures.mentions(EN.warningTexts(mixed.panes(), stated), StrengthText.ONE_F_B_FOR_ALL));
    assertEquals(
        List.of(),
        EN.warningTexts(Fixtures.glazing(pane(TOUGHENED), pane(ANNEALED)).panes(), stated));
  }

  private static void refused(Text expected, Executable call) {
    assertEquals(expected, assertThrows(CalculationException.class, call).text());
  }

  private static Overrides set(ResistanceRule rule, String factor, double value) {
    return new Overrides(Map.of(rule.factor(factor).orElseThrow(), value));
  }

  private static Ply ply(Treatment treatment, boolean enamelled) {
    return new Ply(Fixtures.GLASS, 0.004, treatment, enamelled, EdgeFinish.CUT);
  }

  private static Pane pane(Ply... plies) {
    return new Pane(
        List.of(plies),
        Collections.nCopies(plies.length - 1, new Interlayer(Fixtures.PVB, 0.00076)),
        OptionalDouble.empty(),
        0.837,
        0.837);
  }

  private static double megapascals(ResistanceRule rule, Overrides overrides, Ply... plies) {
    return rule.strength(pane(plies), overrides).value() / 1e6;
  }
}
