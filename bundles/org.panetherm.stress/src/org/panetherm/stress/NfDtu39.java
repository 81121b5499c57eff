package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.GapConductance;
import org.panetherm.glazing.GapState;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatBalance;
import org.panetherm.glazing.UValue;
import org.panetherm.stress.messages.MethodNameText;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.zones.ZoneResult;
import org.panetherm.stress.zones.ZoneTemperatures;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * The steady conventions of NF DTU 39 P3, as far as the Thermobruch report gives them in section
 * 2.2. They serve for comparison.
 */
public final class NfDtu39 implements StressMethod {
  /** Gaps at their actual temperatures, eqs. (2-3) and (2-4); the edge from the shaded zone. */
  public static final StressMethod STEADY = new NfDtu39(false);

  /** Gaps from the U value, eqs. (2-6) and (2-7); the edge by eq. (2-5). */
  public static final StressMethod SIMPLIFIED = new NfDtu39(true);

  private static final double LEAST_SHADE_IRRADIANCE = 75; // W/m², section 2.2.2

  private final boolean simplified;

  private NfDtu39(boolean simplified) {
    this.simplified = simplified;
  }

  @Override
  public String name() {
    return text().english();
  }

  @Override
  public Text text() {
    return (simplified ? MethodNameText.NF_SIMPLIFIED : MethodNameText.NF_STEADY).of();
  }

  @Override
  public int dimension() {
    return 0;
  }

  @Override
  public boolean isTransient() {
    return false;
  }

  @Override
  public MethodResult calculate(
      Window window, Conditions conditions, List<LoadCase> cases, Progress progress) {
    Glazing glazing = window.glazing();
    HeatBalance sunlit = balance(glazing, conditions);
    HeatBalance shaded = balance(glazing, conditions);
    var results = new ArrayList<CaseResult>();
    for (LoadCase loadCase : cases) {
      progress.checkCancelled();
      results.add(solve(glazing, conditions, loadCase, sunlit, shaded));
      progress.worked(1);
    }
    var warnings = new ArrayList<>(window.scopeWarningTexts());
    warnings.addAll(Remarks.roomSideCoatingTexts(window.glazing(), conditions));
    int panes = glazing.panes().size();
    if (panes > (simplified ? 2 : 3)) {
      warnings.add(
          (simplified
                  ? MethodRemarkText.NF_BEYOND_TWO_PANES
                  : MethodRemarkText.NF_BEYOND_THREE_PANES)
              .of(text(), panes));
    }
    return new MethodResult(
        this, results, assumptions(glazing, conditions, cases), warnings, List.of());
  }

  private CaseResult solve(
      Glazing glazing,
      Conditions conditions,
      LoadCase loadCase,
      HeatBalance sunlit,
      HeatBalance shaded) {
    ZoneResult result = ZoneResult.ofSteady(glazing, loadCase);
    double sun = loadCase.climate().irradiance(0);
    double outdoor = loadCase.climate().outdoor(0);
    double indoor = loadCase.indoor(0);
    double shade = Math.min(sun, Math.max(conditions.shadeShare() * sun, LEAST_SHADE_IRRADIANCE));
    sunlit.settle(sun, outdoor, indoor);
    shaded.settle(shade, outdoor, indoor);
    double outside = conditions.outsideCoefficient();
    double inside = conditions.insideCoefficient();
    double mixedAir = (inside * indoor + outside * outdoor) / (inside + outside); // eq. (2-5)
    int panes = glazing.panes().size();
    for (int i = 0; i < panes; i++) {
      double edge = simplified ? mixedAir : edgeFromShade(shaded, i, panes);
      var zones = new ZoneTemperatures(edge, sunlit.temperature(i), shaded.temperature(i));
      result.addPane(zones, zones.frenchDifference(), 0);
    }
    for (int j = 0; j < panes - 1; j++) {
      result.addGap(j, sunlit.conductance(j), shaded.conductance(j));
    }
    return result.finish(List.of());
  }

  /**
   * Section 2.2.3: a spacer has the mean of the shaded panes beside it, and an edge the mean of its
   * spacers.
   */
  private static double edgeFromShade(HeatBalance shaded, int pane, int panes) {
    if (panes == 1) {
      return shaded.temperature(0);
    }
    int before = pane == 0 ? 1 : pane - 1;
    int behind = pane == panes - 1 ? pane - 1 : pane + 1;
    return shaded.temperature(pane) / 2
        + (shaded.temperature(before) + shaded.temperature(behind)) / 4;
  }

  private HeatBalance balance(Glazing glazing, Conditions conditions) {
    if (!simplified || conditions.gapConductance().isPresent()) {
      return conditions.centreBalance(glazing);
    }
    // One gap has the h_t of the U value. Several share 1/h_t by their resistances.
    UValue declared = UValue.declared(glazing);
    double resistance = declared.gaps().stream().mapToDouble(GapState::resistance).sum();
    var gaps = new ArrayList<GapConductance>();
    for (GapState gap : declared.gaps()) {
      gaps.add(GapConductance.fixed(declared.totalConductance() * resistance / gap.resistance()));
    }
    return conditions.balance(glazing, gaps);
  }

  private List<Text> assumptions(Glazing glazing, Conditions conditions, List<LoadCase> cases) {
    var assumptions = new ArrayList<Text>();
    assumptions.add(MethodRemarkText.NF_COMPARISON.of());
    assumptions.add(MethodRemarkText.NF_LEFT_OUT.of());
    assumptions.addAll(Remarks.surroundings(conditions, cases));
    assumptions.add(MethodRemarkText.NF_SHADE_SHARE.of(Figure.of(100 * conditions.shadeShare())));
    if (!simplified && glazing.panes().size() > 2) {
      assumptions.add(MethodRemarkText.NF_MIDDLE_PANE.of());
    }
    if (!glazing.gaps().isEmpty()) {
      assumptions.add(
          simplified && conditions.gapConductance().isEmpty()
              ? MethodRemarkText.NF_GAPS_FROM_U_VALUE.of()
              : Remarks.gapsText(conditions));
    }
    return assumptions;
  }
}
