package org.panetherm.views;

import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Drawings;

/** A check's utilisation by facing. */
public final class CompassView extends DrawingView {
  @Override
  void show(Scene scene) {
    scene.advice().ifPresentOrElse(this::advise, () -> show(scene, scene.check().orElseThrow()));
  }

  private void show(Scene scene, ShownCheck check) {
    SubjectResult subject = check.leading().orElseThrow();
    if (subject.isPartial()) {
      advise(
          "The methods that govern check "
              + check.name()
              + " are not calculated yet. "
              + scene.remedy());
      return;
    }
    String caption =
        check.name()
            + (subject.getRule() == null
                ? ": edge stress by facing"
                : ": utilisation by facing · " + subject.getRule());
    SubjectResult copy = Picture.detached(subject);
    draw(
        scene,
        new Picture(
            caption,
            check.isPending(),
            subject,
            (width, height) -> Drawings.compass(copy, width, height)));
  }
}
