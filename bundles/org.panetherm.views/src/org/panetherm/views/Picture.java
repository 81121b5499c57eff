package org.panetherm.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Drawing;
import org.panetherm.report.drawing.Shape;
import org.panetherm.text.Text;

/**
 * What a view is to draw, at whatever size.
 *
 * @param caption says what it shows
 * @param source the result or element that is drawn; with the caption, it tells whether anything
 *     has changed
 * @param sketch runs in a job, so it has data of its own
 */
record Picture(Text caption, boolean stale, EObject source, Sketch sketch) {
  private static final int BAND = 22;

  /** Draws for a size in pixels. */
  @FunctionalInterface
  interface Sketch {
    Drawing draw(int width, int height);
  }

  /** Of one pane in one case. The sketch is given the case within a detached result. */
  static Picture ofCase(
      Text what, ShownCase shown, ResultPart part, Function<CaseResult, Sketch> sketch) {
    CaseResult copy =
        detached(shown.subject())
            .getCases()
            .get(shown.subject().getCases().indexOf(shown.result()));
    Text caption =
        (shown.governs(part) ? ViewText.GOVERNING_CASE : ViewText.CASE)
            .of(shown.key().check(), part.text(), what, shown.key().describe());
    return new Picture(caption, shown.stale(), shown.result(), sketch.apply(copy));
  }

  /** A copy that refers to no model. */
  static SubjectResult detached(SubjectResult subject) {
    var copier = new EcoreUtil.Copier(false, false);
    var copy = (SubjectResult) copier.copy(subject);
    copier.copyReferences();
    return copy;
  }

  boolean isSameAs(Picture other) {
    return source == other.source && caption.equals(other.caption);
  }

  /** A stale picture says so itself, for it may be saved and passed on. */
  Drawing draw(int width, int height) {
    if (!stale) {
      return sketch.draw(width, height);
    }
    int top = height - BAND;
    Drawing above = sketch.draw(width, top);
    List<Shape> shapes = new ArrayList<>(above.shapes());
    shapes.add(
        new Shape.Area(new double[] {0, top, width, top, width, height, 0, height}, 0xfff1c2));
    shapes.add(
        new Shape.Label(
            ViewText.STALE_PICTURE.of().in(LinkedView.LANGUAGE),
            width / 2.0,
            top + BAND / 2.0,
            Shape.Anchor.MIDDLE,
            12,
            true,
            0,
            0x5c4400));
    return new Drawing(width, height, shapes, above.probe());
  }
}
