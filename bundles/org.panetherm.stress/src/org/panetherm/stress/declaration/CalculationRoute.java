package org.panetherm.stress.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.bipv.Absorption;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.spatial.FiniteElements;

/**
 * Route II, by the 2D plate under the draft's own conditions. The draft gives no limit, so there is
 * no verdict.
 *
 * @param studies one for each reading of the back's coefficient: as the draft's words have it, then
 *     as its example does
 */
public record CalculationRoute(List<Study> studies) {
  /** In °C. */
  public static final double AIR_TEMPERATURE = -10;

  /** In W/(m²·K). */
  public static final double SURFACE_COEFFICIENT = 10.5;

  /** The second meets the example of chapter 19, and is the one that the chamber prescribes. */
  private static final List<Double> BACK_COEFFICIENTS = List.of(SURFACE_COEFFICIENT, 4.0);

  /** The results on ever finer meshes, for a coefficient of the back in W/(m²·K). */
  public record Study(double backCoefficient, List<OnMesh> meshes) {
    public Study {
      meshes = List.copyOf(meshes);
    }

    /** The result to declare. */
    public OnMesh finest() {
      return meshes.get(meshes.size() - 1);
    }

    /** By what share the first principal stress changed with the last refinement. */
    public double lastChange() {
      return Math.abs(
          meshes.get(meshes.size() - 2).principal().stress() / finest().principal().stress() - 1);
    }
  }

  /** A stress in Pa, and one of the two mirrored places where it acts. */
  public record Located(double stress, Point place) {}

  /** The extremes along the line between sun and shade, in °C and Pa. */
  public record Boundary(
      double lowestTemperature, double highestTemperature, double principalStress) {}

  /** The results on one mesh, whose elements cover the half that symmetry leaves. */
  public record OnMesh(
      Accuracy accuracy,
      int elements,
      double highestTemperature,
      double lowestTemperature,
      Located principal,
      Located edge,
      Boundary boundary,
      CaseResult result) {}

  public CalculationRoute {
    studies = List.copyOf(studies);
  }

  static CalculationRoute of(PvModule module, Progress progress) {
    // The draft's plate is of one glass, has no frame, and prescribes what is absorbed.
    var plate =
        new PvModule(
            module.width(),
            module.height(),
            module.front(),
            module.encapsulant(),
            module.back(),
            module.absorber(),
            Absorption.DRAFT,
            Optional.empty());
    LoadCase loadCase =
        Declaration.loadCase(
            ClimateSeries.steady(new ClimateState(Declaration.IRRADIANCE, AIR_TEMPERATURE)));
    Progress perMesh = progress.scaled(1.0 / BACK_COEFFICIENTS.size() / Accuracy.values().length);
    List<Study> studies = new ArrayList<>();
    for (double back : BACK_COEFFICIENTS) {
      List<OnMesh> meshes = new ArrayList<>();
      for (Accuracy accuracy : Accuracy.values()) {
        ModuleConditions conditions =
            Declaration.conditions(SURFACE_COEFFICIENT, back, accuracy, true);
        meshes.add(
            read(
                accuracy,
                FiniteElements.STEADY_2D
                    .calculate(plate, conditions, List.of(loadCase), perMesh)
                    .cases()
                    .get(0)));
      }
      studies.add(new Study(back, meshes));
    }
    return new CalculationRoute(studies);
  }

  private static OnMesh read(Accuracy accuracy, CaseResult result) {
    ToDoubleFunction<Measure> value = measure -> result.value(Part.glass(0), measure).orElseThrow();
    return new OnMesh(
        accuracy,
        (int) value.applyAsDouble(Measure.ELEMENTS),
        value.applyAsDouble(Measure.MAX_TEMPERATURE),
        value.applyAsDouble(Measure.MIN_TEMPERATURE),
        new Located(
            value.applyAsDouble(Measure.PRINCIPAL_STRESS),
            new Point(
                value.applyAsDouble(Measure.PRINCIPAL_X),
                value.applyAsDouble(Measure.PRINCIPAL_Y))),
        new Located(
            value.applyAsDouble(Measure.EDGE_STRESS),
            new Point(value.applyAsDouble(Measure.EDGE_X), value.applyAsDouble(Measure.EDGE_Y))),
        new Boundary(
            value.applyAsDouble(Measure.MIN_TEMPERATURE.atShadowBoundary()),
            value.applyAsDouble(Measure.MAX_TEMPERATURE.atShadowBoundary()),
            value.applyAsDouble(Measure.PRINCIPAL_STRESS.atShadowBoundary())),
        result);
  }
}
