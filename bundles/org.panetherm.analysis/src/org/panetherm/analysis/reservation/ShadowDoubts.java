package org.panetherm.analysis.reservation;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.analysis.check.Setup;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.Window;
import org.panetherm.stress.geometry.Hole;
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

  /** A shadow lies on a tip if its share of the glass is below this part of that of the box. */
  private static final double TIP = 0.4;

  /** A utilisation. A deeper band on a gable, or a shadow on a hole, can double the stress. */
  private static final double SAFE_UNDER_ANOTHER_SHADOW = 0.4;

  /** In m: the half shade of an edge some 10 m away, since the sun is 0.53° wide. */
  private static final double SOFTEST_BORDER = 0.1;

  /** What the band that a remedy names covers, and in m the step of its depth. */
  private static final double ADVISED_SHARE = 0.25;

  private static final double DEPTH_STEP = 0.01;

  /** A moment counts as sunlit from this share of the highest irradiance. */
  private static final double BRIGHT = 0.5;

  void add(Verdict verdict) {
    double border = setup.modelling().softBorder();
    if (dimension >= 2
        && border > SOFTEST_BORDER
        && verdict.panes().stream()
            .anyMatch(pane -> pane.utilisation() > SAFE_UNDER_ANOTHER_SHADOW)) {
      found.add(DoubtText.BORDER_TOO_SOFT.reservation(Figure.of(1000 * border)));
    }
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
      for (int glass = 0; glass < verdict.panes().size(); glass++) {
        addIfHoleIsSunlit(module.module().fittings().holes(glass), verdict.panes().get(glass));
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
    Outline outline = window.contour().outline();
    PaneVerdict pane =
        verdict.panes().stream()
            .max(Comparator.comparingDouble(PaneVerdict::utilisation))
            .orElseThrow();
    Governing worst = pane.governing();
    List<Shadow> likeTheDrafts =
        standing.stream()
            .map(
                one ->
                    one.course().isEmpty()
                        ? one
                        : held(one, depth(Shadow.of(one.shape())), worst.loadCase()))
            .filter(one -> isLikeTheDrafts(one, outline))
            .toList();
    if (likeTheDrafts.isEmpty()) {
      // For the cast shadow alone, the method has said so.
      if (!standing.isEmpty()) {
        addLeftOut(Shape.HORIZONTAL);
      }
    } else if (verdict.passed()
        && pane.utilisation() > SAFE_UNDER_ANOTHER_SHADOW
        && likeTheDrafts.stream().allMatch(one -> liesOnATip(one, outline))
        && standing.stream()
            .filter(one -> !one.course().isEmpty())
            .allMatch(one -> liesOnATip(deepest(one, worst.loadCase()), outline))) {
      found.add(
          DoubtText.SHADOW_TOO_SMALL.naming(
              label(likeTheDrafts.get(0)), Figure.of(1000 * advisedDepth(outline))));
    }
    addIfHoleIsSunlit(window.contour().holes(), pane);
    for (Shadow shadow : standing) {
      if (dimension == 2 && shade(shadow).borders().stream().anyMatch(Shade.Border::isSlanted)) {
        found.add(DoubtText.SHADOW_TIP.reservation(label(shadow)));
      }
    }
    WindowRemarks.darkFrame(window, standing)
        .filter(
            frame -> !CastRemarks.movingGoverns(worst.method(), setup.modelling(), worst.stress()))
        .ifPresent(
            frame ->
                found.add(DoubtText.DARK_FRAME.reservation(Figure.of(100 * frame.absorptance()))));
  }

  /** It reaches the edge, is not slighter than the draft's, and leaves glass in the sun. */
  private boolean isLikeTheDrafts(Shadow shadow, Outline outline) {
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

  private boolean liesOnATip(Shadow shadow, Outline outline) {
    Shade shade = shade(shadow);
    double ofTheBox = shade.share(0, 0, shade.width(), shade.height());
    return shade.share(outline) < Math.min(LEAST_SHARE, TIP * ofTheBox);
  }

  /** In m, of a horizontal band. */
  private double advisedDepth(Outline outline) {
    Shadow band = Shadow.of(Shape.HORIZONTAL);
    int steps = 1;
    while (shade(standing(band, steps * DEPTH_STEP)).share(outline) < ADVISED_SHARE) {
      steps++;
    }
    return steps * DEPTH_STEP;
  }

  /** Of a timed band, the depth in the sun that is nearest to one in m; any other as it is. */
  private static Shadow held(Shadow shadow, double near, LoadCase loadCase) {
    if (shadow.course().isEmpty()) {
      return shadow;
    }
    var depths = depthsInTheSun(shadow, loadCase.climate()).summaryStatistics();
    return standing(shadow, Math.max(depths.getMin(), Math.min(depths.getMax(), near)));
  }

  private static Shadow deepest(Shadow shadow, LoadCase loadCase) {
    return held(shadow, Double.POSITIVE_INFINITY, loadCase);
  }

  private static DoubleStream depthsInTheSun(Shadow band, ClimateSeries climate) {
    if (!climate.days().isEmpty()) {
      return climate.days().stream().flatMapToDouble(day -> depthsInTheSun(band, day));
    }
    var sun = IntStream.range(0, climate.size()).mapToDouble(climate::irradiance);
    var range = sun.summaryStatistics();
    if (range.getMin() == range.getMax()) {
      return band.course().stream().mapToDouble(Shadow.Timed::depth);
    }
    return IntStream.range(0, climate.size())
        .filter(step -> climate.irradiance(step) >= BRIGHT * range.getMax())
        .mapToLong(step -> climate.time(step).toSeconds() % Duration.ofDays(1).toSeconds())
        .mapToDouble(band::depthAt);
  }

  /** A hole in warm glass is in compression, so only a shadow on it shows its stress. */
  private void addIfHoleIsSunlit(List<Hole> holes, PaneVerdict pane) {
    if (pane.utilisation() <= SAFE_UNDER_ANOTHER_SHADOW || pane.utilisation() > 1) {
      return;
    }
    LoadCase loadCase = pane.governing().loadCase();
    List<Shade> shades =
        setup.shadows().stream().map(one -> shade(deepest(one, loadCase))).toList();
    holes.stream()
        .filter(hole -> shades.stream().noneMatch(shade -> shade.covers(hole.centre())))
        .findFirst()
        .map(
            hole ->
                DoubtText.HOLE_NOT_SHADED.reservation(
                    Figure.of(1000 * hole.centre().x()), Figure.of(1000 * hole.centre().y())))
        .filter(reservation -> !found.contains(reservation))
        .ifPresent(found::add);
  }

  private static Shadow standing(Shadow band, double depth) {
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
