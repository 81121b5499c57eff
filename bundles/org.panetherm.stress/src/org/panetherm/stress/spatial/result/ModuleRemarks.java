package org.panetherm.stress.spatial.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Remarks;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.BackFrame;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.messages.ModuleRemarkText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** The assumptions and warnings of the methods for modules. */
public record ModuleRemarks(
    StressMethod method, PvModule module, ModuleConditions conditions, MeshRemarks mesh) {

  /** In Pa. Above it an encapsulant couples the layers of a module within a few decimetres. */
  private static final double SOFT = 10e6;

  /** Gaps between cells, in m. */
  private static final double DENSE = 0.005;

  private static final double SPARSE = 0.05;

  public List<Text> assumptions(List<LoadCase> cases) {
    List<Text> assumptions = new ArrayList<>();
    assumptions.add(
        method.dimension() == 2
            ? ModuleRemarkText.METHOD_2D.of()
            : ModuleRemarkText.METHOD_3D.of());
    if (module.absorber() instanceof Absorber.Cells) {
      assumptions.add(
          ModuleRemarkText.CELLS.of(
              percent(module.active(0, 0, module.width(), module.height())),
              Figure.of(1000 * gap(0).orElse(0)),
              Figure.of(1000 * gap(1).orElse(0))));
    }
    if (module.fittings().isDrilled()) {
      assumptions.add(ModuleRemarkText.HOLES.of());
    }
    if (!module.fittings().boxes().isEmpty()) {
      assumptions.add(ModuleRemarkText.BOXES.of());
    }
    if (conditions.modelling().shadows().isEmpty() && !conditions.modelling().castAlone()) {
      assumptions.add(ModuleRemarkText.DEFAULT_SHADOW.of());
    }
    assumptions.add(
        (conditions.atMaximumPower()
                ? ModuleRemarkText.MAXIMUM_POWER
                : ModuleRemarkText.OPEN_CIRCUIT)
            .of(
                percent(module.absorption().heat(conditions.atMaximumPower())),
                percent(module.absorption().clear())));
    assumptions.add(
        ModuleRemarkText.SURFACES.of(
            Figure.of(conditions.frontCoefficient()), Figure.of(conditions.edgeCoefficient())));
    assumptions.addAll(mounting(cases));
    assumptions.add(MethodRemarkText.SHADE_SHARE.of(percent(conditions.shadeShare())));
    assumptions.addAll(mesh.assumptions());
    return assumptions;
  }

  private List<Text> mounting(List<LoadCase> cases) {
    if (conditions.mounting() instanceof Mounting.Free free) {
      return List.of(ModuleRemarkText.FREE.of(Figure.of(free.coefficient())));
    }
    if (conditions.mounting() instanceof Mounting.Ventilated facade) {
      return List.of(
          ModuleRemarkText.VENTILATED.of(
              Figure.of(1000 * facade.gap().width()), Figure.of(facade.gap().height())));
    }
    Conditions room = ((Mounting.Insulating) conditions.mounting()).conditions();
    List<Text> remarks =
        new ArrayList<>(
            List.of(
                ModuleRemarkText.INSULATING.of(Figure.of(room.insideCoefficient())),
                Remarks.gapsText(room)));
    remarks.addAll(Remarks.roomTexts(cases));
    return remarks;
  }

  public List<Text> warnings(List<CaseResult> results) {
    List<Text> warnings = new ArrayList<>(mesh.warnings(results));
    if (method.dimension() == 2 && module.frame().isPresent()) {
      warnings.add(ModuleRemarkText.FRAME_LEFT_OUT.of());
    }
    if (method.dimension() == 3) {
      sunlitAdhesive(module)
          .ifPresent(
              frame ->
                  warnings.add(ModuleRemarkText.SUNLIT_ADHESIVE.of(percent(frame.absorptance()))));
    }
    if (gap(0).isPresent()
        && gap(1).isPresent()
        && Math.min(gap(0).getAsDouble(), gap(1).getAsDouble()) < DENSE
        && Math.max(gap(0).getAsDouble(), gap(1).getAsDouble()) > SPARSE) {
      warnings.add(ModuleRemarkText.UNEVEN_CELLS.of());
    }
    if (module.width() == module.height()
        && mesh.shadows().stream()
            .anyMatch(shadow -> shadow.shape() == Shadow.Shape.DOUBLE_DIAGONAL)
        && !Arrays.equals(
            module.absorber().bounds(0, module.width()),
            module.absorber().bounds(1, module.height()))) {
      warnings.add(ModuleRemarkText.SQUARE.of());
    }
    if (conditions.atMaximumPower()) {
      warnings.add(ModuleRemarkText.OPEN_CIRCUIT_LEFT_OUT.of());
    }
    if (conditions.mounting() instanceof Mounting.Insulating) {
      warnings.add(
          ModuleRemarkText.OTHER_PANES_UNCHECKED.of(
              percent(module.meanAbsorptance(conditions.atMaximumPower())),
              percent(1 - module.active(0, 0, module.width(), module.height()))));
    }
    if (isStiff(module)) {
      warnings.add(ModuleRemarkText.STIFF_ENCAPSULANT.of());
    }
    return warnings;
  }

  /** The frame of a module whose back glass lets the sun through to an absorbing adhesive. */
  public static Optional<BackFrame> sunlitAdhesive(PvModule module) {
    return module.frame().filter(frame -> module.plies().size() == 2 && frame.absorptance() > 0);
  }

  public static boolean isStiff(PvModule module) {
    return module.encapsulant().material().elasticModulus().orElse(0) > SOFT;
  }

  /** Between the cells along an axis, in m; none for a single row or a film. */
  private OptionalDouble gap(int axis) {
    double[] bounds = module.absorber().bounds(axis, axis == 0 ? module.width() : module.height());
    return bounds.length > 2
        ? OptionalDouble.of(Math.rint(1e6 * (bounds[2] - bounds[1])) / 1e6)
        : OptionalDouble.empty();
  }

  private static Text percent(double share) {
    return Figure.of(100 * share);
  }
}
