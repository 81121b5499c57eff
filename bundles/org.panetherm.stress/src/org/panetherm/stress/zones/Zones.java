package org.panetherm.stress.zones;

import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.GapConductance;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.messages.StressErrorText;

/** The temperatures that the 1D method sets against each other. It belongs to one thread. */
interface Zones {
  /** Steps come in order, from 0. */
  void moveTo(LoadCase loadCase, int step);

  /** At a share of the way from the step before, where 1 is the present step. */
  ZoneTemperatures of(int pane, double share);

  /** Of a gap, in W/(m²·K). */
  double conductance(int gap, boolean shaded);

  /** At the edge, heat crosses each gap through the spacer: eqs. (16-4) to (16-8). */
  static List<GapConductance> spacers(Glazing glazing) {
    return IntStream.range(0, glazing.gaps().size())
        .mapToObj(
            gap ->
                GapConductance.fixed(
                    glazing
                            .spacer(gap)
                            .orElseThrow(
                                () -> new CalculationException(StressErrorText.SPACER_MISSING.of()))
                            .conductivity()
                        / glazing.gaps().get(gap).width()))
        .toList();
  }
}
