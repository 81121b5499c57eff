package org.panetherm.stress.spatial.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.glazing.messages.PartText;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.Spot;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.messages.ObstacleText;
import org.panetherm.stress.messages.ShadowLabelText;
import org.panetherm.stress.messages.ShapeText;
import org.panetherm.stress.shadow.Obstacle;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.load.CastShadow;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * What the results of a window or a module say of shadows that move: how they were used, and which
 * governs. It says nothing if all shadows stand still.
 */
public record CastRemarks(
    StressMethod method, Specimen specimen, Modelling modelling, List<CaseResult> results) {
  private boolean anyMoves() {
    return modelling.casts()
        || modelling.shadows().stream().anyMatch(one -> !one.course().isEmpty());
  }

  private static boolean moves(StressMethod method, Modelling modelling) {
    return method.dimension() == 3 && method.isTransient() && modelling.reduced();
  }

  /** Whether a stress is that under a shadow which really moves, and so includes a frame's lag. */
  public static boolean movingGoverns(StressMethod method, Modelling modelling, PaneStress stress) {
    Text label = stress.spot().map(Spot::shadowText).orElse(Text.EMPTY);
    return moves(method, modelling)
        && (label.has(ShadowLabelText.CAST) || label.has(ShapeText.TIMED_BAND));
  }

  public List<Text> assumptions() {
    List<Text> sentences = new ArrayList<>();
    if (modelling.softBorder() > 0) {
      sentences.add(ObstacleText.SOFT_BORDER.of(Figure.of(1000 * modelling.softBorder())));
    }
    if (!anyMoves()) {
      return sentences;
    }
    if (modelling.casts()) {
      sentences.add(
          MethodRemarkText.CAST_SHADOW.of(
              Text.and(
                  Stream.concat(
                          modelling.projections().stream()
                              .map(one -> PartText.DEFINITE.of(one.kind().text())),
                          modelling.obstacles().stream().map(CastRemarks::named).distinct())
                      .toList()),
              modelling.castAlone()
                  ? MethodRemarkText.NO_OTHER_SHADOW
                  : modelling.shadows().isEmpty()
                      ? MethodRemarkText.DEFAULT_SHADOW_TOO
                      : MethodRemarkText.LISTED_SHADOWS_TOO));
    }
    boolean moves = moves(method, modelling);
    sentences.add(
        (moves
                ? ObstacleText.MOVES
                : specimen instanceof Window ? ObstacleText.STANDS_IN_FRAME : ObstacleText.STANDS)
            .of(method.text()));
    if (results.stream().anyMatch(one -> !one.years().isEmpty())) {
      sentences.add(
          (moves ? ObstacleText.YEAR_SCREENED : ObstacleText.YEAR_STANDING).of(method.text()));
    }
    for (int pane = 0; pane < specimen.glasses().size(); pane++) {
      CaseResult worst = worst(pane);
      Part part = worst.panes().get(pane).part();
      sentences.add(
          MethodRemarkText.GOVERNING_SHADOW.of(
              method.text(),
              part.phraseText(),
              worst.loadCase().text(),
              withSun(spot(pane).shadowText(), worst, part)));
    }
    return sentences;
  }

  private static Text named(Obstacle obstacle) {
    return (obstacle instanceof Obstacle.Horizon
            ? ObstacleText.THE_HORIZON
            : ObstacleText.THE_SURROUNDINGS)
        .of();
  }

  public List<Text> warnings() {
    List<Spot> governing =
        IntStream.range(0, anyMoves() ? specimen.glasses().size() : 0)
            .mapToObj(this::spot)
            .toList();
    List<Text> warnings = new ArrayList<>();
    if (modelling.castAlone() && governing.stream().anyMatch(spot -> spot.shade().isEmpty())) {
      warnings.add(MethodRemarkText.UNSHADED_GOVERNS.of(method.text()));
    }
    List<Spot> cast =
        governing.stream().filter(spot -> spot.shadowText().has(ShadowLabelText.CAST)).toList();
    if (specimen instanceof Window && method.dimension() == 2 && !cast.isEmpty()) {
      cast.stream()
          .filter(
              spot ->
                  new Shade(specimen.width(), specimen.height(), spot.shade())
                      .borders().stream().anyMatch(Shade.Border::isSlanted))
          .map(spot -> MethodRemarkText.SHARP_TIP.of(spot.shadowText()))
          .distinct()
          .forEach(warnings::add);
      warnings.add(MethodRemarkText.CAST_SHADOW_UNSTEADY.of(method.text()));
    }
    return warnings;
  }

  public List<Reservation> reservations() {
    return modelling.castAlone()
        ? List.of(
            new Reservation(
                "shadow-left-out",
                MethodRemarkText.CAST_ALONE.of(),
                MethodRemarkText.ADD_DEFAULT_SHADOW.of(
                    (specimen instanceof Window
                            ? Shadow.Shape.HORIZONTAL
                            : Shadow.Shape.DOUBLE_DIAGONAL)
                        .label())))
        : List.of();
  }

  private CaseResult worst(int pane) {
    return Collections.max(
        results, Comparator.comparingDouble(one -> one.panes().get(pane).edgeStress()));
  }

  private Spot spot(int pane) {
    return worst(pane).panes().get(pane).spot().orElseThrow();
  }

  private static Text withSun(Text shadow, CaseResult result, Part pane) {
    return result.value(pane, CastShadow.ELEVATION).isEmpty()
        ? shadow
        : MethodRemarkText.WITH_SUN.of(
            shadow,
            Figure.of(Math.rint(result.value(pane, CastShadow.ELEVATION).orElseThrow())),
            Figure.of(Math.rint(result.value(pane, CastShadow.AZIMUTH).orElseThrow())));
  }
}
