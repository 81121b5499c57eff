package org.panetherm.views;

import java.util.Optional;
import org.panetherm.model.assembly.Check;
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
            () -> advise(advice(scene)));
  }

  private static String advice(Scene scene) {
    Optional<Check> check = scene.check().map(ShownCheck::element);
    // A module has no 1D method.
    boolean module = check.map(Check::getModule).isPresent();
    return scene.adviceWithout(
        "course over the day",
        check.map(Check::getClimate).isPresent()
            ? "a site and a transient method"
            : "a transient method",
        module ? "2D transient" : "1D transient");
  }
}
