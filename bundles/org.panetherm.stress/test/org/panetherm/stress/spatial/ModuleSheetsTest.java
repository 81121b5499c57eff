package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.stress.spatial.FiniteElements.STEADY_2D;
import static org.panetherm.stress.spatial.FiniteElements.STEADY_3D;
import static org.panetherm.stress.spatial.FiniteElements.TRANSIENT_3D;
import static org.panetherm.stress.spatial.Modules.COVERED;
import static org.panetherm.stress.spatial.Modules.FACADE;
import static org.panetherm.stress.spatial.Modules.FRAMED;
import static org.panetherm.stress.spatial.Modules.FRONT;
import static org.panetherm.stress.spatial.Modules.HEIGHT;
import static org.panetherm.stress.spatial.Modules.PLAIN;
import static org.panetherm.stress.spatial.Modules.UNIT;
import static org.panetherm.stress.spatial.Modules.draft;
import static org.panetherm.stress.spatial.Modules.hottest;
import static org.panetherm.stress.spatial.Modules.mounted;
import static org.panetherm.stress.spatial.Modules.solve;
import static org.panetherm.stress.spatial.Modules.stress;
import static org.panetherm.stress.spatial.Modules.usual;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Field;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.shadow.Projection;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.load.CastShadow;

/** A module on sheets, under shadows that stand, fade and move. Two models may differ by 2 %. */
class ModuleSheetsTest {
  private static final Shadow BAND = band(0.2);

  /** Starts in the dark at midnight. */
  private static final LoadCase SUDDEN =
      Windows.loadCase(ClimateSeries.suddenSun(new ClimateState(1000, -10), Duration.ofHours(1)));

  private static Shadow band(double depth) {
    return new Shadow(Shadow.Shape.HORIZONTAL, OptionalDouble.of(depth), false, false, List.of());
  }

  private static void assertAgrees(CaseResult expected, CaseResult found) {
    for (int glass = 0; glass < expected.panes().size(); glass++) {
      double stress = expected.panes().get(glass).edgeStress();
      assertEquals(stress, found.panes().get(glass).edgeStress(), 0.02 * stress);
    }
  }

  private static void assertMeetsVolume(PvModule module, Mounting mounting) {
    List<Shadow> tips = List.of(Shadow.of(Shadow.Shape.DOUBLE_DIAGONAL));
    CaseResult volume =
        solve(STEADY_3D, module, mounted(mounting, new Modelling(tips, Accuracy.NORMAL, false)));
    CaseResult sheets =
        solve(STEADY_3D, module, mounted(mounting, new Modelling(tips, Accuracy.NORMAL, true)));
    assertAgrees(volume, sheets);
    assertEquals(hottest(volume, FRONT), hottest(sheets, FRONT), 0.5);
  }

  @Test
  void sheetsMeetTheVolume() {
    assertMeetsVolume(FRAMED, Mounting.USUAL);
    assertMeetsVolume(FRAMED, FACADE);
    assertMeetsVolume(PLAIN, UNIT);
  }

  @Test
  void aBandThatDoesNotMoveIsTheStandingOne() {
    Shadow held = BAND.moving(List.of(new Shadow.Timed(0, 0.2), new Shadow.Timed(3600, 0.2)));
    for (Mounting mounting : List.of(FACADE, UNIT)) {
      PvModule module = mounting == UNIT ? PLAIN : FRAMED;
      assertAgrees(
          solve(TRANSIENT_3D, module, mounted(mounting, draft(BAND)), SUDDEN),
          solve(TRANSIENT_3D, module, mounted(mounting, draft(held)), SUDDEN));
    }
  }

  @Test
  void aBandThatWithdrawsLeavesTheModuleLessTimeToWarm() {
    // All is shaded for half an hour. From then on it is the standing band under half an hour of
    // sun, and the ten minutes in which it withdraws add less than ten minutes of sun would.
    Shadow late = BAND.moving(List.of(new Shadow.Timed(1800, HEIGHT), new Shadow.Timed(2400, 0.2)));
    double moved = stress(solve(TRANSIENT_3D, PLAIN, usual(late), SUDDEN));
    assertTrue(standingFor(20) < moved && moved < standingFor(40), "" + moved);
  }

  @Test
  void anOverhangShadesAModuleByItsTilt() {
    var overhang = new Projection(Projection.Kind.OVERHANG, 0.4, 0, OptionalDouble.empty());
    var cast = new Modelling(List.of(), Accuracy.DRAFT, true, List.of(overhang), true);
    var day =
        new LoadCase(
            Optional.of(Facing.S),
            "cold",
            ClimateSource.THERMOBRUCH.day(new Site(49.86, 8.68), Facing.S, DesignDay.COLD),
            IndoorAir.DRAFT);
    for (double tilt : new double[] {90, 80}) {
      CaseResult result =
          solve(
              tilt == 90 ? TRANSIENT_3D : FiniteElements.TRANSIENT_2D,
              COVERED,
              new ModuleConditions(10.5, 4, Mounting.USUAL, 0, false, cast, tilt),
              day);
      // The band's depth is the overhang's times the tangent of the profile angle above the normal.
      double elevation = Math.toRadians(result.value(FRONT, CastShadow.ELEVATION).orElseThrow());
      double azimuth = Math.toRadians(result.value(FRONT, CastShadow.AZIMUTH).orElseThrow() - 180);
      double profile =
          Math.atan(Math.tan(elevation) / Math.cos(azimuth)) - Math.toRadians(90 - tilt);
      var shade =
          new Shade(Modules.WIDTH, HEIGHT, result.panes().get(0).spot().orElseThrow().shade());
      assertEquals(
          0.4 * Math.tan(profile), HEIGHT * shade.share(0, 0, Modules.WIDTH, HEIGHT), 0.002);
    }
  }

  private static double standingFor(int minutes) {
    var sun = ClimateSeries.suddenSun(new ClimateState(1000, -10), Duration.ofMinutes(minutes));
    return stress(solve(TRANSIENT_3D, PLAIN, usual(BAND), Windows.loadCase(sun)));
  }

  @Test
  void aSteadyMethodTakesTheWorstDepthAndNotTheLast() {
    Shadow leaving = BAND.moving(List.of(new Shadow.Timed(0, 0.2), new Shadow.Timed(3600, 0)));
    assertTrue(
        stress(solve(STEADY_2D, COVERED, usual(leaving)))
            >= 0.98 * stress(solve(STEADY_2D, COVERED, usual(BAND))));
  }

  /** A fin under a load that falls evenly over w lags its sunlit end by L/2w (1 - exp(-w/L)). */
  @Test
  void aSoftBorderFollowsTheFinEquation() {
    double width = 0.1;
    double length = Math.sqrt(0.009 / 14.5);
    var soft =
        new Modelling(List.of(BAND), Accuracy.FINE, true, List.of(), false, width, List.of());
    Field field = solve(STEADY_2D, COVERED, Modules.endless(Mounting.USUAL, soft)).fields().get(0);
    double rise = 950 / 14.5;
    double lag = length / 2 / width * -Math.expm1(-width / length);
    // Eight steps stand for the slope, and the field is read between its boxes: 1 % of the rise.
    assertEquals(rise * (1 - lag) - 10, Modules.at(field, 0.3, 0.2 - width / 2), 0.01 * rise);
  }

  @Test
  void sheetsMeetTheVolumeUnderASoftBorder() {
    Function<Boolean, CaseResult> soft =
        reduced ->
            solve(
                STEADY_3D,
                COVERED,
                mounted(
                    Mounting.USUAL,
                    new Modelling(
                        List.of(BAND),
                        Accuracy.NORMAL,
                        reduced,
                        List.of(),
                        false,
                        0.2,
                        List.of())));
    CaseResult sheets = soft.apply(true);
    assertAgrees(soft.apply(false), sheets);
    assertTrue(stress(sheets) < 0.9 * stress(solve(STEADY_3D, COVERED, usual(BAND))));
  }
}
