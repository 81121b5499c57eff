package org.panetherm.stress.spatial.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.panetherm.glazing.messages.PartText;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.Window;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.messages.ShadowLabelText;
import org.panetherm.stress.shadow.Cast;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.FiniteElements;
import org.panetherm.stress.spatial.ShadowCourse;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** What a result says of a cast shadow: its size, the sun that casts it, and how it was used. */
public record CastRemarks(Cast cast, FiniteElements method, Window window, Conditions conditions) {
  private static final Text FRAME_ONLY = ShadowLabelText.FRAME_ONLY.of();
  private static final Reservation DEFAULT_LEFT_OUT =
      new Reservation(
          "shadow-left-out",
          MethodRemarkText.CAST_ALONE.of(),
          MethodRemarkText.ADD_DEFAULT_SHADOW.of());
  private static final Measure SHADED = new Measure("shaded_share", "", 1);
  private static final Measure ELEVATION = new Measure("shadow_sun_elevation", "°", 1);
  private static final Measure AZIMUTH = new Measure("shadow_sun_azimuth", "°", 1);

  /** Named by its size, such as "cast on 19 %, top 200 mm". */
  public Shadow captioned(Shadow shadow, boolean frameShaded) {

    if (shadow.shape() == Shadow.Shape.NONE) {
      return frameShaded ? shadow.called(FRAME_ONLY) : shadow;
    }
    Shade shade = shadow.on(window.width(), window.height());
    List<Text> borders =
        shade.borders().stream()
            .map(border -> place(shade, border))
            .distinct()
            .sorted(Comparator.comparing(Text::english))
            .toList();
    return shadow.called(
        (frameShaded ? ShadowLabelText.CAST_WITH_FRAME : ShadowLabelText.CAST)
            .of(Math.max(1, Math.round(100 * cast.share(shadow))), borders));
  }

  private static Text place(Shade shade, Shade.Border border) {
    if (border.isSlanted()) {
      return ShadowLabelText.SLANTED.of();
    }
    Point middle = border.from().towards(border.to(), 0.5);
    if (border.isLevel(0)) {
      return shade.covers(new Point(middle.x() - 1e-4, middle.y()))
          ? reach(middle.x(), ShadowLabelText.LEFT)
          : reach(shade.width() - middle.x(), ShadowLabelText.RIGHT);
    }
    return shade.covers(new Point(middle.x(), middle.y() - 1e-4))
        ? reach(middle.y(), ShadowLabelText.BOTTOM)
        : reach(shade.height() - middle.y(), ShadowLabelText.TOP);
  }

  private static Text reach(double depth, ShadowLabelText side) {
    return side.of(Math.round(1000 * depth));
  }

  public List<Reading> readings(Part pane, ShadowCourse.Moment moment) {
    List<Reading> readings =
        new ArrayList<>(List.of(new Reading(pane, SHADED, cast.share(moment.shadow()))));
    moment
        .sun()
        .ifPresent(
            sun ->
                readings.addAll(
                    List.of(
                        new Reading(pane, ELEVATION, sun.elevation()),
                        new Reading(pane, AZIMUTH, sun.azimuth()))));
    return readings;
  }

  /**
   * The results with their assumptions and warnings, given the cast shadows that were calculated.
   */
  public MethodResult around(
      List<LoadCase> cases, List<CaseResult> results, List<Shadow> calculated) {
    List<Shadow> listed = conditions.modelling().shadowsOr(Shadow.Shape.HORIZONTAL);
    List<Text> sentences = new ArrayList<>();
    sentences.add(
        MethodRemarkText.CAST_SHADOW.of(
            Text.and(
                cast.projections().stream()
                    .map(one -> PartText.DEFINITE.of(one.kind().text()))
                    .toList()),
            listed.isEmpty()
                ? MethodRemarkText.NO_OTHER_SHADOW
                : conditions.modelling().shadows().isEmpty()
                    ? MethodRemarkText.DEFAULT_SHADOW_TOO
                    : MethodRemarkText.LISTED_SHADOWS_TOO));
    List<Text> governing = new ArrayList<>();
    for (int i = 0; i < window.glasses().size(); i++) {
      int pane = i;
      CaseResult worst =
          Collections.max(
              results, Comparator.comparingDouble(one -> one.panes().get(pane).edgeStress()));
      PaneStress stress = worst.panes().get(pane);
      governing.add(stress.spot().orElseThrow().shadowText());
      sentences.add(
          MethodRemarkText.GOVERNING_SHADOW.of(
              method.text(),
              stress.part().phraseText(),
              worst.loadCase().text(),
              withSun(governing.get(pane), worst, stress.part())));
    }
    List<Shadow> doubted =
        Stream.concat(
                listed.stream(),
                calculated.stream()
                    .filter(one -> governing.contains(one.textOn(window.width(), window.height()))))
            .toList();
    List<Text> warnings = new ArrayList<>(remarks(doubted).warnings(results));
    if (listed.isEmpty()
        && governing.stream().anyMatch(List.of(Shadow.Shape.NONE.text(), FRAME_ONLY)::contains)) {
      warnings.add(MethodRemarkText.UNSHADED_GOVERNS.of(method.text()));
    }
    if (method.dimension() == 2
        && calculated.stream()
            .anyMatch(
                one ->
                    one.shape() == Shadow.Shape.POLYGON
                        && governing.contains(one.textOn(window.width(), window.height())))) {
      warnings.add(MethodRemarkText.CAST_SHADOW_UNSTEADY.of(method.text()));
    }
    List<Text> assumptions = new ArrayList<>(remarks(listed).assumptions(cases));
    assumptions.addAll(sentences);
    return new MethodResult(
        method,
        results,
        assumptions,
        warnings,
        listed.isEmpty() ? List.of(DEFAULT_LEFT_OUT) : List.of());
  }

  private static Text withSun(Text shadow, CaseResult result, Part pane) {
    return result.value(pane, ELEVATION).isEmpty()
        ? shadow
        : MethodRemarkText.WITH_SUN.of(
            shadow,
            Figure.of(Math.rint(result.value(pane, ELEVATION).orElseThrow())),
            Figure.of(Math.rint(result.value(pane, AZIMUTH).orElseThrow())));
  }

  private WindowRemarks remarks(List<Shadow> shadows) {
    return new WindowRemarks(
        method,
        window,
        conditions,
        new MeshRemarks(method, window, conditions.modelling(), shadows));
  }
}
