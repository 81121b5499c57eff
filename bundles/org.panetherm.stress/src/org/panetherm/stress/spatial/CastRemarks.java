package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.glazing.Figures;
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
import org.panetherm.stress.shadow.Cast;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Text;

/** What a result says of a cast shadow: its size, the sun that casts it, and how it was used. */
record CastRemarks(Cast cast, FiniteElements method, Window window, Conditions conditions) {
  private static final String FRAME_ONLY = "on the frame only";
  private static final Reservation DEFAULT_LEFT_OUT =
      new Reservation(
          "shadow-left-out",
          "Only the cast shadow is calculated, and not the one that the draft requires.",
          "Write 'shadow cast, horizontal', or remove 'shadow cast'.");
  private static final Measure SHADED = new Measure("shaded_share", "", 1);
  private static final Measure ELEVATION = new Measure("shadow_sun_elevation", "°", 1);
  private static final Measure AZIMUTH = new Measure("shadow_sun_azimuth", "°", 1);

  /** Named by its size, such as "cast on 19 %, top 200 mm". */
  Shadow captioned(Shadow shadow, boolean frameShaded) {
    String frame = frameShaded ? ", frame shaded" : "";
    if (shadow.shape() == Shadow.Shape.NONE) {
      return frameShaded ? shadow.called(FRAME_ONLY) : shadow;
    }
    Shade shade = shadow.on(window.width(), window.height());
    String borders =
        shade.borders().stream()
            .map(border -> place(shade, border))
            .distinct()
            .sorted()
            .collect(Collectors.joining(", "));
    return shadow.called(
        "cast on " + Math.max(1, Math.round(100 * cast.share(shadow))) + " %, " + borders + frame);
  }

  private static String place(Shade shade, Shade.Border border) {
    if (border.isSlanted()) {
      return "slanted";
    }
    Point middle = border.from().towards(border.to(), 0.5);
    if (border.isLevel(0)) {
      return shade.covers(new Point(middle.x() - 1e-4, middle.y()))
          ? reach(middle.x(), "left")
          : reach(shade.width() - middle.x(), "right");
    }
    return shade.covers(new Point(middle.x(), middle.y() - 1e-4))
        ? reach(middle.y(), "bottom")
        : reach(shade.height() - middle.y(), "top");
  }

  private static String reach(double depth, String side) {
    return side + " " + Math.round(1000 * depth) + " mm";
  }

  List<Reading> readings(Part pane, ShadowCourse.Moment moment) {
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
  MethodResult around(List<LoadCase> cases, List<CaseResult> results, List<Shadow> calculated) {
    List<Shadow> listed = conditions.modelling().shadowsOr(Shadow.Shape.HORIZONTAL);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The shadow of the "
            + cast.projections().stream()
                .map(one -> one.kind().label())
                .collect(Collectors.joining(" and the "))
            + " follows from the sun's position. Two worst shapes of each case stand still through all of it, one of them with the whole frame shaded. That is an envelope: mostly on the safe side of a shadow that moves, far so with a dark frame, but not strictly. Only while all of the glass is shaded is the direct sun taken away."
            + (listed.isEmpty()
                ? " No other shadow is calculated."
                : conditions.modelling().shadows().isEmpty()
                    ? " The default shadow is calculated too, in the full sun."
                    : " The listed shadows are calculated too, in the full sun."));
    List<String> governing = new ArrayList<>();
    for (int i = 0; i < window.glasses().size(); i++) {
      int pane = i;
      CaseResult worst =
          Collections.max(
              results, Comparator.comparingDouble(one -> one.panes().get(pane).edgeStress()));
      PaneStress stress = worst.panes().get(pane);
      governing.add(stress.spot().orElseThrow().shadow());
      sentences.add(
          "By "
              + method.name()
              + ", the shadow that governs "
              + stress.part().phrase()
              + " ("
              + worst.loadCase().label()
              + "): "
              + governing.get(pane)
              + sun(worst, stress.part())
              + ".");
    }
    List<Shadow> doubted =
        Stream.concat(
                listed.stream(),
                calculated.stream()
                    .filter(
                        one -> governing.contains(one.labelOn(window.width(), window.height()))))
            .toList();
    List<String> warnings = new ArrayList<>(remarks(doubted).warnings(results));
    if (listed.isEmpty()
        && governing.stream().anyMatch(List.of(Shadow.Shape.NONE.label(), FRAME_ONLY)::contains)) {
      warnings.add(
          "By "
              + method.name()
              + ", the highest stress is one without a shadow on the glass. Trees and other buildings may cast one. Add 'shadow horizontal' to cover them.");
    }
    if (method.dimension() == 2
        && calculated.stream()
            .anyMatch(
                one ->
                    one.shape() == Shadow.Shape.POLYGON
                        && governing.contains(one.labelOn(window.width(), window.height())))) {
      warnings.add(
          "By %s, a cast shadow governs, and a slightly different size can choose another shape and move the stress by a tenth or more. A 3D method is steadier."
              .formatted(method.name()));
    }
    List<String> assumptions = new ArrayList<>(remarks(listed).assumptions(cases));
    assumptions.addAll(sentences);
    return new MethodResult(
        method,
        results,
        Text.allOf(assumptions),
        Text.allOf(warnings),
        listed.isEmpty() ? List.of(DEFAULT_LEFT_OUT) : List.of());
  }

  private static String sun(CaseResult result, Part pane) {
    return result.value(pane, ELEVATION).isEmpty()
        ? ""
        : ", with the sun "
            + Figures.text(Math.rint(result.value(pane, ELEVATION).orElseThrow()))
            + "° high at an azimuth of "
            + Figures.text(Math.rint(result.value(pane, AZIMUTH).orElseThrow()))
            + "°";
  }

  private WindowRemarks remarks(List<Shadow> shadows) {
    return new WindowRemarks(
        method,
        window,
        conditions,
        new MeshRemarks(method, window, conditions.modelling(), shadows));
  }
}
