package org.panetherm.stress.zones;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Window;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.near.Column;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.stress.near.Spacing;

/**
 * The zones of units on a rack. Their bare edges are as warm as the air. Each pane is taken from
 * the unit in which it fares worst.
 */
final class RackZones implements Zones {
  private final int units;
  private final int panes;
  private final Column sunlit;
  private final Column shaded;
  private double earlierAir;
  private double air;

  RackZones(Window window, Conditions conditions, Neighbour.Rack rack) {
    if (window.neighbours().size() > 1) {
      throw new CalculationException(StressErrorText.RACK_NOT_ALONE.of());
    }
    units = rack.units();
    panes = window.glazing().panes().size();
    double pitch = rack.spacing().distance() + window.glazing().thickness();
    List<Neighbour> behind =
        IntStream.range(0, units - 1)
            .<Neighbour>mapToObj(
                i ->
                    new Neighbour.Leaf(
                        "unit",
                        Optional.empty(),
                        Neighbour.Side.INSIDE,
                        new Spacing(
                            rack.spacing().distance() + i * pitch, rack.spacing().opening()),
                        window.glazing()))
            .toList();
    sunlit = Column.centre(window, conditions, behind, 1);
    shaded = Column.centre(window, conditions, behind, conditions.shadeShare());
  }

  @Override
  public void moveTo(LoadCase loadCase, int step) {
    earlierAir = air;
    air = loadCase.climate().air(step);
    if (!(loadCase.indoorAir() instanceof IndoorAir.Outdoor)) {
      throw new CalculationException(StressErrorText.RACK_NEEDS_BUILDING_STAGE.of());
    }
    sunlit.moveTo(loadCase, step, loadCase.climate().startsAnew(step));
    shaded.moveTo(loadCase, step, loadCase.climate().startsAnew(step));
  }

  @Override
  public ZoneTemperatures of(int pane, double share) {
    double edge = air + (1 - share) * (earlierAir - air);
    return IntStream.range(0, units)
        .map(unit -> unit * panes + pane)
        .mapToObj(
            node ->
                new ZoneTemperatures(
                    edge, sunlit.temperature(node, share), shaded.temperature(node, share)))
        .max(Comparator.comparingDouble(ZoneTemperatures::draftDifference))
        .orElseThrow();
  }

  /** In the foremost unit. */
  @Override
  public double conductance(int gap, boolean inShade) {
    return (inShade ? shaded : sunlit).coefficient(gap + 1);
  }
}
