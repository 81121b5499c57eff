package org.panetherm.stress.declaration;

import java.util.List;
import java.util.Optional;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Progress;
import org.panetherm.stress.bipv.Fittings;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shadow;

/**
 * The three routes to a module's declaration of performance under partial shade: Thermobruch
 * report, 18.2.
 */
public record Declaration(
    String name,
    PvModule module,
    Statement statement,
    GlassRoute byGlass,
    CalculationRoute byCalculation,
    ChamberRoute byTest) {

  /** In W/m², for the calculation and the test alike. */
  public static final double IRRADIANCE = 1000;

  /** In W/(m²·K). */
  public static final double EDGE_COEFFICIENT = 4;

  static final Shadow SHADOW = Shadow.of(Shadow.Shape.DOUBLE_DIAGONAL);

  /**
   * Works out all routes, without holes and junction boxes. The progress hears of work that sums to
   * 1.
   */
  public static Declaration of(
      String name, PvModule module, Statement statement, Progress progress) {
    ChamberRoute byTest =
        ChamberRoute.of(module.with(Fittings.NONE), statement.sensorDistance(), progress);
    return new Declaration(
        name,
        module,
        statement,
        new GlassRoute(module.plies(), statement.processTemperature()),
        CalculationRoute.of(module, progress),
        byTest);
  }

  /** The two shaded triangles, in m from the lower left corner, seen from the front. */
  public List<Polygon> shadow() {
    return shadow(module);
  }

  static List<Polygon> shadow(PvModule module) {
    double w = module.width();
    double h = module.height();
    // The glass corner, the middle of the long edge, and the middle of the short edge.
    return h >= w
        ? List.of(Polygon.of(0, h, 0, h / 2, w / 2, h), Polygon.of(w, h, w, h / 2, w / 2, h))
        : List.of(Polygon.of(0, h, w / 2, h, 0, h / 2), Polygon.of(0, 0, w / 2, 0, 0, h / 2));
  }

  /** Free-standing in open circuit, under the draft's shadow. */
  static ModuleConditions conditions(
      double front, double back, Accuracy accuracy, boolean reduced) {
    return new ModuleConditions(
        front,
        EDGE_COEFFICIENT,
        new Mounting.Free(back),
        0,
        false,
        new Modelling(List.of(SHADOW), accuracy, reduced));
  }

  static LoadCase loadCase(ClimateSeries climate) {
    return new LoadCase(Optional.empty(), "declaration", climate, new IndoorAir.Outdoor());
  }
}
