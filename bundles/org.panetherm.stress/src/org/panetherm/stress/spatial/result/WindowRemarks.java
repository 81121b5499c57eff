package org.panetherm.stress.spatial.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Remarks;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.messages.ShapeText;
import org.panetherm.stress.near.NearRemarks;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** The assumptions and warnings of the 2D and 3D methods for windows. */
public record WindowRemarks(
    StressMethod method, Window window, Conditions conditions, MeshRemarks mesh) {
  /** The absorptance up to which a standing shadow came within 5 % of a moving one. */
  private static final double LIGHT_FRAME = 0.2;

  public List<Text> assumptions(List<LoadCase> cases) {
    List<Text> assumptions = new ArrayList<>();
    assumptions.add(
        method.dimension() == 2
            ? MethodRemarkText.METHOD_2D.of()
            : MethodRemarkText.METHOD_3D.of());
    for (Frame frame : window.frames().stream().distinct().toList()) {
      Section section = new Section(window.glazing(), frame);
      assumptions.add(
          section.isFree()
              ? ShapeText.FREE_EDGE.of()
              : MethodRemarkText.FRAME.of(
                  frame.name(),
                  Figure.of(1000 * section.cover()),
                  Figure.of(100 * frame.absorptance())));
    }
    assumptions.addAll(Remarks.zoneTexts(window.glazing(), conditions, cases));
    assumptions.addAll(NearRemarks.assumptionTexts(window, method.dimension()));
    assumptions.addAll(mesh.assumptions());
    return assumptions;
  }

  public List<Text> warnings(List<CaseResult> results) {
    List<Text> warnings = new ArrayList<>(window.scopeWarningTexts());
    warnings.addAll(Remarks.roomSideCoatingTexts(window.glazing(), conditions));
    for (int i = 0; i < mesh.shadows().size(); i++) {
      if (mesh.diverges(i)) {
        warnings.add(MethodRemarkText.SHARP_TIP.of(mesh.label(i)));
      }
    }
    darkFrame(window, conditions.modelling().shadowsOr(Shadow.Shape.HORIZONTAL))
        .filter(frame -> !CastRemarks.movingGoverns(method, conditions.modelling(), worst(results)))
        .ifPresent(frame -> warnings.add(warnOfDark(frame)));
    for (Point corner : window.contour().outline().innerCorners()) {
      warnings.add(
          ShapeText.INNER_CORNER.of(Figure.of(1000 * corner.x()), Figure.of(1000 * corner.y())));
    }
    warnings.addAll(mesh.warnings(results));
    return warnings;
  }

  /** The frame, if one of these standing shadows leaves it too warm. */
  public static Optional<Frame> darkFrame(Window window, List<Shadow> shadows) {
    return (window.contour().frames().isEmpty()
            ? window.frame().stream()
            : window.contour().frames().stream())
        .filter(
            frame ->
                frame.absorptance() > LIGHT_FRAME + 1e-9
                    && shadows.stream()
                        .anyMatch(
                            one -> one.shape() != Shadow.Shape.NONE && one.course().isEmpty()))
        .findFirst();
  }

  private static PaneStress worst(List<CaseResult> results) {
    return results.stream()
        .flatMap(result -> result.panes().stream())
        .max(Comparator.comparingDouble(PaneStress::edgeStress))
        .orElseThrow();
  }

  private static Text warnOfDark(Frame frame) {
    return MethodRemarkText.DARK_FRAME.of(Figure.of(100 * frame.absorptance()));
  }
}
