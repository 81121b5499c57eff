package org.panetherm.stress.spatial.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Remarks;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.Spot;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.messages.MethodNameText;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.messages.ShadowLabelText;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** What every method with a mesh says of its shadows and its accuracy. */
public record MeshRemarks(
    StressMethod method, Specimen specimen, Modelling modelling, List<Shadow> shadows) {
  private static final double TOLERATED_MESH_ERROR = 0.02;

  /** In Pa: half of the last digit that is printed. */
  private static final double NEGLIGIBLE = 0.05e6;

  private static final double NEARLY_ALL = 0.8;

  List<Text> assumptions() {
    List<Text> sentences =
        List.of(
            shadows.size() == 1
                ? MethodRemarkText.SHADOW.of(label(0))
                : MethodRemarkText.SHADOWS.of(
                    IntStream.range(0, shadows.size())
                        .mapToObj(i -> ShadowLabelText.NUMBERED.of(i + 1, label(i)))
                        .toList()),
            (modelling.reduced() ? MethodRemarkText.REDUCED_MODEL : MethodRemarkText.FULL_MODEL)
                .of(MethodNameText.valueOf(modelling.accuracy().name())));
    return shadows.isEmpty() ? sentences.subList(1, 2) : sentences;
  }

  Text label(int shadow) {
    return shadows.get(shadow).textOn(specimen.width(), specimen.height());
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

  List<Text> warnings(List<CaseResult> results) {
    List<Text> warnings = new ArrayList<>();
    for (int i = 0; i < shadows.size(); i++) {
      if (!shadows.get(i).course().isEmpty()) {
        continue; // a timed band has no one size
      }
      double share =
          specimen instanceof Window window
              ? shade(i).share(window.contour().outline())
              : shade(i).share(0, 0, specimen.width(), specimen.height());
      if ((share == 0 || share == 1) && shadows.get(i).shape() != Shadow.Shape.NONE) {
        warnings.add(
            (share == 0 ? MethodRemarkText.SHADOW_MISSES : MethodRemarkText.SHADOW_COVERS_ALL)
                .of(label(i)));
      } else if (share > NEARLY_ALL) {
        warnings.add(MethodRemarkText.SHADOW_COVERS_MOST.of(label(i)));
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
                      MethodRemarkText.MESH_ERROR.of(
                          method.text(),
                          worst.part().phraseText(),
                          Figure.of(Math.ceil(1000 * error) / 10.0),
                          remedy(worst.spot().orElseThrow())));
                }
              });
    }
    results.forEach(result -> warnings.addAll(Remarks.unsettledTexts(result)));
    warnings.addAll(Remarks.overheatedTexts(results));
    return warnings;
  }

  private Text remedy(Spot spot) {
    if (IntStream.range(0, shadows.size())
        .anyMatch(i -> diverges(i) && label(i).equals(spot.shadowText()))) {
      return MethodRemarkText.FINER_MESH_USELESS.of();
    }
    return modelling.accuracy() == Accuracy.FINE
        ? MethodRemarkText.FINEST_MESH.of()
        : MethodRemarkText.SET_ACCURACY.of(
            modelling.accuracy() == Accuracy.DRAFT ? "normal" : "fine");
  }
}
