package org.panetherm.analysis.reservation;

import java.util.List;
import org.panetherm.analysis.check.Setup;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.Window;
import org.panetherm.stress.resistance.Verdict;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.shadow.Shadow.Shape;
import org.panetherm.stress.spatial.result.WindowRemarks;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Where the shadows that a verdict rests on are milder than the draft's, or than those stated. */
record ShadowDoubts(Setup setup, int dimension, List<Reservation> found) {
  private static final double BRIGHTEST_SHADOW = 0.5;

  /** The draft's band covers a tenth to a half of the glass. */
  private static final double LEAST_SHARE = 0.1 - 1e-9;

  private static final double MOST_SHARE = 0.8;

  void add() {
    if (setup instanceof Setup.OfWindow window) {
      addBrightness(window.conditions().shadeShare());
      if (dimension < 2) {
        addIgnored(setup.modelling());
      } else {
        addOnWindow(window.window());
      }
    } else if (setup instanceof Setup.OfModule module) {
      addBrightness(module.conditions().shadeShare());
      // The draft for modules prescribes one shape (18.2); that for windows gives examples.
      if (setup.shadows().stream().noneMatch(one -> one.shape() == Shape.DOUBLE_DIAGONAL)) {
        addLeftOut(Shape.DOUBLE_DIAGONAL);
      }
    }
  }

  /**
   * Only a part of a stress follows the contrast of sun and shade, so scaling all of it errs on the
   * safe side. In 1D the edge is darker than any shadow.
   */
  void addIfShareDecides(Verdict verdict) {
    if (setup instanceof Setup.OfWindow window && dimension >= 2 && verdict.passed()) {
      double share = window.conditions().shadeShare();
      double contrast = (1 - share) / (1 - Conditions.DRAFT.shadeShare());
      if (share < BRIGHTEST_SHADOW
          && verdict.panes().stream().anyMatch(pane -> pane.utilisation() > contrast)) {
        found.add(DoubtText.SHADE_SHARE_DECIDES.reservation(Figure.of(100 * share)));
      }
    }
  }

  private void addBrightness(double share) {
    if (share >= BRIGHTEST_SHADOW) {
      found.add(DoubtText.SHADOW_TOO_BRIGHT.reservation(Figure.of(100 * share)));
    }
  }

  private void addIgnored(Modelling modelling) {
    if (!modelling.shadows().isEmpty()) {
      found.add(DoubtText.SHADOW_IGNORED.reservation("shadow"));
    }
    modelling
        .projections()
        .forEach(one -> found.add(DoubtText.SHADOW_IGNORED.reservation(one.kind().label())));
  }

  private void addOnWindow(Window window) {
    List<Shadow> standing = setup.shadows();
    // For the cast shadow alone, the method has said so.
    if (!standing.isEmpty() && standing.stream().noneMatch(this::isLikeTheDrafts)) {
      addLeftOut(Shape.HORIZONTAL);
    }
    for (Shadow shadow : standing) {
      if (dimension == 2 && shade(shadow).borders().stream().anyMatch(Shade.Border::isSlanted)) {
        found.add(DoubtText.SHADOW_TIP.reservation(label(shadow)));
      }
    }
    WindowRemarks.darkFrame(window, standing)
        .ifPresent(
            frame ->
                found.add(DoubtText.DARK_FRAME.reservation(Figure.of(100 * frame.absorptance()))));
  }

  /** It reaches the edge, is not slighter than the draft's, and leaves glass in the sun. */
  private boolean isLikeTheDrafts(Shadow shadow) {
    Shade shade = shade(shadow);
    double share = shade.share(0, 0, shade.width(), shade.height());
    double depth = shadow.depthOn(shade.width(), shade.height());
    boolean deep =
        shadow.shape().hasDepth()
            ? depth >= Shadow.of(shadow.shape()).depthOn(shade.width(), shade.height()) - 1e-9
            : share >= LEAST_SHARE;
    return deep && share <= MOST_SHARE && !shade.crossings().isEmpty();
  }

  private void addLeftOut(Shape shape) {
    found.add(DoubtText.SHADOW_LEFT_OUT.naming(label(Shadow.of(shape)), shape.label()));
  }

  private Shade shade(Shadow shadow) {
    return shadow.on(setup.specimen().width(), setup.specimen().height());
  }

  private Text label(Shadow shadow) {
    return shadow.textOn(setup.specimen().width(), setup.specimen().height());
  }
}
