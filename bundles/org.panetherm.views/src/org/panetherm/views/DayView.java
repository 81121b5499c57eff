package org.panetherm.views;

import java.util.Optional;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.Check;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.text.Text;

/** A pane's temperatures and stress over the day. */
public final class DayView extends DrawingView {
  @Override
  void show(Scene scene) {
    ResultPart part = scene.part();
    scene
        .caseThat(shown -> !shown.result().getCurves().isEmpty())
        .ifPresentOrElse(
            shown ->
                draw(
                    scene,
                    Picture.ofCase(
                        ViewText.DAY.of(),
                        shown,
                        part,
                        result ->
                            (width, height) ->
                                Drawings.day(result, part, width, height, LANGUAGE))),
            () -> advise(advice(scene)));
  }

  private static Text advice(Scene scene) {
    Optional<Check> check = scene.check().map(ShownCheck::element);
    // A module has no 1D method.
    boolean module = check.map(Check::getModule).isPresent();
    return scene.adviceWithout(
        ViewText.COURSE,
        check.map(Check::getClimate).isPresent() ? ViewText.SITE_AND_TRANSIENT : ViewText.TRANSIENT,
        module ? "2D transient" : "1D transient");
  }
}
