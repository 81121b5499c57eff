package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.NfDtu39;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.frame.Frame.Corner;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.stress.shadow.Projection;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.shadow.Shadow.Shape;

/**
 * A millimetre moves a stress but little. Random pairs of lengths would hardly ever straddle a
 * step. So each property takes a stretch around a round length, where thresholds lie, and halves it
 * towards the larger change until one millimetre is left.
 */
class MillimetreTest {
  /**
   * Heat spreads over some 25 mm in a pane, the root of λ d / h, which keeps the true change near 1
   * % at most. The mesh changes with the length too, and 2 % is the mesh error that passes without
   * a warning. A default band that is halved only below some height makes a step of 23 %.
   */
  private static final double MOST_CHANGE = 0.02;

  private static final long SEED = 1;
  private static final Glazing GLASS = Windows.dark(1);
  private static final LoadCase DAY =
      new LoadCase(
          Optional.of(Facing.S),
          "cold",
          ClimateSource.THERMOBRUCH.day(new Site(49.86, 8.68), Facing.S, DesignDay.COLD),
          IndoorAir.DRAFT);

  static Stream<StressMethod> methods() {
    return Stream.concat(
        Stream.of(
            OneDimensional.STEADY, OneDimensional.TRANSIENT, NfDtu39.STEADY, NfDtu39.SIMPLIFIED),
        meshed());
  }

  static Stream<StressMethod> meshed() {
    return Stream.of(
        FiniteElements.STEADY_2D,
        FiniteElements.TRANSIENT_2D,
        FiniteElements.STEADY_3D,
        FiniteElements.TRANSIENT_3D);
  }

  static Stream<StressMethod> heedingExtents() {
    return Stream.of(OneDimensional.STEADY, OneDimensional.TRANSIENT, FiniteElements.STEADY_3D);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void inTheHeightOfASlenderWindow(StressMethod method) {
    int width = pick(random(method), 3000, 6000, 1000);
    // The draft's band leaves 200 mm in the sun at this height.
    assertSmooth(
        method,
        width / 10 + 200,
        height -> stress(method, Windows.window(GLASS, width / 1000.0, height)));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void inTheWidthOfAWindow(StressMethod method) {
    Random random = random(method);
    double height = pick(random, 500, 1200, 100) / 1000.0;
    Shadow shadow =
        Shadow.of(List.of(Shape.HORIZONTAL, Shape.VERTICAL, Shape.T).get(random.nextInt(3)));
    assertSmooth(
        method,
        pick(random, 400, 1200, 100),
        width -> stress(method, Windows.window(GLASS, width, height), shadow));
  }

  @ParameterizedTest
  @MethodSource("meshed")
  void inTheDepthOfAShadow(StressMethod method) {
    assertSmooth(
        method,
        pick(random(method), 50, 500, 50),
        depth ->
            stress(
                method,
                Windows.window(GLASS, 0.6, 0.6),
                new Shadow(Shape.HORIZONTAL, OptionalDouble.of(depth), false, false, List.of())));
  }

  @ParameterizedTest
  @MethodSource("meshed")
  void inCornersThatLeaveTheGlassEdge(StressMethod method) {
    double low = pick(random(method), 200, 500, 50) / 1000.0;
    assertSmooth(
        method,
        0,
        gap ->
            stress(
                method,
                Windows.window(GLASS, 0.6, 0.6),
                Windows.polygon(gap, low, 0.6 - gap, low, 0.6 - gap, 0.6 - gap, gap, 0.6 - gap)));
  }

  @ParameterizedTest
  @MethodSource("meshed")
  void inACornerThatSlantsABorder(StressMethod method) {
    int low = pick(random(method), 200, 500, 50);
    assertSmooth(
        method,
        low,
        corner ->
            stress(
                method,
                Windows.window(GLASS, 0.6, 0.6),
                Windows.polygon(0, low / 1000.0, 0.6, corner, 0.6, 0.6, 0, 0.6)));
  }

  @ParameterizedTest
  @MethodSource("heedingExtents")
  void inAnExtentUpToTheWholeGlass(StressMethod method) {
    double flux = pick(random(method), 100, 400, 50);
    assertSmooth(
        method,
        600,
        top ->
            stress(
                method,
                new Window(
                    GLASS,
                    0.6,
                    0.6,
                    Optional.of(Windows.BLOCK),
                    List.of(
                        new Neighbour.Heater(
                            "heater",
                            Optional.of(Windows.polygon(0, 0, 0.6, 0, 0.6, top, 0, top)),
                            flux)))));
  }

  @ParameterizedTest
  @MethodSource("meshed")
  void inTheOutlineOfAFrame(StressMethod method) {
    // The outer corner of either bead, so that its face slants to both sides.
    int moved = random(method).nextBoolean() ? 1 : 6;
    assertSmooth(
        method,
        15,
        u -> {
          Frame.Piece block = Windows.BLOCK.pieces().get(0);
          List<Corner> outline = new ArrayList<>(block.outline());
          outline.set(
              moved, new Corner(u, outline.get(moved).z(), outline.get(moved).fromInnerFace()));
          var frame = new Frame("Block", 0.2, List.of(new Frame.Piece(block.substance(), outline)));
          return stress(method, new Window(GLASS, 0.6, 0.6, Optional.of(frame)));
        });
  }

  @ParameterizedTest
  @MethodSource("meshed")
  void inTheMarginOfAModule(StressMethod method) {
    assertSmooth(
        method,
        pick(random(method), 20, 50, 10),
        margin ->
            stress(
                method, Modules.module(0.4, 0.4, new Absorber.ThinFilm(margin, margin, 0, false))));
  }

  @ParameterizedTest
  @MethodSource("meshed")
  void inTheWidthOfAModuleAndSoInTheGapBetweenItsCells(StressMethod method) {
    double margin = pick(random(method), 20, 50, 10) / 1000.0;
    var cells = new Absorber.Cells(2, 1, 0.15, 0.15, margin, margin, 0.00018, Modules.SILICON);
    assertSmooth(
        method,
        300 + (int) Math.round(2000 * margin) + reach(method),
        width -> stress(method, Modules.module(width, 0.25, cells)));
  }

  /** In 3D only: in 2D the choice of the shapes makes steps, of which the result warns. */
  @ParameterizedTest
  @EnumSource(names = {"REVEAL", "OVERHANG"})
  void inTheDepthOfWhatCastsAShadow(Projection.Kind kind) {
    StressMethod method = FiniteElements.TRANSIENT_3D;
    assertSmooth(
        method,
        pick(random(method), 100, 900, 50),
        depth -> {
          var projection = new Projection(kind, depth, 0.05, OptionalDouble.empty());
          var modelling = new Modelling(List.of(), Accuracy.DRAFT, true, List.of(projection));
          return Windows.stresses(
              Windows.solve(
                  method, Windows.window(GLASS, 0.6, 0.6), Conditions.DRAFT.with(modelling), DAY));
        });
  }

  /** Around a length in mm, for the stresses of the panes as a function of that length in m. */
  private static void assertSmooth(
      StressMethod method, int around, DoubleFunction<double[]> stress) {
    int low = around - reach(method);
    int high = around + reach(method);
    double[] atLow = stress.apply(low / 1000.0);
    double[] atHigh = stress.apply(high / 1000.0);
    while (high - low > 1) {
      int middle = (low + high) / 2;
      double[] atMiddle = stress.apply(middle / 1000.0);
      if (change(atLow, atMiddle) > change(atMiddle, atHigh)) {
        high = middle;
        atHigh = atMiddle;
      } else {
        low = middle;
        atLow = atMiddle;
      }
    }
    double change = change(atLow, atHigh);
    assertTrue(
        change < MOST_CHANGE, method.name() + " changes by " + change + " after " + low + " mm");
  }

  /** In mm to either side; less where each run is slow. */
  private static int reach(StressMethod method) {
    return method.dimension() == 3 ? method.isTransient() ? 1 : 2 : 4;
  }

  private static double change(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(i -> Math.abs(one[i] - other[i]) / Math.max(one[i], other[i]))
        .max()
        .orElseThrow();
  }

  private static double[] stress(StressMethod method, Window window, Shadow... shadows) {
    return Windows.stresses(Windows.solve(method, window, Windows.draft(shadows), load(method)));
  }

  private static double[] stress(StressMethod method, PvModule module) {
    var conditions = Modules.usual(Shadow.of(Shape.DOUBLE_DIAGONAL));
    return Windows.stresses(Modules.solve(method, module, conditions, load(method)));
  }

  private static LoadCase load(StressMethod method) {
    return method.isTransient() ? DAY : Fixtures.steady(900, -10);
  }

  private static Random random(StressMethod method) {
    return new Random(new Random(SEED + method.name().hashCode()).nextLong());
  }

  private static int pick(Random random, int from, int to, int step) {
    return from + step * random.nextInt((to - from) / step + 1);
  }
}
