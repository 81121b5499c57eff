package org.panetherm.analysis.reservation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.panetherm.analysis.check.Setup;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.Window;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.resistance.Governing;
import org.panetherm.stress.resistance.PaneVerdict;
import org.panetherm.stress.resistance.Verdict;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.shadow.Shadow.Shape;
import org.panetherm.stress.spatial.result.CastRemarks;
import org.panetherm.stress.spatial.result.WindowRemarks;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Where the shadows that a verdict rests on are milder than the draft's, or than those stated. */
record ShadowDoubts(Setup setup, int dimension, List<Reservation> found) {
  private static final double BRIGHTEST_SHADOW = 0.5;

  /** The draft's band covers a tenth to a half of the glass. */
  private static final double LEAST_SHARE = 0.1 - 1e-9;

  private static final double MOST_SHARE = 0.8;

  /** In m: how closely an edge is searched for a shadow. */
  private static final double EDGE_STEP = 0.002;

  void add(Verdict verdict) {
    if (setup instanceof Setup.OfWindow window) {
      addBrightness(window.conditions().shadeShare());
      if (dimension < 2) {
        addIgnored(setup.modelling());
      } else {
        addOnWindow(window.window(), verdict);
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
    modelling.obstacles().stream()
        .map(one -> one.getClass().getSimpleName().toLowerCase(Locale.ROOT))
        .distinct()
        .forEach(word -> found.add(DoubtText.SHADOW_IGNORED.reservation(word)));
  }

  private void addOnWindow(Window window, Verdict verdict) {
    List<Shadow> standing = setup.shadows();
    // For the cast shadow alone, the method has said so.
    if (!standing.isEmpty()
        && standing.stream().noneMatch(one -> isLikeTheDrafts(one, window.contour().outline()))) {
      addLeftOut(Shape.HORIZONTAL);
    }
    for (Shadow shadow : standing) {
      if (dimension == 2 && shade(shadow).borders().stream().anyMatch(Shade.Border::isSlanted)) {
        found.add(DoubtText.SHADOW_TIP.reservation(label(shadow)));
      }
    }
    Governing worst =
        verdict.panes().stream()
            .max(Comparator.comparingDouble(PaneVerdict::utilisation))
            .orElseThrow()
            .governing();
    WindowRemarks.darkFrame(window, standing)
        .filter(
            frame -> !CastRemarks.movingGoverns(worst.method(), setup.modelling(), worst.stress()))
        .ifPresent(
            frame ->
                found.add(DoubtText.DARK_FRAME.reservation(Figure.of(100 * frame.absorptance()))));
  }

  /** It reaches the edge, is not slighter than the draft's, and leaves glass in the sun. */
  private boolean isLikeTheDrafts(Shadow listed, Outline outline) {
    Shadow shadow = listed.course().isEmpty() ? listed : nearestToDefault(listed);
    Shade shade = shade(shadow);
    double share = shade.share(outline);
    // Under a gable the draft's own band covers less than a tenth.
    double least = Math.min(LEAST_SHARE, shade(Shadow.of(Shape.HORIZONTAL)).share(outline) - 1e-9);
    boolean deep =
        shadow.shape().hasDepth()
            ? depth(shadow) >= depth(Shadow.of(shadow.shape())) - 1e-9
            : share >= least;
    return deep && share <= MOST_SHARE && partsTheEdge(shade, outline);
  }

  /** Of the depths that a timed band passes through. */
  private Shadow nearestToDefault(Shadow band) {
    var depths = band.course().stream().mapToDouble(Shadow.Timed::depth).summaryStatistics();
    double depth =
        Math.max(depths.getMin(), Math.min(depths.getMax(), depth(Shadow.of(band.shape()))));
    return depth <= 0
        ? Shadow.of(Shape.NONE)
        : new Shadow(
            band.shape(), OptionalDouble.of(depth), band.mirrored(), band.inverted(), List.of());
  }

  /** Whether some of the glass edge is shaded, and some is in the sun. */
  private static boolean partsTheEdge(Shade shade, Outline outline) {
    if (outline.isRectangle()) {
      return !shade.crossings().isEmpty();
    }
    Polygon edge = outline.flattened(EDGE_STEP);
    int shaded = 0;
    int all = 0;
    for (int i = 0; i < edge.corners().size(); i++) {
      Point from = edge.corner(i);
      Point to = edge.corner(i + 1);
      for (double along = 0; along < from.distance(to); along += EDGE_STEP, all++) {
        shaded += shade.covers(from.towards(to, along / from.distance(to))) ? 1 : 0;
      }
    }
    return shaded > 0 && shaded < all;
  }

  private double depth(Shadow band) {
    return band.depthOn(setup.specimen().width(), setup.specimen().height());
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
