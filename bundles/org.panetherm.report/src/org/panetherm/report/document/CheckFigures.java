package org.panetherm.report.document;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.drawing.Drawing;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.report.drawing.MapQuantity;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.Panes;
import org.panetherm.text.Key;

/** The pictures of a check's results: for the worst glass, and for every other that fails. */
record CheckFigures(Manuscript text, SubjectResult check) {
  private static final int MAP_HEIGHT = 380;
  private static final int CHART_HEIGHT = 340;
  private static final int STRIP_HEIGHT = 230;
  private static final int LEAST_FACINGS = 3;

  private enum CheckFigureText implements Key {
    COMPASS,
    TEMPERATURE,
    STRESS,
    EDGE,
    STRIP,
    DAY,
    YEAR
  }

  void write() {
    if (check.getPanes().isEmpty()) {
      return;
    }
    if (check.getCases().stream().map(CaseResult::getAzimuth).distinct().count() >= LEAST_FACINGS) {
      text.figure(
          CheckFigureText.COMPASS,
          Drawings.compass(check, Manuscript.WIDTH, CHART_HEIGHT, text.language));
    }
    PaneResult worst = Collections.max(check.getPanes(), Panes.SEVERITY);
    check.getPanes().stream()
        .filter(pane -> pane == worst || Panes.fails(pane))
        .forEach(this::draw);
  }

  private void draw(PaneResult pane) {
    var part = ResultPart.of(pane);
    for (CaseResult result : highest(pane, CaseResult::getFields)) {
      text.figure(
          CheckFigureText.TEMPERATURE.of(part.text()), map(result, part, MapQuantity.TEMPERATURE));
      text.figure(CheckFigureText.STRESS.of(part.text()), map(result, part, MapQuantity.STRESS));
      if (result.getSpots().stream().anyMatch(spot -> spot.getEdge() != null)) {
        text.figure(
            CheckFigureText.EDGE.of(part.text()),
            Drawings.edge(result, part, Manuscript.WIDTH, CHART_HEIGHT, text.language));
      }
    }
    if (pane.getSpot() != null && !pane.getSpot().getFrames().isEmpty()) {
      text.figure(
          CheckFigureText.STRIP.of(part.text()),
          Drawings.strip(
              pane.getGoverning(),
              part,
              MapQuantity.TEMPERATURE,
              Manuscript.WIDTH,
              STRIP_HEIGHT,
              text.language));
    }
    for (CaseResult result : highest(pane, CaseResult::getCurves)) {
      text.figure(
          CheckFigureText.DAY.of(part.text()),
          Drawings.day(result, part, Manuscript.WIDTH, CHART_HEIGHT, text.language));
    }
    for (CaseResult result : highest(pane, CaseResult::getYears)) {
      text.figure(
          CheckFigureText.YEAR.of(part.text()),
          Drawings.year(result, part, Manuscript.WIDTH, CHART_HEIGHT, text.language));
    }
  }

  private Drawing map(CaseResult result, ResultPart part, MapQuantity quantity) {
    return Drawings.map(
        result, part, quantity, Plane.FACE, Manuscript.WIDTH, MAP_HEIGHT, text.language);
  }

  /** The governing case if it has something to draw, or else the worst that has, or none. */
  private List<CaseResult> highest(PaneResult pane, Function<CaseResult, List<?>> drawn) {
    Predicate<CaseResult> drawable = result -> !drawn.apply(result).isEmpty();
    ToDoubleFunction<CaseResult> stress =
        result -> Cases.stress(result, ResultPart.of(pane)).map(Value::getNumber).orElse(0.0);
    return Optional.of(pane.getGoverning())
        .filter(drawable)
        .or(
            () ->
                check.getCases().stream().filter(drawable).max(Comparator.comparingDouble(stress)))
        .stream()
        .toList();
  }
}
