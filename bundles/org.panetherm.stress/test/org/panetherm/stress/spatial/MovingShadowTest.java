package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.shadow.Cast;
import org.panetherm.stress.shadow.Projection;
import org.panetherm.stress.shadow.Ray;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;

/**
 * The envelope of standing shadows against the full 3D model, on one mesh, under a shadow that
 * moves at every step.
 */
class MovingShadowTest {
  private static final double SIDE = 0.6;

  private static final int LINES = 20;

  @ParameterizedTest
  @CsvSource({"0.2, 1.2", "0.9, 2"})
  void theEnvelopeIsAboveAShadowThatWithdrawsUnderAnOverhang(double frameAbsorptance, double most) {
    double ratio =
        ratio(
            framed(frameAbsorptance),
            new Projection(Projection.Kind.OVERHANG, 0.4, 0.05, OptionalDouble.empty()),
            Facing.W,
            DesignDay.COLD_TRANSITION);
    assertTrue(ratio >= 1 && ratio < most, "envelope / moving = " + ratio);
  }

  @Test
  void aStandingShadowWarnsOfADarkFrameAndItsAdviceCoversAMovingOne() {
    ClimateSeries climate =
        ClimateSource.THERMOBRUCH.day(new Site(49.86, 8.68), Facing.W, DesignDay.COLD_TRANSITION);
    var load = new LoadCase(Optional.of(Facing.W), "cold transition", climate, IndoorAir.DRAFT);
    var overhang = new Projection(Projection.Kind.OVERHANG, 0.4, 0.05, OptionalDouble.empty());
    Conditions standing =
        Conditions.DRAFT.with(
            new Modelling(List.of(Shadow.of(Shadow.Shape.HORIZONTAL)), Accuracy.DRAFT, true));
    double moving = moving(framed(0.9), new Cast(List.of(overhang), SIDE, SIDE), load);
    for (double absorptance : new double[] {0, 0.2, 0.9}) {
      MethodResult result =
          Windows.calculate(FiniteElements.TRANSIENT_3D, framed(absorptance), standing, load);
      double stress = result.cases().get(0).panes().get(0).edgeStress();
      assertEquals(
          absorptance == 0.9,
          result.warningTexts().stream().anyMatch(text -> text.has(MethodRemarkText.DARK_FRAME)));
      assertEquals(absorptance == 0.9, stress < moving, stress + " Pa against " + moving);
    }
  }

  private static Window framed(double absorptance) {
    return new Window(
        Windows.dark(1),
        SIDE,
        SIDE,
        Optional.of(new Frame("Block", absorptance, Windows.BLOCK.pieces())));
  }

  private static double ratio(Window window, Projection projection, Facing facing, DesignDay day) {
    ClimateSeries climate = ClimateSource.THERMOBRUCH.day(new Site(49.86, 8.68), facing, day);
    var load = new LoadCase(Optional.of(facing), day.label(), climate, IndoorAir.DRAFT);
    Conditions conditions =
        Conditions.DRAFT.with(
            new Modelling(List.of(), Accuracy.DRAFT, true, List.of(projection), true));
    double envelope =
        Windows.solve(FiniteElements.TRANSIENT_3D, window, conditions, load)
            .panes()
            .get(0)
            .edgeStress();
    return envelope / moving(window, new Cast(List.of(projection), SIDE, SIDE), load);
  }

  private static double moving(Window window, Cast cast, LoadCase load) {
    Conditions full = Conditions.DRAFT.with(new Modelling(List.of(), Accuracy.DRAFT, false));
    Loading loading = Loading.of(window, full);
    Map<List<Polygon>, SolidModel> models = new HashMap<>();
    Driver drive = loading.drive(load);
    double[] state = null;
    double highest = 0;
    while (drive.next()) {
      Optional<Ray> ray =
          Ray.of(load.climate().beam(drive.step()).orElseThrow(), load.facing().orElseThrow(), 90);
      List<Polygon> outlines =
          ray.map(one -> onLines(cast.under(one).on(SIDE, SIDE))).orElse(List.of());
      SolidModel model =
          models.computeIfAbsent(
              outlines,
              key ->
                  new SolidModel(
                      window.section(),
                      new Shade(SIDE, SIDE, key, List.of(ruling())),
                      full,
                      loading,
                      Resolution.of(Accuracy.DRAFT).halved(),
                      true,
                      () -> {}));
      state = drive.apply(model.heat(), state);
      double[] edge = model.at(0, state, 0, 0).edge();
      highest = Math.max(highest, edge[Peak.highest(edge)]);
    }
    return highest * window.glazing().panes().get(0).stressPerKelvin();
  }

  /** Every band ends on one of these lines, so all its models have the same mesh. */
  private static Shade ruling() {
    return new Shade(SIDE, SIDE, IntStream.range(1, LINES).mapToObj(i -> band(i)).toList());
  }

  private static List<Polygon> onLines(Shade shade) {
    int lines = (int) Math.round(LINES * shade.share(0, 0, SIDE, SIDE));
    return lines == 0 ? List.of() : List.of(band(lines));
  }

  private static Polygon band(int lines) {
    return Polygon.rectangle(0, SIDE - SIDE * lines / LINES, SIDE, SIDE);
  }
}
