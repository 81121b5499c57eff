package org.panetherm.stress.near;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.stress.near.Neighbour.Side.INSIDE;
import static org.panetherm.stress.near.Neighbour.Side.OUTSIDE;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Gap;
import org.panetherm.glazing.Gas;
import org.panetherm.glazing.GasProperties;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.VentilatedGap;
import org.panetherm.glazing.optics.Broadband;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Field;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.messages.NearRemarkText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.FiniteElements;

/** Expected values are closed forms, conservation laws, or the bare window's own result. */
class NeighbourTest {
  private static final OpticalLayer CLEAR = layer(0.82, 0.07);
  private static final OpticalLayer DARK = layer(0, 0.1);
  private static final Glazing DOUBLE = unit(2);
  private static final Optional<Shadow> WHOLE = Optional.empty();
  private static final Optional<Shadow> LOWER =
      Optional.of(
          new Shadow(Shadow.Shape.HORIZONTAL, OptionalDouble.of(0.7), false, true, List.of()));
  private static final LoadCase WINTER = load(900, -10, IndoorAir.DRAFT);
  private static final Conditions DRAFT =
      Conditions.DRAFT.with(new Modelling(List.of(), Accuracy.DRAFT, true));

  private static OpticalLayer layer(double transmittance, double reflectance) {
    return new Broadband(new Shares(transmittance, reflectance, reflectance), Optional.empty());
  }

  private static Glazing unit(int panes) {
    Ply ply = Fixtures.TRIPLE.panes().get(0).plies().get(0);
    var pane =
        new Pane(List.of(ply), List.of(), OptionalDouble.empty(), 0.837, 0.837, Optional.of(CLEAR));
    var air = new Gas("air", List.of(new GasProperties(10, 1.232, 1.761e-5, 2.496e-2, 1008)));
    return new Glazing(
        Collections.nCopies(panes, pane),
        Collections.nCopies(panes - 1, new Gap(0.016, air)),
        Fixtures.TRIPLE.spacer());
  }

  private static LoadCase load(double sun, double outdoor, IndoorAir indoor) {
    return new LoadCase(
        Optional.empty(), "test", ClimateSeries.steady(new ClimateState(sun, outdoor)), indoor);
  }

  private static Window window(Glazing glazing, Neighbour... near) {
    var wood = new Frame.Substance.Solid(new Material("wood", 0.13, 500, 1600));
    var profile =
        new Frame.Piece(
            wood,
            List.of(
                new Frame.Corner(-0.05, -0.02, false),
                new Frame.Corner(0.015, -0.02, false),
                new Frame.Corner(0.015, 0, false),
                new Frame.Corner(0, 0, false),
                new Frame.Corner(0, 0, true),
                new Frame.Corner(0.015, 0, true),
                new Frame.Corner(0.015, 0.02, true),
                new Frame.Corner(-0.05, 0.02, true)));
    return new Window(
        glazing, 1, 2, Optional.of(new Frame("wood", 0.2, List.of(profile))), List.of(near));
  }

  private static CaseResult solve(
      StressMethod method, Window window, Conditions conditions, LoadCase load) {
    return method.calculate(window, conditions, List.of(load), Progress.NONE).cases().get(0);
  }

  private static double[] stresses(StressMethod method, Conditions conditions, Neighbour... near) {
    return solve(method, window(DOUBLE, near), conditions, WINTER).panes().stream()
        .mapToDouble(pane -> pane.edgeStress() / 1e6)
        .toArray();
  }

  private static Neighbour blind(
      Optional<Shadow> extent, Neighbour.Side side, double distance, double opening) {
    return new Neighbour.Sheet("blind", extent, side, new Spacing(distance, opening), DARK, 0.9, 0);
  }

  @Test
  void aFullyTransparentFilmChangesNothing() {
    var film = new Neighbour.Film("film", WHOLE, 4, layer(1, 0), OptionalDouble.empty());
    for (StressMethod method :
        List.of(OneDimensional.STEADY, FiniteElements.STEADY_2D, FiniteElements.STEADY_3D)) {
      assertArrayEquals(
          stresses(method, DRAFT), stresses(method, DRAFT, film), 0.01, method.name());
    }
    var patch = new Neighbour.Film("film", LOWER, 1, layer(1, 0), OptionalDouble.empty());
    assertArrayEquals(
        stresses(OneDimensional.STEADY, DRAFT),
        stresses(OneDimensional.STEADY, DRAFT, patch),
        1e-6);
  }

  @Test
  void whatTheModelLeavesOutIsSaid() {
    var lowE = new Neighbour.Film("film", WHOLE, 4, layer(0.7, 0.2), OptionalDouble.of(0.1));
    assertTrue(
        Fixtures.mentions(window(DOUBLE, lowE).scopeWarningTexts(), NearRemarkText.LOW_EMISSIVITY));
    var board = new Neighbour.Sheet("insulation", WHOLE, INSIDE, new Spacing(0, 0), DARK, 0.9, 3);
    assertTrue(
        Fixtures.mentions(
            OneDimensional.STEADY
                .calculate(
                    window(DOUBLE, board),
                    DRAFT,
                    List.of(load(1000, 30, IndoorAir.DRAFT)),
                    Progress.NONE)
                .warningTexts(),
            MethodRemarkText.OVERHEATED,
            120));
  }

  @Test
  void aLeafBehindAClosedGapIsAnotherPane() {
    var leaf = new Neighbour.Leaf("leaf", WHOLE, INSIDE, new Spacing(0.016, 0), unit(1));
    CaseResult triple = solve(OneDimensional.STEADY, window(unit(3)), DRAFT, WINTER);
    CaseResult boxed = solve(OneDimensional.STEADY, window(DOUBLE, leaf), DRAFT, WINTER);
    for (int pane = 0; pane < 2; pane++) {
      assertEquals(
          triple.value(Part.pane(pane), Measure.ZONE2_TEMPERATURE).orElseThrow(),
          boxed.value(Part.pane(pane), Measure.ZONE2_TEMPERATURE).orElseThrow(),
          0.005);
    }
  }

  @Test
  void insulationAndAHeaterMeetTheClosedFormOfOnePane() {
    var board =
        new Neighbour.Sheet("insulation", WHOLE, INSIDE, new Spacing(0, 0), layer(0, 0), 0.9, 2);
    double inside = 1 / (2 + 1 / 7.7);
    double expected = (900 * (1 - 0.07) + 150 - 10 * 10.5 + 20 * inside) / (10.5 + inside);
    CaseResult result =
        solve(
            OneDimensional.STEADY,
            window(unit(1), board, new Neighbour.Heater("heater", WHOLE, 150)),
            DRAFT,
            WINTER);
    assertEquals(
        expected, result.value(Part.pane(0), Measure.ZONE2_TEMPERATURE).orElseThrow(), 1e-6);
  }

  /** The heat that the air carries off comes from the gap's own flow, not from the balance. */
  @Property(seed = "7", tries = 200)
  void heatInEqualsHeatOut(
      @ForAll @DoubleRange(min = 0.01, max = 0.5) double distance,
      @ForAll @DoubleRange(max = 1) double open,
      @ForAll boolean outside,
      @ForAll @DoubleRange(max = 1200) double sun,
      @ForAll @DoubleRange(min = -25, max = 45) double air,
      @ForAll @DoubleRange(min = 1, max = 300) double heat) {
    Neighbour sheet = blind(WHOLE, outside ? OUTSIDE : INSIDE, distance, open * distance);
    List<Neighbour> near =
        List.of(
            sheet,
            new Neighbour.Heater("heater", WHOLE, heat),
            new Neighbour.Film("paint", WHOLE, 2, layer(0.5, 0.2), OptionalDouble.empty()));
    Column column = Column.centre(window(DOUBLE), DRAFT, near, 1);
    column.moveTo(load(sun, air, IndoorAir.DRAFT), 0, true);
    int from = outside ? -1 : 0;
    double absorbed =
        heat + IntStream.rangeClosed(from, from + 2).mapToDouble(column::absorbed).sum() * sun;
    int glass = outside ? 0 : 1;
    double carried =
        new VentilatedGap(distance, 2, open * distance, open * distance)
            .flow(
                column.temperature(glass), column.temperature(outside ? -1 : 2), outside ? air : 20)
            .carried();
    assertEquals(
        absorbed,
        10.5 * (column.temperature(from) - air)
            + 7.7 * (column.temperature(from + 2) - 20)
            + carried,
        0.1);
  }

  @Test
  void ventilationRelievesTheGlassBeforeADarkBlind() {
    double closed = stresses(OneDimensional.STEADY, DRAFT, blind(WHOLE, INSIDE, 0.05, 0))[1];
    assertEquals(
        closed, stresses(OneDimensional.STEADY, DRAFT, blind(WHOLE, INSIDE, 0.05, 1e-9))[1], 0.01);
    double open = stresses(OneDimensional.STEADY, DRAFT, blind(WHOLE, INSIDE, 0.05, 0.05))[1];
    assertTrue(stresses(OneDimensional.STEADY, DRAFT)[1] < open && open < closed);
  }

  @Test
  void eachRegionOfASolidMeetsItsOwnBalance() {
    Neighbour near = blind(LOWER, INSIDE, 0.05, 0.01);
    CaseResult solid = solve(FiniteElements.STEADY_3D, window(DOUBLE, near), DRAFT, WINTER);
    Field field =
        solid.fields().stream()
            .filter(one -> one.part().equals(Part.pane(1)) && one.plane() == Field.Plane.FACE)
            .findFirst()
            .orElseThrow();
    for (double y : new double[] {0.35, 1.25}) {
      Column column = Column.centre(window(DOUBLE), DRAFT, y < 0.7 ? List.of(near) : List.of(), 1);
      column.moveTo(WINTER, 0, true);
      var columns = new Axis(field.xLines());
      // The solid has a gradient through each pane, which the 1D balance lacks: under 1 K here.
      assertEquals(
          column.temperature(1),
          field
              .values()[columns.cellAt(0.5) + columns.cells() * new Axis(field.yLines()).cellAt(y)],
          1);
    }
    assertArrayEquals(
        stresses(
            FiniteElements.STEADY_3D,
            DRAFT.with(new Modelling(List.of(), Accuracy.DRAFT, false)),
            near),
        stresses(FiniteElements.STEADY_3D, DRAFT, near),
        0.1);
  }

  @Test
  void aRackIsHotterThanOneUnitAndAMethodThatCannotRepresentACaseNamesOneThatCan() {
    LoadCase site = load(900, 10, IndoorAir.BUILDING_STAGE);
    Window rack = window(DOUBLE, new Neighbour.Rack(5, new Spacing(0.003, 0)));
    assertTrue(
        solve(OneDimensional.STEADY, rack, DRAFT, site).panes().get(1).edgeStress()
            > 2
                * solve(OneDimensional.STEADY, window(DOUBLE), DRAFT, site)
                    .panes()
                    .get(1)
                    .edgeStress());
    assertTrue(
        assertThrows(
                CalculationException.class,
                () -> solve(FiniteElements.STEADY_3D, rack, DRAFT, site))
            .text()
            .has(StressErrorText.METHOD_NOT_FOR_RACKS));
    assertTrue(
        assertThrows(
                CalculationException.class,
                () -> stresses(FiniteElements.STEADY_2D, DRAFT, blind(LOWER, INSIDE, 0.05, 0)))
            .text()
            .has(StressErrorText.METHOD_NOT_FOR_PARTIAL_COVER));
  }
}
