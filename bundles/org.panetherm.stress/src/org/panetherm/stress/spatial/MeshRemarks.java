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
import org.panetherm.stress.Modelling;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Remarks;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;

/** What every method with a mesh says of its shadows and its accuracy. */
record MeshRemarks(
    StressMethod method, Specimen specimen, Modelling modelling, List<Shadow> shadows) {
  private static final double TOLERATED_MESH_ERROR = 0.02;

  /** In Pa: half of the last digit that is printed. */
  private static final double NEGLIGIBLE = 0.05e6;

  private static final double NEARLY_ALL = 0.8;

  List<String> assumptions() {
    List<String> sentences =
        List.of(
            shadows.size() == 1
                ? "Shadow: " + label(0) + "."
                : "For each pane the worst of these shadows governs: "
                    + IntStream.range(0, shadows.size())
                        .mapToObj(i -> "(" + (i + 1) + ") " + label(i))
                        .collect(Collectors.joining(", "))
                    + ".",
            "Accuracy "
                + modelling.accuracy().name().toLowerCase(Locale.ROOT)
                + ", with the "
                + (modelling.reduced() ? "reduced" : "full")
                + " heat model.");
    return shadows.isEmpty() ? sentences.subList(1, 2) : sentences;
  }

  String label(int shadow) {
    return shadows.get(shadow).labelOn(specimen.width(), specimen.height());
  }

  Shade shade(int shadow) {
    return shadows.get(shadow).on(specimen.width(), specimen.height());
  }

  /**
   * A window's 2D method has steps between its zones, and the stress grows without bound where a
   * slanted one meets the edge.
   */
  boolean diverges(int shadow) {
    return specimen instanceof Window
        && method.dimension() == 2
        && shade(shadow).borders().stream().anyMatch(Shade.Border::isSlanted);
  }

  List<String> warnings(List<CaseResult> results) {
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < shadows.size(); i++) {
      if (shade(i).borders().isEmpty() && shadows.get(i).shape() != Shadow.Shape.NONE) {
        warnings.add(
            "The shadow '"
                + label(i)
                + "' "
                + (shade(i).outlines().isEmpty() ? "misses the glass" : "covers the whole glass")
                + ", so it gives less stress than a partial one.");
      } else if (shade(i).share(0, 0, specimen.width(), specimen.height()) > NEARLY_ALL) {
        warnings.add(
            "The shadow '"
                + label(i)
                + "' leaves little of the glass in the sun. A smaller one may give more stress.");
      }
    }
    for (int i = 0; i < specimen.glasses().size(); i++) {
      int pane = i;
      results.stream()
          .map(result -> result.panes().get(pane))
          .max(Comparator.comparingDouble(PaneStress::edgeStress))
          .ifPresent(
              worst -> {
                double error = worst.spot().orElseThrow().meshError();
                if (error > TOLERATED_MESH_ERROR && error * worst.edgeStress() > NEGLIGIBLE) {
                  warnings.add(
                      "By "
                          + method.name()
                          + ", the highest edge stress of "
                          + worst.part().phrase()
                          + " has a mesh error of about "
                          + Figures.text(Math.ceil(1000 * error) / 10.0)
                          + " %. "
                          + (IntStream.range(0, shadows.size())
                                  .anyMatch(
                                      shadow ->
                                          diverges(shadow)
                                              && label(shadow)
                                                  .equals(worst.spot().orElseThrow().shadow()))
                              ? "A finer mesh does not settle it."
                              : modelling.accuracy() == Accuracy.FINE
                                  ? "It has not converged on the finest mesh."
                                  : "Set 'accuracy "
                                      + (modelling.accuracy() == Accuracy.DRAFT ? "normal" : "fine")
                                      + "'."));
                }
              });
    }
    results.forEach(result -> warnings.addAll(Remarks.unsettled(result)));
    warnings.addAll(Remarks.overheated(results));
    return warnings;
  }
}
