package org.panetherm.views;

import org.panetherm.report.drawing.Drawings;

/** A pane's temperatures and stress over the day. */
public final class DayView extends DrawingView {
  @Override
  void show(Scene scene) {
    String part = scene.part();
    scene
        .caseThat(shown -> !shown.result().getCurves().isEmpty())
        .ifPresentOrElse(
            shown ->
                draw(
                    scene,
                    Picture.ofCase(
                        "the day",
                        shown,
                        part,
                        result -> (width, height) -> Drawings.day(result, part, width, height))),
            () ->
                advise(
                    scene.adviceWithout(
                        "course over the day", "a transient method", "1D transient")));
  }
}
