package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panetherm.glazing.Figures;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Remarks;
import org.panetherm.stress.Spot;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;

/** The assumptions and warnings of the 2D and 3D methods. */
record SpatialRemarks(
    StressMethod method, Window window, Conditions conditions, List<Shadow> shadows) {
  private static final double TOLERATED_MESH_ERROR = 0.02;

  List<String> assumptions(List<LoadCase> cases) {
    List<String> assumptions = new ArrayList<>();
    assumptions.add(
        method.dimension() == 2
            ? "2D method of the Thermobruch draft (16.11): a cut through the frame gives the rim's temperatures, and four zones of constant temperature load the pane."
                + " The largest principal stress sits on a step between zones and does not converge; it is read at the centres of 5 mm elements. The edge stress decides."
            : "3D method of the Thermobruch draft (16.12): each pane's temperature, averaged over its thickness, loads a free plate. The edge stress decides.");
    Frame frame = window.frame().orElseThrow();
    assumptions.add(
        "The frame "
            + frame.name()
            + " covers "
            + Figures.text(1000 * window.section().cover())
            + " mm of the glass and absorbs "
            + Figures.text(100 * frame.absorptance())
            + " % of the sun.");
    assumptions.add(
        shadows.size() == 1
            ? "Shadow: " + label(0) + "."
            : "For each pane the worst of these shadows governs: "
                + IntStream.range(0, shadows.size())
                    .mapToObj(i -> "(" + (i + 1) + ") " + label(i))
                    .collect(Collectors.joining(", "))
                + ".");
    assumptions.addAll(Remarks.zones(window.glazing(), conditions, cases));
    assumptions.add(
        "Accuracy "
            + conditions.modelling().accuracy().name().toLowerCase(Locale.ROOT)
            + ", with the "
            + (conditions.modelling().reduced() ? "reduced" : "full")
            + " heat model.");
    return assumptions;
  }

  private String label(int shadow) {
    return shadows.get(shadow).labelOn(window.width(), window.height());
  }

  List<String> warnings(List<CaseResult> results) {
    List<String> warnings = new ArrayList<>(window.scopeWarnings());
    warnings.addAll(Remarks.roomSideCoating(window.glazing(), conditions));
    for (int i = 0; i < shadows.size(); i++) {
      Shade shade = shadows.get(i).on(window.width(), window.height());
      if (method.dimension() == 2 && shade.borders().stream().anyMatch(Shade.Border::isSlanted)) {
        warnings.add(
            "Under the shadow '"
                + label(i)
                + "' the 2D method has a sharp tip between its zones, at which the stress does not converge (Thermobruch report, 16.11.1). Use a 3D method, in which heat rounds off the tip.");
      }
      if (shade.borders().isEmpty() && shadows.get(i).shape() != Shadow.Shape.NONE) {
        warnings.add(
            "The shadow '"
                + label(i)
                + "' "
                + (shade.outlines().isEmpty() ? "misses the glass" : "covers the whole glass")
                + ", so it gives less stress than a partial one.");
      }
    }
    for (int i = 0; i < window.glazing().panes().size(); i++) {
      int pane = i;
      double error =
          results.stream()
              .map(result -> result.panes().get(pane))
              .max(Comparator.comparingDouble(PaneStress::edgeStress))
              .flatMap(PaneStress::spot)
              .map(Spot::meshError)
              .orElse(0.0);
      if (error > TOLERATED_MESH_ERROR) {
        warnings.add(
            "By "
                + method.name()
                + ", the highest edge stress of pane "
                + (pane + 1)
                + " has a mesh error of about "
                + Figures.text(Math.round(1000 * error) / 10.0)
                + " %. "
                + (conditions.modelling().accuracy() == Accuracy.FINE
                    ? "It has not converged on the finest mesh."
                    : "Set 'accuracy fine'."));
      }
    }
    results.forEach(result -> warnings.addAll(Remarks.unsettled(result)));
    return warnings;
  }
}
