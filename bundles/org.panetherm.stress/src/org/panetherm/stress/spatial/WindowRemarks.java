package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.glazing.Figures;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Remarks;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.near.NearRemarks;
import org.panetherm.stress.shadow.Shadow;

/** The assumptions and warnings of the 2D and 3D methods for windows. */
public record WindowRemarks(
    StressMethod method, Window window, Conditions conditions, MeshRemarks mesh) {
  /** The absorptance up to which a standing shadow came within 5 % of a moving one. */
  private static final double LIGHT_FRAME = 0.2;

  List<String> assumptions(List<LoadCase> cases) {
    List<String> assumptions = new ArrayList<>();
    assumptions.add(
        method.dimension() == 2
            ? "2D method of the Thermobruch draft (16.11): a cut through the frame gives the rim's temperatures, and four zones of constant temperature load the pane."
                + " The largest principal stress sits on a step between zones and does not converge; it is read at the centres of 5 mm elements. The edge stress decides."
            : "3D method of the Thermobruch draft (16.12): each pane's temperature, averaged over its thickness, loads a free plate. The edge stress decides. For the report's example it is mostly 0.3 to 1.2 MPa below the published figure.");
    Frame frame = window.frame().orElseThrow();
    assumptions.add(
        "The frame "
            + frame.name()
            + " covers "
            + Figures.text(1000 * window.section().cover())
            + " mm of the glass and absorbs "
            + Figures.text(100 * frame.absorptance())
            + " % of the sun.");
    assumptions.addAll(Remarks.zones(window.glazing(), conditions, cases));
    assumptions.addAll(NearRemarks.assumptions(window, method.dimension()));
    assumptions.addAll(mesh.assumptions());
    return assumptions;
  }

  List<String> warnings(List<CaseResult> results) {
    List<String> warnings = new ArrayList<>(window.scopeWarnings());
    warnings.addAll(Remarks.roomSideCoating(window.glazing(), conditions));
    for (int i = 0; i < mesh.shadows().size(); i++) {
      if (mesh.diverges(i)) {
        warnings.add(
            "Under the shadow '"
                + mesh.label(i)
                + "' the 2D method has a sharp tip between its zones, at which the stress does not converge (Thermobruch report, 16.11.1). Use a 3D method, in which heat rounds off the tip.");
      }
    }
    darkFrame(window, conditions.modelling().shadowsOr(Shadow.Shape.HORIZONTAL))
        .ifPresent(frame -> warnings.add(warnOfDark(frame)));
    warnings.addAll(mesh.warnings(results));
    return warnings;
  }

  /** The frame, if one of these standing shadows leaves it too warm. */
  public static Optional<Frame> darkFrame(Window window, List<Shadow> shadows) {
    return window
        .frame()
        .filter(
            frame ->
                frame.absorptance() > LIGHT_FRAME + 1e-9
                    && shadows.stream().anyMatch(one -> one.shape() != Shadow.Shape.NONE));
  }

  private static String warnOfDark(Frame frame) {
    return "The frame absorbs "
        + Figures.text(100 * frame.absorptance())
        + " % of the sun and warms the glass edge, because the draft's shadows stand still. Where a real shadow withdraws, the frame is still cold: with a black frame the stress can be twice as high. Check also with 'absorptance 0 %' for the frame.";
  }
}
