package org.panetherm.views;

import org.panetherm.report.drawing.Drawings;

/** A pane's edge stress over a weather file, as a map of days and hours. */
public final class YearView extends DrawingView {
  @Override
  void show(Scene scene) {
    String part = scene.part();
    scene
        .caseThat(shown -> !shown.result().getYears().isEmpty())
        .ifPresentOrElse(
            shown ->
                draw(
                    scene,
                    Picture.ofCase(
                        "the year",
                        shown,
                        part,
                        result -> (width, height) -> Drawings.year(result, part, width, height))),
            () -> advise(scene.advice().orElseGet(() -> withoutWeather(scene))));
  }

  private static String withoutWeather(Scene scene) {
    return "Check "
        + scene.check().orElseThrow().name()
        + " has no map of the year. Give it a transient method and a climate with a weather file, such as 'climate Local { weather \"city.epw\" }', and save.";
  }
}
