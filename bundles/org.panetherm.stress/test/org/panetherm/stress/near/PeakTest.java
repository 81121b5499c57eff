package org.panetherm.stress.near;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.glazing.GapConductance;
import org.panetherm.glazing.GasModel;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Window;

/**
 * The peak of transient 1D lies within 0.3 % of the converged one. For bare glass that comes from
 * explicit steps of a quarter of a second, written out here. With things near the glass it comes
 * from the same climate in steps of ten seconds.
 */
class PeakTest {
  private static final double SHARE = 0.003;
  private static final Glazing UNIT = Fixtures.TRIPLE;

  /** A room that warms and cools by several K within a step. */
  private static final IndoorAir ROOM = (climate, step) -> 18 + climate.irradiance(step) / 200;

  @ParameterizedTest
  @EnumSource(DesignDay.class)
  void onADesignDay(DesignDay day) {
    assertMeetsExplicitSteps(DesignGrid.standard().day(new Site(49.86, 8.68), Facing.E, day));
  }

  @Property(seed = "13", tries = 20)
  void underBrokenCloud(@ForAll long seed) {
    assertMeetsExplicitSteps(cloud(seed));
  }

  @Property(seed = "13", tries = 100)
  void withThingsNearTheGlass(@ForAll long seed) {
    Arrangement near = Arrangement.random(seed);
    assertMeetsShortSteps(near.window(near.neighbours), cloud(seed), ROOM);
  }

  @Property(seed = "13", tries = 20)
  void onARack(@ForAll long seed) {
    Arrangement row = Arrangement.row(seed);
    var rack = new Neighbour.Rack(3, ((Neighbour.Leaf) row.neighbours.get(0)).spacing());
    assertMeetsShortSteps(row.window(List.of(rack)), cloud(seed), IndoorAir.BUILDING_STAGE);
  }

  /** Eight steps of a minute, ten minutes or an hour, each with a sun of its own. */
  private static ClimateSeries cloud(long seed) {
    var random = new Random(seed);
    double[] sun = random.doubles(9, 0, 1100).toArray();
    sun[0] = 0;
    return new ClimateSeries(
        Duration.ZERO,
        Duration.ofMinutes(List.of(1, 10, 10, 60).get(random.nextInt(4))),
        sun,
        random.doubles(9, 4, 6).toArray());
  }

  private static void assertMeetsShortSteps(Window window, ClimateSeries climate, IndoorAir air) {
    int parts = (int) climate.step().toSeconds() / 10;
    var fine =
        new ClimateSeries(
            Duration.ZERO,
            Duration.ofSeconds(10),
            divided(climate::irradiance, climate, parts),
            divided(climate::outdoor, climate, parts));
    assertPeaks(peaks(window, fine, air), peaks(window, climate, air));
  }

  private static void assertMeetsExplicitSteps(ClimateSeries climate) {
    int parts = 4 * (int) climate.step().toSeconds();
    double[] sun = divided(climate::irradiance, climate, parts);
    double[] outdoor = divided(climate::outdoor, climate, parts);
    double[] indoor = divided(step -> ROOM.temperature(climate, step), climate, parts);
    List<GapConductance> gaps =
        List.of(
            GapConductance.vertical(UNIT, 0, GasModel.HELD_AT_10_C),
            GapConductance.vertical(UNIT, 1, GasModel.HELD_AT_10_C));
    double[] sunlit = new double[3];
    double[] shaded = new double[3];
    for (int minute = 0; minute < 2000; minute++) {
      warm(sunlit, gaps, 60, sun[0], outdoor[0], indoor[0]);
      warm(shaded, gaps, 60, sun[0] / 10, outdoor[0], indoor[0]);
    }
    // The edge is a row of resistances: the surfaces, and two spacers of 16 mm.
    double spacer = 0.016 / 0.28;
    double whole = 1 / 10.5 + 2 * spacer + 1 / 7.7;
    double[] peaks = new double[3];
    for (int at = 0; at < sun.length; at++) {
      for (int i = 0; i < 3; i++) {
        double edge = outdoor[at] + (indoor[at] - outdoor[at]) * (1 / 10.5 + i * spacer) / whole;
        peaks[i] = Math.max(peaks[i], Math.max(Math.abs(sunlit[i] - edge), sunlit[i] - shaded[i]));
      }
      warm(sunlit, gaps, 0.25, sun[at], outdoor[at], indoor[at]);
      warm(shaded, gaps, 0.25, sun[at] / 10, outdoor[at], indoor[at]);
    }
    assertPeaks(peaks, peaks(new Window(UNIT, 1, 2), climate, ROOM));
  }

  /** One step of forward Euler for three panes of 7200 J/(m² K). */
  private static void warm(
      double[] panes,
      List<GapConductance> gaps,
      double seconds,
      double sun,
      double outdoor,
      double indoor) {
    double in = 10.5 * (outdoor - panes[0]);
    for (int i = 0; i < 3; i++) {
      double out =
          i == 2
              ? 7.7 * (panes[2] - indoor)
              : gaps.get(i).between(panes[i], panes[i + 1]) * (panes[i] - panes[i + 1]);
      panes[i] +=
          seconds * (UNIT.panes().get(i).absorptance().getAsDouble() * sun + in - out) / 7200;
      in = out;
    }
  }

  private static double[] divided(IntToDoubleFunction ofStep, ClimateSeries climate, int parts) {
    return IntStream.rangeClosed(0, (climate.size() - 1) * parts)
        .mapToDouble(
            at -> {
              double from = ofStep.applyAsDouble(at / parts);
              return at % parts == 0
                  ? from
                  : from + (ofStep.applyAsDouble(at / parts + 1) - from) * (at % parts) / parts;
            })
        .toArray();
  }

  private static double[] peaks(Window window, ClimateSeries climate, IndoorAir air) {
    var load = new LoadCase(Optional.empty(), "test", climate, air);
    return OneDimensional.TRANSIENT
        .calculate(window, Conditions.DRAFT, List.of(load), Progress.NONE)
        .cases()
        .get(0)
        .panes()
        .stream()
        .mapToDouble(PaneStress::temperatureDifference)
        .toArray();
  }

  private static void assertPeaks(double[] converged, double[] found) {
    for (int pane = 0; pane < converged.length; pane++) {
      assertEquals(converged[pane], found[pane], SHARE * converged[pane]);
    }
  }
}
