package org.panetherm.report.document;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.report.drawing.MapQuantity;

/** The pictures of a check's results: for the worst glass, and for every other that fails. */
record CheckFigures(Manuscript text, SubjectResult check) {
  private static final int MAP_HEIGHT = 380;
  private static final int CHART_HEIGHT = 340;
  private static final int LEAST_FACINGS = 3;

  void write() {
    if (check.getPanes().isEmpty()) {
      return;
    }
    if (check.getCases().stream().map(CaseResult::getFacing).distinct().count() >= LEAST_FACINGS) {
      text.figure(
          text.words.say("Each glass by facing", "Jedes Glas nach Ausrichtung"),
          Drawings.compass(check, Manuscript.WIDTH, CHART_HEIGHT, text.words::translated));
    }
    PaneResult worst = PaneColumns.worst(check.getPanes());
    check.getPanes().stream()
        .filter(pane -> pane == worst || PaneColumns.fails(pane))
        .forEach(this::draw);
  }

  private void draw(PaneResult pane) {
    Wording words = text.words;
    String part = pane.getPart();
    String name = words.part(part);
    highest(pane, result -> !result.getFields().isEmpty())
        .ifPresent(
            result -> {
              text.figure(
                  words.say(
                      "%s: temperature at the worst moment",
                      "%s: Temperatur im ungünstigsten Zeitpunkt", name),
                  Drawings.map(
                      result,
                      part,
                      MapQuantity.TEMPERATURE,
                      Plane.FACE,
                      Manuscript.WIDTH,
                      MAP_HEIGHT,
                      words::translated));
              text.figure(
                  words.say(
                      "%s: principal stress at the worst moment. The colours show the centres of the elements, so the marked stress on the edge itself can exceed the scale",
                      "%s: Hauptzugspannung im ungünstigsten Zeitpunkt. Die Farben zeigen die Elementmitten; die markierte Spannung an der Kante selbst kann daher über der Skala liegen",
                      name),
                  Drawings.map(
                      result,
                      part,
                      MapQuantity.STRESS,
                      Plane.FACE,
                      Manuscript.WIDTH,
                      MAP_HEIGHT,
                      words::translated));
            });
    highest(pane, result -> !result.getCurves().isEmpty())
        .ifPresent(
            result ->
                text.figure(
                    words.say(
                        "%s: temperatures and edge stress over the worst day",
                        "%s: Temperaturen und Kantenspannung am ungünstigsten Tag", name),
                    Drawings.day(result, part, Manuscript.WIDTH, CHART_HEIGHT, words::translated)));
    highest(pane, result -> !result.getYears().isEmpty())
        .ifPresent(
            result ->
                text.figure(
                    words.say(
                        "%s: edge stress by day and hour of the weather file",
                        "%s: Kantenspannung nach Tag und Stunde der Wetterdatei", name),
                    Drawings.year(
                        result, part, Manuscript.WIDTH, CHART_HEIGHT, words::translated)));
  }

  /** The governing case if it can be drawn, or else the worst that can. */
  private Optional<CaseResult> highest(PaneResult pane, Predicate<CaseResult> drawable) {
    ToDoubleFunction<CaseResult> stress =
        result ->
            Quantities.find(result, pane.getPart(), "edge_stress")
                .map(Value::getNumber)
                .orElse(0.0);
    return Optional.of(pane.getGoverning())
        .filter(drawable)
        .or(
            () ->
                check.getCases().stream().filter(drawable).max(Comparator.comparingDouble(stress)));
  }
}
