package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Contour;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.ShapeText;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.load.WindowLoading;
import org.panetherm.stress.spatial.solve.PaneHistory;
import org.panetherm.stress.spatial.solve.WindowModel;

/**
 * Sheets and rim against the volume model, which shares neither mesh nor plate, and against
 * themselves.
 */
class SheetsTest {
  private static final Shadow NONE = Shadow.of(Shadow.Shape.NONE);

  private static final LoadCase COLD_DAY =
      Windows.loadCase(
          ClimateSource.THERMOBRUCH.day(new Site(49.86, 8.68), Facing.S, DesignDay.COLD));

  private static Conditions normal(Shadow shadow) {
    return Conditions.DRAFT.with(new Modelling(List.of(shadow), Accuracy.NORMAL, true));
  }

  private static CaseResult solve(Window window, Shadow shadow, LoadCase load) {
    return Windows.solve(
        load.climate().size() > 1 ? FiniteElements.TRANSIENT_3D : FiniteElements.STEADY_3D,
        window,
        normal(shadow),
        load);
  }

  private static void assertAgrees(double[] expected, CaseResult result) {
    double[] stresses = Windows.stresses(result);
    for (int pane = 0; pane < stresses.length; pane++) {
      assertEquals(
          expected[pane], stresses[pane], Math.max(0.2, 0.02 * expected[pane]), "pane " + pane);
    }
  }

  private static void assertMeetsVolume(Window window, Shadow shadow, LoadCase load) {
    var method =
        (FiniteElements)
            (load.climate().size() > 1 ? FiniteElements.TRANSIENT_3D : FiniteElements.STEADY_3D);
    WindowModel volume =
        new WindowRun(method, window, normal(shadow), Progress.NONE).reportedModel(shadow);
    List<PaneHistory> panes =
        PaneHistory.run(
            volume,
            window.glazing(),
            WindowLoading.of(window, normal(shadow)).drive(load),
            () -> {});
    assertAgrees(
        panes.stream().mapToDouble(pane -> 0.63 * pane.edge().value()).toArray(),
        solve(window, shadow, load));
  }

  @Test
  void meetsTheVolumeThroughADay() {
    assertMeetsVolume(Windows.TRIPLE, Windows.HORIZONTAL, COLD_DAY);
  }

  @Test
  void meetsTheVolumeForSixPanes() {
    assertMeetsVolume(Windows.window(Windows.panes(6), 0.8, 1), Windows.HORIZONTAL, Windows.WINTER);
  }

  @Test
  void meetsTheVolumeInAMetalFrameUnderASlantedShadow() {
    var window = new Window(Windows.dark(2), 1.2, 1, Optional.of(Windows.block(20, 2700, 900)));
    assertMeetsVolume(window, Shadow.of(Shadow.Shape.DOUBLE_DIAGONAL), Windows.WINTER);
  }

  @Test
  void meetsTheVolumeWithAHeaterOnAPartOfTheGlass() {
    var low = new Shadow(Shadow.Shape.HORIZONTAL, OptionalDouble.of(0.3), false, true, List.of());
    var window =
        new Window(
            Windows.dark(2),
            0.8,
            1,
            Optional.of(Windows.BLOCK),
            List.of(new Neighbour.Heater("heater", Optional.of(low), 200)));
    assertMeetsVolume(window, Windows.HORIZONTAL, Windows.WINTER);
  }

  /** The outline, moved so that its bounding box starts at the origin. */
  private static Window shaped(
      Glazing glazing, List<Point> corners, List<Hole> holes, List<Frame> frames) {
    var xs = corners.stream().mapToDouble(Point::x).summaryStatistics();
    var ys = corners.stream().mapToDouble(Point::y).summaryStatistics();
    UnaryOperator<Point> moved = at -> new Point(at.x() - xs.getMin(), at.y() - ys.getMin());
    var contour =
        new Contour(
            Outline.polygon(corners.stream().map(moved).toList()),
            holes.stream()
                .map(hole -> new Hole(moved.apply(hole.centre()), hole.diameter()))
                .toList(),
            frames);
    return new Window(
        glazing,
        xs.getMax() - xs.getMin(),
        ys.getMax() - ys.getMin(),
        Optional.of(Windows.BLOCK),
        List.of(),
        contour);
  }

  /** A gable whose tip is in the shade, under a map of the plane. */
  private static PaneStress gable(UnaryOperator<Point> map, boolean mirrored) {
    List<Point> corners =
        new ArrayList<>(Polygon.of(0, 0, 2, 0, 0, 1.5).corners().stream().map(map).toList());
    if (mirrored) {
      Collections.reverse(corners);
    }
    Window window = shaped(Windows.dark(1), corners, List.of(), List.of());
    Point start = window.contour().outline().side(0).from();
    double[] shadow =
        Polygon.of(-1, 1, 3, 1, 3, 3, -1, 3).corners().stream()
            .map(map)
            .flatMapToDouble(
                at ->
                    DoubleStream.of(
                        at.x() + start.x() - corners.get(0).x(),
                        at.y() + start.y() - corners.get(0).y()))
            .toArray();
    return solve(window, Windows.polygon(shadow), Windows.WINTER).panes().get(0);
  }

  @Test
  void aTurnedOrMirroredWindowHasTheSameStressWithinItsMeshError() {
    PaneStress upright = gable(at -> at, false);
    for (PaneStress other :
        List.of(
            gable(at -> new Point(-at.x(), at.y()), true),
            gable(
                at -> new Point(0.8 * at.x() - 0.6 * at.y(), 0.6 * at.x() + 0.8 * at.y()),
                false))) {
      double error =
          upright.spot().orElseThrow().meshError() + other.spot().orElseThrow().meshError();
      assertEquals(1, other.edgeStress() / upright.edgeStress(), error);
      assertTrue(error < 0.03);
    }
  }

  @Test
  void aBandThatDoesNotMoveIsTheStandingOne() {
    Window window = Windows.window(Windows.dark(2), 0.6, 0.8);
    Shadow held =
        Windows.HORIZONTAL.moving(List.of(new Shadow.Timed(0, 0.2), new Shadow.Timed(3600, 0.2)));
    assertAgrees(
        Windows.stresses(solve(window, Windows.HORIZONTAL, COLD_DAY)),
        solve(window, held, COLD_DAY));
  }

  @Test
  void theTimeStepCostsUnderHalfAPerCent() {
    // Against the same day in steps of a quarter of the length, under a standing and a moving band.
    Window window = Windows.window(Windows.dark(2), 0.5, 0.6);
    ClimateSeries day = COLD_DAY.climate();
    LoadCase finer = Windows.loadCase(Windows.inQuarters(day));
    for (Shadow shadow :
        List.of(
            Windows.HORIZONTAL,
            Windows.HORIZONTAL.moving(
                List.of(new Shadow.Timed(36000, 0.8), new Shadow.Timed(41400, 0.2))))) {
      Function<LoadCase, double[]> stresses =
          load ->
              Windows.stresses(
                  Windows.solve(FiniteElements.TRANSIENT_3D, window, Windows.draft(shadow), load));
      double[] converged = stresses.apply(finer);
      assertArrayEquals(
          converged,
          stresses.apply(COLD_DAY),
          0.005 * Arrays.stream(converged).min().orElseThrow());
    }
  }

  @Test
  void eachSideHasTheStressOfItsOwnFrame() {
    // Far from the ends of a long pane, the edge stress is its mean temperature less that of the
    // edge.
    // A free edge is about as warm as the middle, so the framed side keeps the stress that it has
    // when
    // both are framed, but for the mean and the bending: a few per cent on a pane 2 m wide.
    List<Point> corners = Polygon.rectangle(0, 0, 2, 6).corners();
    Frame free = Frame.FREE_EDGE;
    CaseResult framed =
        solve(shaped(Windows.dark(1), corners, List.of(), List.of()), NONE, Windows.WINTER);
    CaseResult mixed =
        solve(
            shaped(Windows.dark(1), corners, List.of(), List.of(free, Windows.BLOCK, free, free)),
            NONE,
            Windows.WINTER);
    assertEquals(1, Windows.stresses(mixed)[0] / Windows.stresses(framed)[0], 0.05);
    assertEquals(2, mixed.panes().get(0).spot().orElseThrow().place().x(), 1e-9);
  }

  @Test
  void anInnerCornerDoesNotConverge() {
    Window window =
        shaped(
            Windows.dark(1),
            Polygon.of(0, 0, 1, 0, 1, 0.6, 0.5, 0.6, 0.5, 1, 0, 1).corners(),
            List.of(),
            List.of());
    MethodResult result =
        Windows.calculate(FiniteElements.STEADY_3D, window, normal(NONE), Windows.WINTER);
    assertTrue(Fixtures.mentions(result.warningTexts(), ShapeText.INNER_CORNER, 500, 600));
  }

  @Test
  void boxesRefuseAnyOtherShape() {
    Window gable =
        shaped(Windows.dark(1), Polygon.of(0, 0, 2, 0, 0, 1.5).corners(), List.of(), List.of());
    Conditions full = Conditions.DRAFT.with(new Modelling(List.of(), Accuracy.DRAFT, false));
    assertTrue(
        assertThrows(
                CalculationException.class,
                () -> Windows.solve(FiniteElements.STEADY_2D, gable, normal(NONE), Windows.WINTER))
            .text()
            .has(ShapeText.METHOD_NEEDS_PLAIN_RECTANGLE));
    assertTrue(
        assertThrows(
                CalculationException.class,
                () -> Windows.solve(FiniteElements.STEADY_3D, gable, full, Windows.WINTER))
            .text()
            .has(ShapeText.VOLUME_NEEDS_PLAIN_RECTANGLE));
  }

  /**
   * Star-shaped, often with sharp points and slender parts, and every second one with a hole near
   * the edge.
   */
  private static Window random(int seed) {
    var random = new Random(seed * 7919L);
    int count = 3 + random.nextInt(6);
    double squeeze = random.nextInt(4) == 0 ? 0.1 + 0.3 * random.nextDouble() : 1;
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * (i + 0.45 * random.nextDouble()) / count;
      double radius = 0.05 + 0.7 * random.nextDouble();
      corners.add(new Point(radius * Math.cos(angle), squeeze * radius * Math.sin(angle)));
    }
    Point from = corners.get(0);
    Point to = corners.get(1);
    double inward = (0.025 + 0.04 * random.nextDouble()) / from.distance(to);
    Point middle = from.towards(to, 0.5);
    var hole =
        new Hole(
            new Point(
                middle.x() - inward * (to.y() - from.y()),
                middle.y() + inward * (to.x() - from.x())),
            0.006 + 0.02 * random.nextDouble());
    return shaped(Windows.dark(1), corners, seed % 2 == 0 ? List.of(hole) : List.of(), List.of());
  }

  @Test
  void everyOutlineCalculatesOrIsRefusedInWords() {
    long calculated =
        IntStream.range(0, 500)
            .parallel()
            .filter(
                seed -> {
                  try {
                    double stress =
                        Windows.stresses(
                            Windows.solve(
                                FiniteElements.STEADY_3D,
                                random(seed),
                                Windows.draft(),
                                Windows.WINTER))[0];
                    assertTrue(
                        stress > 0 && Double.isFinite(stress), "seed " + seed + ": " + stress);
                    return true;
                  } catch (CalculationException refusal) {
                    assertTrue(
                        refusal.text().has(ShapeText.OUTLINE_TOO_NARROW)
                            || refusal.text().has(ShapeText.HOLE_IN_RIM),
                        "seed " + seed + ": " + refusal);
                    return false;
                  }
                })
            .count();

    assertTrue(calculated > 350, calculated + " calculated");
  }
}
