package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.Figures;
import org.panetherm.glazing.GapConductance;
import org.panetherm.glazing.GapState;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatBalance;
import org.panetherm.glazing.UValue;
import org.panetherm.stress.messages.MethodNameText;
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
    var warnings = new ArrayList<>(window.scopeWarnings());
    warnings.addAll(Remarks.roomSideCoating(window.glazing(), conditions));
    int panes = glazing.panes().size();
    if (panes > (simplified ? 2 : 3)) {
      warnings.add(
          "The report gives "
              + name()
              + " for up to "
              + (simplified ? "two" : "three")
              + " panes. Its use for "
              + panes
              + " is an extension of ours.");
    }
    return new MethodResult(this, results, assumptions(glazing, conditions, cases), warnings);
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

  private List<String> assumptions(Glazing glazing, Conditions conditions, List<LoadCase> cases) {
    var assumptions = new ArrayList<String>();
    assumptions.add(
        "NF DTU 39 P3 is followed only as far as the Thermobruch report (2.2) gives it. This is a"
            + " comparison, not a check to that standard.");
    assumptions.add(
        "Left out of NF DTU 39 P3: its climate maps, seasonal surface coefficients and room"
            + " temperatures, the factor k_t (taken as 1), its allowable stresses, its frame"
            + " response curves, blinds and special cases.");
    assumptions.addAll(Remarks.surroundings(conditions, cases));
    assumptions.add(
        "Under NF DTU 39 P3 the shadow gets "
            + Figures.text(100 * conditions.shadeShare())
            + " % of the sun and at least 75 W/m², but never more than the sunlit zone.");
    if (!simplified && glazing.panes().size() > 2) {
      assumptions.add(
          "The report does not spell out the steady edge temperature of a middle pane. It is taken as the mean of the two spacers beside it.");
    }
    if (!glazing.gaps().isEmpty()) {
      assumptions.add(
          simplified && conditions.gapConductance().isEmpty()
              ? "The simplified route takes the gaps from the declared U value, without the summer"
                  + " and winter factors of NF DTU 39 P3."
              : Remarks.gaps(conditions));
    }
    return assumptions;
  }
}
