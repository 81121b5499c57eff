package org.panetherm.stress.spatial.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.DayFrame;
import org.panetherm.stress.EdgeProfile;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Part;
import org.panetherm.stress.Trace;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.spatial.load.WindowInputs;
import org.panetherm.stress.spatial.result.PaneReport;

/** Follows one pane through a load case, and keeps its worst moments. */
public final class PaneHistory {
  /** The highest edge stress, and the temperatures of zones 1 to 4 under their numbers. */
  public final Trace trace;

  private final Plates model;

  /** The highest stress so far on the outer edge, and on the holes. */
  private final Highest[] highest = new Highest[2];

  /** With the stress at every edge point at that moment. */
  private record Highest(Peak peak, int point, double[] edge) {}

  private final EdgeEnvelope envelope = new EdgeEnvelope();
  private WindowModel.Moment worst;
  private double worstAt;
  private double[] worstEdge;

  /**
   * Where sun and shade, or rim and centre, differ most: the inside of a pane may peak then, and
   * not with its edge.
   */
  private final WindowModel.Moment[] contrasts = new WindowModel.Moment[2];

  private final double[] widest = {-1, -1};

  private final Optional<DayFilm> film;

  private PaneHistory(Plates model, Trace trace, Optional<DayFilm> film) {
    this.film = film;
    this.model = model;
    this.trace = trace;
  }

  /** One for each pane. */
  static List<PaneHistory> of(Plates model, Glazing glazing, LoadCase loadCase) {
    return IntStream.range(0, glazing.panes().size())
        .mapToObj(pane -> of(model, pane, glazing.panes().get(pane).stressPerKelvin(), loadCase))
        .toList();
  }

  static PaneHistory of(Plates model, int pane, double perKelvin, LoadCase loadCase) {
    return new PaneHistory(
        model,
        new Trace(loadCase, perKelvin, 5),
        model.edgePlate() instanceof TriangleMap map
            ? Optional.of(new DayFilm(loadCase.climate(), perKelvin, map.films(pane)))
            : Optional.empty());
  }

  /** Runs a load case, and returns the history of each pane. */
  public static List<PaneHistory> run(
      WindowModel model, Glazing glazing, WindowInputs drive, Runnable checkpoint) {
    List<PaneHistory> panes = of(model, glazing, drive.loadCase);
    double[] state = null;
    while (drive.next()) {
      checkpoint.run();
      state = drive.apply(model.heat(), state);
      for (int pane = 0; pane < panes.size(); pane++) {
        double sunlit = drive.temperature(pane, WindowInputs.SUNLIT);
        double shaded = drive.temperature(pane, WindowInputs.SHADED);
        panes.get(pane).add(drive.step(), 1, model.at(pane, state, sunlit, shaded), sunlit, shaded);
      }
    }
    return panes;
  }

  /**
   * Takes a moment at a share of the way from the step before. One between two steps counts under
   * the earlier.
   */
  void add(int step, double within, WindowModel.Moment moment, double sunlit, double shaded) {
    double shadedRim = moment.rim(WindowInputs.SHADED);
    double sunlitRim = moment.rim(WindowInputs.SUNLIT);
    double[] edge = moment.edge();
    int holes = Math.min(edge.length, model.edgePlate().firstHolePoint());
    double stress = Math.max(note(0, edge, 0, holes), note(1, edge, holes, edge.length));
    double[] courses = {stress, shadedRim, sunlit, shaded, sunlitRim};
    if (within == 1 ? trace.add(step, courses) : trace.offer(step - 1, courses)) {
      worst = moment;
      worstAt = step - 1 + within;
      worstEdge = edge;
    }
    envelope.add(within == 1 ? step : step - 1, edge);
    if (within == 1 && film.isPresent()) {
      film.get().add(step, moment, trace.atWorst(Trace.STRESS));
    }
    double[] differences = {
      Math.abs(sunlit - shaded), Double.isNaN(shadedRim) ? sunlitRim - sunlit : shadedRim - shaded
    };
    for (int i = 0; i < contrasts.length; i++) {
      if (step == 0 || differences[i] > widest[i]) {
        widest[i] = differences[i];
        contrasts[i] = moment;
      }
    }
  }

  public int worstStep() {
    return trace.worstStep();
  }

  /** In steps, with the share of the way to the next. */
  public double worstAt() {
    return worstAt;
  }

  public WindowModel.Moment worst() {
    return worst;
  }

  private double note(int kind, double[] edge, int from, int to) {
    if (from == to) {
      return Double.NEGATIVE_INFINITY;
    }
    int point = Peak.highest(edge, from, to);
    if (highest[kind] == null || Double.compare(edge[point], highest[kind].peak.value()) > 0) {
      highest[kind] =
          new Highest(new Peak(edge[point], model.edgePlate().edgePoint(point)), point, edge);
    }
    return edge[point];
  }

  public EdgeProfile profile(double perKelvin, ClimateSeries climate) {
    return envelope.profile(model.edgePlate(), worstEdge, perKelvin, climate);
  }

  /**
   * On this mesh, for the day that is worst on a finer one, with the shadow's outlines at each
   * step.
   */
  public List<DayFrame> frames(Part pane, PaneHistory fine, IntFunction<List<Polygon>> shade) {
    fine.film.ifPresent(DayFilm::drop);
    return film.map(own -> own.frames(pane, fine.worstStep(), model.fieldPlate(), shade))
        .orElse(List.of());
  }

  public boolean cutsUpright() {
    return model.cutsUpright();
  }

  public PlateMap fieldPlate() {
    return model.fieldPlate();
  }

  /** On the outer edge. */
  public Peak edge() {
    return highest[0].peak;
  }

  public Optional<Peak> hole() {
    return Optional.ofNullable(highest[1]).map(Highest::peak);
  }

  /** The mesh error of the highest stress on the outer edge, or on the holes. */
  public double error(PaneHistory coarse, boolean onHoles) {
    int kind = onHoles ? 1 : 0;
    Peak onBase = coarse.highest[kind].peak;
    if (coarse.model.standsForCorner(coarse.highest[kind].point)) {
      // The corner is not where that point lies, so only the peaks can be compared.
      return PaneReport.error(highest[kind].peak.value(), onBase.value());
    }
    return PaneReport.edgeError(
        onBase,
        highest[kind].peak.value(),
        model.edgePlate().edgeValue(highest[kind].edge, onBase.place()));
  }

  /** The largest principal stress anywhere, the edge included. */
  public Peak principal() {
    return Stream.of(worst, contrasts[0], contrasts[1])
        .distinct()
        .map(moment -> Peak.of(moment.response().principal(), model.fieldPlate()::centre))
        .reduce(hole().map(edge()::higher).orElse(edge()), Peak::higher);
  }

  /** In K at the worst step: eq. (16-19), of the zones that the shadow leaves. */
  public double difference() {
    double shadedRim = trace.atWorst(1);
    double sunlit = trace.atWorst(2);
    return Double.isNaN(shadedRim)
        ? Math.abs(sunlit - trace.atWorst(4))
        : Math.max(Math.abs(sunlit - shadedRim), Math.abs(sunlit - trace.atWorst(3)));
  }
}
