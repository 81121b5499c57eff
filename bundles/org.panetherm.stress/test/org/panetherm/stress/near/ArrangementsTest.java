package org.panetherm.stress.near;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.optics.OpticalStack;
import org.panetherm.glazing.optics.Weighting;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.near.Neighbour.Side;

/**
 * Random arrangements of all kinds. Expected values are the conservation of energy and the steady
 * state.
 */
class ArrangementsTest {
  private static final Conditions DRAFT = Conditions.DRAFT;

  /** In W/m², against some 1000 that come in. */
  private static final double IMBALANCE = 0.1;

  @Property(seed = "7", tries = 3000)
  void heatInEqualsHeatOut(@ForAll long seed) {
    Arrangement near = Arrangement.random(seed);
    assertBalanced(near, near.load(IndoorAir.DRAFT));
  }

  /** A rack is a row of leaves in outdoor air, and reports the hottest of its units. */
  @Property(seed = "7", tries = 300)
  void heatInEqualsHeatOutOnARack(@ForAll long seed) {
    Arrangement row = Arrangement.row(seed);
    LoadCase site = row.load(IndoorAir.BUILDING_STAGE);
    Column column = assertBalanced(row, site);
    int units = row.neighbours.size() + 1;
    int panes = row.glazing.panes().size();
    var rack = new Neighbour.Rack(units, ((Neighbour.Leaf) row.neighbours.get(0)).spacing());
    CaseResult result =
        OneDimensional.STEADY
            .calculate(row.window(List.of(rack)), DRAFT, List.of(site), Progress.NONE)
            .cases()
            .get(0);
    assertEquals(
        IntStream.range(0, units)
            .mapToDouble(unit -> column.temperature(unit * panes))
            .max()
            .orElseThrow(),
        result.value(Part.pane(0), Measure.ZONE2_TEMPERATURE).orElseThrow(),
        0.01);
  }

  @Property(seed = "7", tries = 300)
  void aTransientRunEndsInTheSteadyState(@ForAll long seed) {
    Arrangement near = seed % 5 == 0 ? Arrangement.row(seed) : Arrangement.random(seed);
    Column steady = near.column();
    steady.moveTo(near.load(IndoorAir.DRAFT), 0, true);
    Assume.that(!mayHaveTwoStates(near, steady));
    // Ten days, because a row of insulating units warms up slowly.
    Column run = run(near, Duration.ofMinutes(30), 480);
    for (int node = -near.before; node < near.nodes() - near.before; node++) {
      assertEquals(steady.temperature(node), run.temperature(node), 0.02);
    }
  }

  /**
   * After an hour, within the sum of a few substeps that may each err by 0.005 K. The gaps are
   * closed, since a sheet in a draught can have two states; {@link PeakTest} has open ones.
   */
  @Property(seed = "7", tries = 300)
  void theLengthOfAStepDoesNotMatter(@ForAll long seed) {
    Arrangement near = seed % 5 == 0 ? Arrangement.row(seed) : Arrangement.random(seed);
    Assume.that(near.gaps.values().stream().allMatch(gap -> gap.inlet() == 0));
    Column fine = run(near, Duration.ofSeconds(10), 360);
    assertEquals(0, distance(near, fine, run(near, Duration.ofSeconds(600), 6)), 0.05);
  }

  @Test
  void noAirReachesAVentilatedGapBehindAClosedSkin() {
    Arrangement near = Arrangement.row(1);
    List<Neighbour> boxed =
        List.of(
            new Neighbour.Sheet(
                "blind",
                Optional.empty(),
                Side.INSIDE,
                new Spacing(0.05, 0.02),
                near.glazing.panes().get(0).optics().orElseThrow(),
                0.9,
                0),
            new Neighbour.Leaf(
                "skin", Optional.empty(), Side.INSIDE, new Spacing(0.2, 0), near.glazing));
    assertThrows(
        CalculationException.class, () -> Column.centre(near.window(boxed), DRAFT, boxed, 1));
  }

  /** Convection in an open gap dips where its faces are equally warm, which can hold a sheet. */
  private static boolean mayHaveTwoStates(Arrangement near, Column steady) {
    return near.neighbours.stream().anyMatch(Neighbour.Sheet.class::isInstance)
        && near.gaps.keySet().stream()
            .filter(outer -> near.gaps.get(outer).inlet() > 0)
            .anyMatch(
                outer -> Math.abs(steady.temperature(outer) - steady.temperature(outer + 1)) < 2);
  }

  private static double distance(Arrangement near, Column one, Column other) {
    return IntStream.range(-near.before, near.nodes() - near.before)
        .mapToDouble(node -> Math.abs(one.temperature(node) - other.temperature(node)))
        .max()
        .orElseThrow();
  }

  /** From the dark into constant sun. */
  private static Column run(Arrangement near, Duration step, int steps) {
    double[] sun = new double[steps + 1];
    double[] air = new double[steps + 1];
    Arrays.fill(sun, 1, sun.length, near.sun);
    Arrays.fill(air, near.air);
    var load =
        new LoadCase(
            Optional.empty(),
            "test",
            new ClimateSeries(Duration.ZERO, step, sun, air),
            IndoorAir.DRAFT);
    Column column = near.column();
    for (int i = 0; i <= steps; i++) {
      column.moveTo(load, i, i == 0);
    }
    return column;
  }

  /**
   * The sun comes from what the whole stack neither passes nor reflects, the air's heat from each
   * gap's own flow.
   */
  private static Column assertBalanced(Arrangement near, LoadCase load) {
    Column column = near.column();
    column.moveTo(load, 0, true);
    double room = near.stream.orElse(load.indoor(0));
    var stack = new OpticalStack(near.optics).solve(Weighting.SOLAR);
    double out =
        DRAFT.outsideCoefficient() * (column.temperature(-near.before) - near.air)
            + (column.temperature(near.nodes() - near.before - 1) - room)
                / (1 / near.inside + near.resistance);
    for (var gap : near.gaps.entrySet()) {
      int outer = gap.getKey();
      out +=
          gap.getValue()
              .flow(
                  column.temperature(outer),
                  column.temperature(outer + 1),
                  outer < 0 ? near.air : room)
              .carried();
    }
    assertEquals(
        near.sun * (1 - stack.transmittance() - stack.reflectance()) + near.flux, out, IMBALANCE);
    return column;
  }
}
