package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.stress.spatial.FiniteElements.STEADY_2D;
import static org.panetherm.stress.spatial.FiniteElements.STEADY_3D;
import static org.panetherm.stress.spatial.FiniteElements.TRANSIENT_3D;
import static org.panetherm.stress.spatial.Modules.BACK;
import static org.panetherm.stress.spatial.Modules.COVERED;
import static org.panetherm.stress.spatial.Modules.FRAMED;
import static org.panetherm.stress.spatial.Modules.FRONT;
import static org.panetherm.stress.spatial.Modules.NONE;
import static org.panetherm.stress.spatial.Modules.PLAIN;
import static org.panetherm.stress.spatial.Modules.draft;
import static org.panetherm.stress.spatial.Modules.endless;
import static org.panetherm.stress.spatial.Modules.hottest;
import static org.panetherm.stress.spatial.Modules.mounted;
import static org.panetherm.stress.spatial.Modules.solve;
import static org.panetherm.stress.spatial.Modules.usual;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Ply;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Field;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Part;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.Absorption;
import org.panetherm.stress.bipv.Fittings;
import org.panetherm.stress.bipv.JunctionBox;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.messages.ModuleFaultText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Key;

/** Holes and junction boxes. */
class ModuleFittingsTest {
  private static final Shadow BAND = Shadow.of(Shadow.Shape.HORIZONTAL);

  private static Fittings holes(Hole... inBack) {
    return new Fittings(List.of(), List.of(inBack), List.of());
  }

  private static Hole hole(double diameter, double x, double y) {
    return new Hole(new Point(x, y), diameter);
  }

  private static Fittings boxes(JunctionBox... boxes) {
    return new Fittings(List.of(), List.of(), List.of(boxes));
  }

  private static double megapascals(CaseResult result, Part part, Measure measure) {
    return result.value(part, measure).orElseThrow() / 1e6;
  }

  /** The values and tolerances of the contract's holes.expected.csv, from another program. */
  @Test
  void aHoleInTheShadowGoverns() {
    var ply = new Ply(Fixtures.GLASS, 0.003);
    var module =
        new PvModule(
            1.2,
            0.6,
            ply,
            Modules.SILICONE,
            new PvModule.Backing.Glass(ply),
            new Absorber.ThinFilm(0.012, 0.012, 0, false),
            Absorption.DRAFT,
            Optional.empty(),
            holes(hole(0.012, 0.3, 0.5)));
    CaseResult result = solve(STEADY_2D, module, ModuleConditions.USUAL);
    assertEquals(42.133, megapascals(result, BACK, Measure.EDGE_STRESS), 1.3);
    assertEquals(50.973, megapascals(result, BACK, Measure.HOLE_STRESS), 1.5);
    assertEquals(
        megapascals(result, BACK, Measure.HOLE_STRESS), result.panes().get(1).edgeStress() / 1e6);
    assertTrue(result.value(FRONT, Measure.HOLE_STRESS).isEmpty());
  }

  @Test
  void allModelsAgreeOnAHole() {
    PvModule module = COVERED.with(holes(hole(0.012, 0.4, 0.25)));
    double volume =
        megapascals(
            solve(
                STEADY_3D,
                module,
                mounted(Mounting.USUAL, new Modelling(List.of(BAND), Accuracy.DRAFT, false))),
            BACK,
            Measure.HOLE_STRESS);
    LoadCase settling =
        Windows.loadCase(ClimateSeries.suddenSun(new ClimateState(1000, -10), Duration.ofHours(3)));
    Shadow held = BAND.moving(List.of(new Shadow.Timed(0, 0.2)));
    for (CaseResult result :
        List.of(
            solve(STEADY_3D, module, usual(BAND)),
            solve(TRANSIENT_3D, module, usual(BAND), settling),
            solve(TRANSIENT_3D, module, usual(held), settling))) {
      assertEquals(volume, megapascals(result, BACK, Measure.HOLE_STRESS), 0.02 * volume);
    }
  }

  @Test
  void aDrilledGlassGetsTheDepthThatIsWorstForItsHole() {
    PvModule module = COVERED.with(holes(hole(0.012, 0.3, 0.33)));
    Shadow sweep = BAND.moving(List.of(new Shadow.Timed(0, 0), new Shadow.Timed(3600, 0.4)));
    double found = solve(STEADY_2D, module, usual(sweep)).panes().get(1).edgeStress();
    for (double depth : new double[] {0.08, 0.11, 0.2}) {
      var held = new Shadow(BAND.shape(), OptionalDouble.of(depth), false, false, List.of());
      double stress = solve(STEADY_2D, module, usual(held)).panes().get(1).edgeStress();
      // The shape is chosen by an estimate, so it may miss the very worst by a few per cent.
      assertTrue(found > 0.95 * stress, found + " for " + stress);
    }
  }

  @Test
  void aBoxOverAllOfTheBackIsAResistanceInSeries() {
    // 0.25 m²·K/W halves the back's 4 W/(m²·K), and 24 W are 100 W/m².
    PvModule module = COVERED.with(boxes(new JunctionBox(new Point(0.3, 0.2), 0.6, 0.4, 0.25, 24)));
    ModuleConditions conditions = endless(Mounting.USUAL, draft(NONE));
    assertEquals(1050 / 12.5 - 10, hottest(solve(STEADY_2D, module, conditions), BACK), 1e-6);
    // The volume holds the gradient through the layers, which the plate lacks.
    var full = endless(Mounting.USUAL, new Modelling(List.of(NONE), Accuracy.DRAFT, false));
    assertEquals(
        hottest(solve(STEADY_3D, module, full), BACK),
        hottest(solve(STEADY_3D, module, conditions), BACK),
        0.3);
  }

  @Test
  void aBoxWarmsItsOwnPlaceOnly() {
    PvModule module = COVERED.with(boxes(new JunctionBox(new Point(0.45, 0.3), 0.1, 0.06, 0.1, 2)));
    for (StressMethod method : List.of(STEADY_2D, STEADY_3D)) {
      Field field = solve(method, module, usual(NONE)).fields().get(0);
      double beside = Modules.at(field, 0.15, 0.3);
      assertTrue(Modules.at(field, 0.45, 0.3) > beside + 10);
      assertEquals(beside, Modules.at(field, 0.45, 0.1), 0.5);
    }
  }

  private static void assertRefused(Key fault, Executable call) {
    assertTrue(assertThrows(CalculationException.class, call).text().has(fault));
  }

  @Test
  void whatDoesNotFitIsRefused() {
    var box = new JunctionBox(new Point(0.06, 0.2), 0.1, 0.1, 0.1, 0);
    assertRefused(
        ModuleFaultText.HOLE_OUTSIDE_GLASS, () -> PLAIN.with(holes(hole(0.02, 0.01, 0.2))));
    assertRefused(
        ModuleFaultText.HOLES_OVERLAP,
        () -> PLAIN.with(holes(hole(0.02, 0.1, 0.2), hole(0.02, 0.12, 0.2))));
    assertRefused(ModuleFaultText.BOX_OUTSIDE_BACK, () -> FRAMED.with(boxes(box)));
    assertRefused(ModuleFaultText.BOXES_OVERLAP, () -> PLAIN.with(boxes(box, box)));
    assertRefused(
        ModuleFaultText.BOX_IN_UNIT,
        () -> solve(STEADY_2D, PLAIN.with(boxes(box)), mounted(Modules.UNIT, draft(NONE))));
  }
}
