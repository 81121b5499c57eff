package org.panetherm.views;

import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.text.Text;

/** A check's utilisation by facing. */
public final class CompassView extends DrawingView {
  @Override
  void show(Scene scene) {
    scene.advice().ifPresentOrElse(this::advise, () -> show(scene, scene.check().orElseThrow()));
  }

  private void show(Scene scene, ShownCheck check) {
    SubjectResult subject = check.leading().orElseThrow();
    if (subject.isPartial()) {
      advise(ViewText.GOVERNING_PENDING.of(check.name(), scene.remedy()));
      return;
    }
    Text caption =
        subject.getRule() == null
            ? ViewText.STRESS_BY_FACING.of(check.name())
            : ViewText.UTILISATION_BY_FACING.of(check.name(), subject.getRule());
    SubjectResult copy = Picture.detached(subject);
    draw(
        scene,
        new Picture(
            caption,
            check.isPending(),
            subject,
            (width, height) -> Drawings.compass(copy, width, height, LANGUAGE)));
  }
}
