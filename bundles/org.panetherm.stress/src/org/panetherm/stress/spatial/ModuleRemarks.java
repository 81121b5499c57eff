package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.glazing.Figures;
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
import org.panetherm.stress.shadow.Shadow;

/** The assumptions and warnings of the methods for modules. */
public record ModuleRemarks(
    StressMethod method, PvModule module, ModuleConditions conditions, MeshRemarks mesh) {
  private static final String UNIT = " W/(m² K)";

  /** In Pa. Above it an encapsulant couples the layers of a module within a few decimetres. */
  private static final double SOFT = 10e6;

  /** Gaps between cells, in m. */
  private static final double DENSE = 0.005;

  private static final double SPARSE = 0.05;

  List<String> assumptions(List<LoadCase> cases) {
    List<String> assumptions = new ArrayList<>();
    assumptions.add(
        method.dimension() == 2
            ? "2D plate of the Thermobruch draft for modules (18.2): front glass of the whole thickness. Every glass gets its temperatures. The edge stress decides."
            : "Layered 3D model (Thermobruch report, 12.2): each glass is a free plate under its temperature, averaged over its thickness. The edge stress decides. It gives less stress than the report's own model, by 2 to 6 MPa in its examples.");
    if (module.absorber() instanceof Absorber.Cells) {
      assumptions.add(
          "The cells cover "
              + percent(module.active(0, 0, module.width(), module.height()))
              + " of the module, with gaps of "
              + Figures.text(1000 * gap(0).orElse(0))
              + " mm along its width and "
              + Figures.text(1000 * gap(1).orElse(0))
              + " mm along its height.");
    }
    if (conditions.modelling().shadows().isEmpty()) {
      assumptions.add(
          "The draft's shadow is not the worst for every module. List others, such as 'shadow double-diagonal, L', to compare.");
    }
    assumptions.add(
        (conditions.atMaximumPower() ? "At the maximum power point" : "In open circuit")
            + " the active area turns "
            + percent(module.absorption().heat(conditions.atMaximumPower()))
            + " of the sun into heat, and the rest of the module "
            + percent(module.absorption().clear())
            + ". Hot spots are not modelled.");
    assumptions.add(
        "Surface coefficients: "
            + Figures.text(conditions.frontCoefficient())
            + UNIT
            + " in front, "
            + Figures.text(conditions.edgeCoefficient())
            + UNIT
            + " at the edge.");
    assumptions.addAll(mounting(cases));
    assumptions.add("The shadow gets " + percent(conditions.shadeShare()) + " of the sun.");
    assumptions.addAll(mesh.assumptions());
    return assumptions;
  }

  private List<String> mounting(List<LoadCase> cases) {
    if (conditions.mounting() instanceof Mounting.Free free) {
      return List.of(
          "The back meets outdoor air with " + Figures.text(free.coefficient()) + UNIT + ".");
    }
    if (conditions.mounting() instanceof Mounting.Ventilated facade) {
      return List.of(
          "Behind the module is a gap of "
              + Figures.text(1000 * facade.gap().width())
              + " mm, ventilated by buoyancy (ISO 15099), before a wall that passes no heat. The module is at the top of "
              + Figures.text(facade.gap().height())
              + " m of such modules.");
    }
    Conditions room = ((Mounting.Insulating) conditions.mounting()).conditions();
    List<String> remarks =
        new ArrayList<>(
            List.of(
                "The module is the outer pane of an insulating unit, with "
                    + Figures.text(room.insideCoefficient())
                    + UNIT
                    + " to the room. No frame covers its edge. The other panes absorb their share of the light that passes the cells.",
                Remarks.gaps(room)));
    remarks.addAll(Remarks.room(cases));
    return remarks;
  }

  List<String> warnings(List<CaseResult> results) {
    List<String> warnings = new ArrayList<>(mesh.warnings(results));
    if (method.dimension() == 2 && module.frame().isPresent()) {
      warnings.add(
          "The 2D plate leaves out the module's frame, which can cool the edge and raise its stress (Thermobruch report, 13.2). A 3D method includes it.");
    }
    if (method.dimension() == 3) {
      sunlitAdhesive(module)
          .ifPresent(
              frame ->
                  warnings.add(
                      "The frame's adhesive absorbs "
                          + percent(frame.absorptance())
                          + " of the sun. That warms the edge, and can lower its stress below the Thermobruch report's figures. Check with 'absorptance 0 %' in the frame too."));
    }
    if (gap(0).isPresent()
        && gap(1).isPresent()
        && Math.min(gap(0).getAsDouble(), gap(1).getAsDouble()) < DENSE
        && Math.max(gap(0).getAsDouble(), gap(1).getAsDouble()) > SPARSE) {
      warnings.add(
          "The cells nearly touch one way and lie far apart the other, which lowers the stress. Check their number and size.");
    }
    if (module.width() == module.height()
        && mesh.shadows().stream()
            .anyMatch(shadow -> shadow.shape() == Shadow.Shape.DOUBLE_DIAGONAL)
        && !Arrays.equals(
            module.absorber().bounds(0, module.width()),
            module.absorber().bounds(1, module.height()))) {
      warnings.add(
          "On this square module the shadow's tip lies on the top edge, but the side edges differ from it. Check the module turned by 90° too.");
    }
    if (conditions.atMaximumPower()) {
      warnings.add(
          "Shade or a fault can stop a module from giving power, and open circuit gives the higher stress (Thermobruch report, 13.3). Check that too.");
    }
    if (conditions.mounting() instanceof Mounting.Insulating) {
      warnings.add(
          "Only the module's glass is checked. Check the unit's other panes as a window whose outer pane absorbs "
              + percent(module.meanAbsorptance(conditions.atMaximumPower()))
              + ", with their absorptances scaled to the "
              + percent(1 - module.active(0, 0, module.width(), module.height()))
              + " of the area that the cells leave clear.");
    }
    if (isStiff(module)) {
      warnings.add(
          "The encapsulant is stiff enough to couple glass, cells and backing. The stress from their unlike expansion is not included.");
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

  private static String percent(double share) {
    return Figures.text(100 * share) + " %";
  }
}
