package org.panetherm.stress.resistance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.NfDtu39;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.messages.VerdictRemarkText;
import org.panetherm.text.Text;

/** Three annealed panes under the rule that allows each 36 MPa. */
class VerdictTest {
  /** Only names the results that a test supplies. */
  private record Method(String name, int dimension, boolean isTransient) implements StressMethod {
    @Override
    public MethodResult calculate(
        Window window, Conditions conditions, List<LoadCase> cases, Progress progress) {
      throw new UnsupportedOperationException();
    }
  }

  private static final StressMethod SECTION = new Method("2D steady", 2, false);

  @Test
  void passesUpToTheLimitAndNoFurther() {
    Verdict verdict = judge(result(OneDimensional.STEADY, 18, 36, 36.001));
    assertEquals(0.5, verdict.panes().get(0).utilisation(), 1e-12);
    assertEquals(
        List.of(true, true, false), verdict.panes().stream().map(PaneVerdict::passed).toList());
    assertFalse(verdict.passed());
  }

  @Test
  void worseOfSteadyAndTransientCountsForEachPane() {
    Verdict verdict =
        judge(
            result(OneDimensional.STEADY, 10, 30, 5), result(OneDimensional.TRANSIENT, 12, 20, 6));
    assertEquals(
        List.of(12e6, 30e6, 6e6), verdict.panes().stream().map(PaneVerdict::stress).toList());
    assertEquals(OneDimensional.STEADY, verdict.panes().get(1).governing().method());
    assertEquals(List.of(), verdict.noteTexts());
  }

  @Test
  void worstCaseOfAMethodCounts() {
    CaseResult worst = result(SECTION, 1, 40, 1).cases().get(0);
    CaseResult mild = result(SECTION, 2, 2, 2).cases().get(0);
    Verdict verdict = judge(result(SECTION).withCases(List.of(mild, worst, mild)));
    assertEquals(
        List.of(2e6, 40e6, 2e6), verdict.panes().stream().map(PaneVerdict::stress).toList());
  }

  @Test
  void onlyTheHighestDimensionCounts() {
    Verdict verdict = judge(result(OneDimensional.STEADY, 50, 50, 50), result(SECTION, 10, 10, 10));
    assertTrue(verdict.passed());
    assertTrue(
        Fixtures.mentions(
            verdict.noteTexts(),
            VerdictRemarkText.RESTS_ON,
            SECTION.text(),
            OneDimensional.STEADY.text()));
    assertTrue(Fixtures.mentions(verdict.noteTexts(), VerdictRemarkText.STEADY_ONLY));
    assertEquals(List.of(), verdict.warningTexts());
  }

  @Test
  void warnsWhereALowerTransientMethodWouldFail() {
    Verdict verdict =
        judge(result(SECTION, 10, 10, 10), result(OneDimensional.TRANSIENT, 10, 40, 10));
    assertTrue(verdict.passed());
    assertEquals(
        List.of(
            Text.spaced(
                VerdictRemarkText.TRANSIENT_FAILS.of(
                    Part.pane(1).text(), OneDimensional.TRANSIENT.text(), 40, 36),
                VerdictRemarkText.ADD_TRANSIENT.of(2))),
        verdict.warningTexts());
  }

  @Test
  void frenchMethodDecidesOnlyAloneAndWithAWarning() {
    MethodResult french = result(NfDtu39.STEADY, 50, 50, 50);
    assertTrue(judge(french, result(OneDimensional.STEADY, 10, 10, 10)).passed());
    assertFalse(judge(french).passed());
    assertTrue(
        Fixtures.mentions(judge(french).warningTexts(), VerdictRemarkText.COMPARISON_METHOD));
  }

  @Test
  void stressThatIsNotANumberFails() {
    MethodResult sound = result(OneDimensional.STEADY, 1, 1, 1);
    MethodResult broken = result(OneDimensional.TRANSIENT, 1, Double.NaN, 1);
    assertFalse(judge(sound, broken).passed());
    assertFalse(judge(broken, sound).passed());
  }

  @Test
  void noCaseGivesNoVerdict() {
    assertThrows(CalculationException.class, () -> judge());
    assertThrows(CalculationException.class, () -> judge(result(SECTION).withCases(List.of())));
  }

  private static Verdict judge(MethodResult... results) {
    return Verdict.of(
        Fixtures.TRIPLE.panes(), List.of(results), new Characteristic(), Overrides.NONE);
  }

  private static MethodResult result(StressMethod method, double... megapascals) {
    var panes = new ArrayList<PaneStress>();
    for (double stress : megapascals) {
      panes.add(
          new PaneStress(Part.pane(panes.size()), stress * 1e6, stress / 0.63, Optional.empty()));
    }
    var only = new CaseResult(Fixtures.steady(800, 0), panes, List.of(), List.of());
    return new MethodResult(method, List.of(only), List.of(), List.of());
  }
}
