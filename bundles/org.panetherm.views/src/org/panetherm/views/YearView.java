package org.panetherm.views;

import org.panetherm.model.ResultPart;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.text.Text;

/** A pane's edge stress over a weather file, as a map of days and hours. */
public final class YearView extends DrawingView {
  @Override
  void show(Scene scene) {
    ResultPart part = scene.part();
    scene
        .caseThat(shown -> !shown.result().getYears().isEmpty())
        .ifPresentOrElse(
            shown ->
                draw(
                    scene,
                    Picture.ofCase(
                        ViewText.YEAR.of(),
                        shown,
                        part,
                        result ->
                            (width, height) ->
                                Drawings.year(result, part, width, height, LANGUAGE))),
            () -> advise(scene.advice().orElseGet(() -> withoutWeather(scene))));
  }

  private static Text withoutWeather(Scene scene) {
    return ViewText.NO_WEATHER.of(scene.check().orElseThrow().name());
  }
}
