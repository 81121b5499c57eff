package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.Timeline;
import org.panetherm.climate.sun.Beam;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.YearMap;
import org.panetherm.stress.frame.Contour;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.messages.ObstacleText;
import org.panetherm.stress.shadow.Obstacle;
import org.panetherm.stress.shadow.Projection;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.shadow.Shadow.Timed;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.load.CastShadow;
import org.panetherm.stress.spatial.load.WindowInputs;
import org.panetherm.stress.spatial.load.WindowLoading;
import org.panetherm.stress.spatial.result.PaneReport;
import org.panetherm.stress.spatial.solve.Peak;
import org.panetherm.stress.spatial.solve.VolumeModel;

/** Shadows that move on a single pane, and the standing ones that stand in for them. */
class MovingShadowTest {
  private static final double SIDE = 0.6;
  private static final StressMethod MOVING = FiniteElements.TRANSIENT_3D;
  private static final Projection OVERHANG =
      new Projection(Projection.Kind.OVERHANG, 0.4, 0.05, OptionalDouble.empty());
  private static final Shadow WITHDRAWING =
      Windows.HORIZONTAL.moving(List.of(new Timed(36000, 0.8), new Timed(41400, 0.2)));
  private static final LoadCase WEST =
      new LoadCase(
          Optional.of(Facing.W),
          "cold transition",
          ClimateSource.THERMOBRUCH.day(new Site(49.86, 8.68), Facing.W, DesignDay.COLD_TRANSITION),
          IndoorAir.DRAFT);

  private static Window framed(double absorptance) {
    return new Window(
        Windows.dark(1),
        SIDE,
        SIDE,
        Optional.of(new Frame("Block", absorptance, Windows.BLOCK.pieces())));
  }

  private static Conditions cast(List<Projection> projections, Obstacle... obstacles) {
    return Conditions.DRAFT.with(
        new Modelling(List.of(), Accuracy.DRAFT, true, projections, true, 0, List.of(obstacles)));
  }

  /** In MPa. */
  private static double stress(
      StressMethod method, Window window, Conditions conditions, LoadCase load) {
    return Windows.stresses(Windows.solve(method, window, conditions, load))[0];
  }

  private static LoadCase peakOf(LoadCase day) {
    ClimateSeries climate = day.climate();
    double[] sun = IntStream.range(0, climate.size()).mapToDouble(climate::irradiance).toArray();
    int step = Peak.highest(sun);
    return day.withClimate(
        ClimateSeries.steady(new ClimateState(sun[step], climate.outdoor(step)))
            .standingFor(() -> List.of(climate)));
  }

  /**
   * The band jumps just after a step, so that both models see the same load within each. The steps
   * are short, because only the sheets divide a step in which the shadow moves.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.9})
  void sheetsMeetTheVolumeUnderABandThatWithdraws(double frameAbsorptance) {
    Window window = framed(frameAbsorptance);
    Shadow band =
        Windows.HORIZONTAL.moving(
            List.of(
                new Timed(100, 0.8),
                new Timed(101, 0.4),
                new Timed(700, 0.4),
                new Timed(701, 0.2)));
    double[] sun = DoubleStream.generate(() -> 800).limit(19).toArray();
    LoadCase load =
        Windows.loadCase(
            new ClimateSeries(Duration.ZERO, Duration.ofSeconds(100), sun, new double[19]));
    Conditions normal = Conditions.DRAFT.with(new Modelling(List.of(band), Accuracy.NORMAL, true));
    double volume = volume(window, band, load);
    assertEquals(volume, stress(MOVING, window, normal, load), Math.max(0.2, 0.02 * volume));
  }

  /** Steps a model for each depth. All follow every depth's border, and so have the same mesh. */
  private static double volume(Window window, Shadow band, LoadCase load) {
    var loading =
        WindowLoading.of(
            window, Conditions.DRAFT.with(new Modelling(List.of(), Accuracy.NORMAL, false)));
    List<Shade> all = band.course().stream().map(at -> band(at.depth())).toList();
    Map<Double, VolumeModel> models = new HashMap<>();
    WindowInputs drive = loading.drive(load);
    double[] state = null;
    double highest = 0;
    while (drive.next()) {
      VolumeModel model =
          models.computeIfAbsent(
              band.depthAt(load.climate().time(drive.step()).toSeconds()),
              depth ->
                  new VolumeModel(
                      window.section(),
                      band(depth).beside(all),
                      loading,
                      Resolution.of(Accuracy.NORMAL).halved(),
                      true,
                      () -> {}));
      state = drive.apply(model.heat(), state);
      double[] edge = model.at(0, state, 0, 0).edge();
      highest = Math.max(highest, edge[Peak.highest(edge)]);
    }
    return highest * window.glazing().panes().get(0).stressPerKelvin() / 1e6;
  }

  private static Shade band(double depth) {
    return new Shade(SIDE, SIDE, List.of(Polygon.rectangle(0, SIDE - depth, SIDE, SIDE)));
  }

  @Test
  void aStandingShadowWarnsOfADarkFrameAndItsAdviceCoversAMovingOne() {
    Conditions both =
        Conditions.DRAFT.with(new Modelling(List.of(), Accuracy.DRAFT, true, List.of(OVERHANG)));
    MethodResult moved = Windows.calculate(MOVING, framed(0.9), both, WEST);
    assertFalse(warnsOfDarkFrame(moved));
    double moving = Windows.stresses(moved.cases().get(0))[0];
    for (double absorptance : new double[] {0, 0.2, 0.9}) {
      MethodResult result = Windows.calculate(MOVING, framed(absorptance), Windows.draft(), WEST);
      double stress = Windows.stresses(result.cases().get(0))[0];
      assertEquals(absorptance == 0.9, warnsOfDarkFrame(result));
      assertEquals(absorptance == 0.9, stress < moving, stress + " MPa against " + moving);
    }
  }

  private static boolean warnsOfDarkFrame(MethodResult result) {
    return result.warningTexts().stream().anyMatch(text -> text.has(MethodRemarkText.DARK_FRAME));
  }

  @Test
  void theWorstStandingShapeIsAboveTheMovingOneInARoundRevealToo() {
    Frame dark = framed(0.9).frame().orElseThrow();
    var round =
        new Window(
            Windows.dark(1),
            SIDE,
            SIDE,
            Optional.empty(),
            List.of(),
            new Contour(Outline.circle(SIDE), List.of(), List.of(dark, dark)));
    var reveal = new Projection(Projection.Kind.REVEAL, 0.15, 0, OptionalDouble.empty());
    Map.of(framed(0.9), OVERHANG, round, reveal)
        .forEach(
            (window, projection) -> {
              Conditions conditions = cast(List.of(projection));
              CaseResult standing =
                  Windows.solve(FiniteElements.STEADY_3D, window, conditions, peakOf(WEST));
              double ratio =
                  Windows.stresses(standing)[0] / stress(MOVING, window, conditions, WEST);
              assertTrue(ratio >= 1 && ratio < 2.5, "standing / moving = " + ratio);
              var spot = standing.panes().get(0).spot().orElseThrow();
              assertTrue(spot.shadowText().has(ObstacleText.FRAME_SHADED));
            });
  }

  @Test
  void aSteadyMethodHoldsATimedBandAtItsWorstDepth() {
    StressMethod steady = FiniteElements.STEADY_3D;
    double held = stress(steady, framed(0.9), Windows.draft(WITHDRAWING), Windows.WINTER);
    double worst =
        DoubleStream.of(0.2, 0.3, 0.4, 0.5)
            .mapToObj(
                depth ->
                    new Shadow(
                        Shadow.Shape.HORIZONTAL, OptionalDouble.of(depth), false, false, List.of()))
            .mapToDouble(one -> stress(steady, framed(0.09), Windows.draft(one), Windows.WINTER))
            .max()
            .orElseThrow();
    assertEquals(worst, held, 0.02 * worst); // the ranking is a coarse model
  }

  /** On the grid's days, half of the light is direct. */
  @Test
  void behindTheHorizonTheGlassKeepsTheDiffuseLight() {
    ClimateSeries day = WEST.climate();
    double[] diffuse = new double[day.size()];
    Arrays.setAll(
        diffuse, step -> day.irradiance(step) * (1 - day.beam(step).orElseThrow().directShare()));
    LoadCase dimmed = WEST.withClimate(day.withIrradiance(diffuse));
    double expected =
        throughout(framed(0.2), cast(List.of(), Obstacle.Horizon.level(0)), dimmed)
            .stress()
            .edgeStress();
    Conditions hidden = cast(List.of(), Obstacle.Horizon.level(80));
    assertEquals(expected / 1e6, stress(MOVING, framed(0.2), hidden, WEST), 0.01);
  }

  /** Every step with the moving model, whatever is cast and however long the case is. */
  private static PaneReport throughout(Window window, Conditions conditions, LoadCase load) {
    var shadow =
        new CastShadow(conditions.modelling(), window.contour().outline(), SIDE, SIDE, 90, 0.1);
    return new WindowRun((FiniteElements) MOVING, window, conditions, Progress.NONE)
        .moving(shadow, List.of(load))
        .get(0)
        .get(0);
  }

  /** Against all 20 days in one run, with clouds and air that change from day to day. */
  @Test
  void screeningAWeatherFileLosesUnderOnePerCent() {
    LoadCase weeks = weeks(20);
    Window window = framed(0.6);
    Conditions conditions = cast(List.of(OVERHANG));
    PaneReport all = throughout(window, conditions, weeks);
    MethodResult result = Windows.calculate(MOVING, window, conditions, weeks);
    CaseResult screened = result.cases().get(0);
    double peak = all.stress().edgeStress();
    assertEquals(peak, screened.panes().get(0).edgeStress(), 0.01 * peak);
    assertEquals(all.stress().time(), screened.panes().get(0).time());
    assertTrue(
        result.assumptionTexts().stream().anyMatch(one -> one.has(ObstacleText.YEAR_SCREENED)));

    YearMap map = screened.years().get(0);
    double highest =
        IntStream.range(0, 20 * 24)
            .mapToDouble(i -> map.stress(i / 24, i % 24))
            .max()
            .orElseThrow();
    assertEquals(screened.panes().get(0).edgeStress(), highest, 1e-6 * peak);
    double hours =
        all.readings().stream()
            .filter(one -> one.measure().equals(Measure.HOURS_ABOVE))
            .findFirst()
            .orElseThrow()
            .value();
    // They are an estimate.
    assertEquals(hours, Windows.value(screened, 0, Measure.HOURS_ABOVE), 0.25 * hours);
  }

  private static LoadCase weeks(int days) {
    var random = new Random(1);
    ClimateSeries day = WEST.climate();
    int steps = 48;
    double[] sun = new double[days * steps];
    double[] air = new double[sun.length];
    List<Beam> beams = new ArrayList<>();
    double[] clear = random.doubles(days, 0.3, 1).toArray();
    Arrays.fill(clear, 10, 12, 1.3); // two close rivals, which both need the fine mesh
    for (int i = 0; i < sun.length; i++) {
      long sinceStart = 1800L * (i % steps) - day.start().toSeconds();
      int step = (int) Math.max(0, Math.min(day.size() - 1, sinceStart / 600));
      double clouds = clear[i / steps] > 1 ? 1 : 0.8 + 0.2 * random.nextDouble();
      sun[i] = day.irradiance(step) * clear[i / steps] * clouds;
      air[i] = day.outdoor(step) + 5 * Math.sin(i / 100.0);
      Beam beam = day.beam(step).orElseThrow();
      beams.add(new Beam(beam.elevation() * (0.7 + 0.6 * i / sun.length), beam.azimuth(), 0.8));
    }
    var dates = new Timeline(LocalDate.of(2023, 3, 20), false, new int[1], new int[1]);
    return new LoadCase(
        Optional.of(Facing.W),
        "weeks",
        new ClimateSeries(Duration.ZERO, Duration.ofMinutes(30), sun, air, Optional.of(dates))
            .withBeams(beams::get),
        IndoorAir.DRAFT,
        OptionalDouble.of(3e6));
  }

  @Test
  void aSoftBorderLowersTheStressAndSheetsStillMeetTheVolume() {
    StressMethod plane = FiniteElements.STEADY_2D;
    StressMethod solid = FiniteElements.STEADY_3D;
    assertTrue(softened(plane, true, 0.2) < 0.95 * softened(plane, true, 0));
    double sheets = softened(solid, true, 0.2);
    assertTrue(sheets < 0.95 * softened(solid, true, 0));
    assertEquals(softened(solid, false, 0.2), sheets, Math.max(0.2, 0.02 * sheets));
  }

  private static double softened(StressMethod method, boolean reduced, double border) {
    var modelling =
        new Modelling(List.of(), Accuracy.NORMAL, reduced, List.of(), false, border, List.of());
    return stress(method, framed(0.2), Conditions.DRAFT.with(modelling), Windows.WINTER);
  }
}
