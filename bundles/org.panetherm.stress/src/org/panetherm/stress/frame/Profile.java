package org.panetherm.stress.frame;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.text.Text;

/** A faultless frame around a unit: what fills it, and the air on either side. */
final class Profile {
  /** In m: the step that a slanted side is cut into, across its smaller extent. */
  private static final double STEP = 0.002;

  private static final int MOST_STEPS = 8;

  /**
   * In W/(m·K). Open air within a box conducts like the box's solids, so as not to insulate the
   * surface, but no better than this, so as not to thicken a metal wall.
   */
  private static final double MOST_FOR_OPEN_AIR = 1;

  /** A smaller share of a box comes from rounding. */
  private static final double TRACE = 1e-4;

  private final Layout layout;
  private final Map<Patch, Filling> fillings = new IdentityHashMap<>();

  Profile(Frame frame, Layout layout) {
    this.layout = layout;
    layout
        .flood(layout.outdoor(), Patch::isWide)
        .forEach(patch -> fillings.put(patch, Filling.Around.OUTDOOR));
    layout
        .flood(layout.room(), Patch::isWide)
        .forEach(patch -> fillings.put(patch, Filling.Around.ROOM));
    for (Patch patch : layout.patches()) {
      if (patch.owner() >= 0 && !fillings.containsKey(patch)) {
        Set<Patch> region = layout.flood(patch, other -> other.owner() == patch.owner());
        Filling filling = filling(frame.pieces().get(patch.owner()).substance(), region);
        region.forEach(member -> fillings.put(member, filling));
      } else if (patch.isEmpty() && !fillings.containsKey(patch)) {
        // A slit, or a chamber that is open only through slits.
        Set<Patch> region = layout.flood(patch, patch.slit() ? Patch::slit : Patch::isWide);
        Filling filling = filling(Frame.Substance.Cavity.UNVENTILATED, region);
        region.forEach(member -> fillings.put(member, filling));
      }
    }
  }

  private static Filling filling(Frame.Substance substance, Set<Patch> region) {
    return substance instanceof Frame.Substance.Solid solid
        ? Filling.Solid.of(solid.material())
        : Cavities.filling((Frame.Substance.Cavity) substance, Bounds.of(region));
  }

  /** The corners of an outline, and steps along its slanted sides. */
  static List<Point> meshPoints(Polygon outline) {
    List<Point> points = new ArrayList<>();
    for (Side side : Side.of(outline)) {
      points.add(side.from());
      int steps =
          (int)
              Math.min(
                  MOST_STEPS,
                  Math.ceil((Math.min(side.width(), side.depth()) - Side.TOLERANCE) / STEP));
      for (int i = 1; i < steps; i++) {
        points.add(side.from().towards(side.to(), (double) i / steps));
      }
    }
    return points;
  }

  /** The corners around each slit, so that the mesh holds its mouth. */
  List<Point> slitPoints() {
    return layout.regions(Patch::slit).stream()
        .map(Bounds::of)
        .flatMap(
            slit -> Stream.of(new Point(slit.u0(), slit.z0()), new Point(slit.u1(), slit.z1())))
        .toList();
  }

  List<Text> warnings(String frame) {
    return Slits.warnings(frame, layout);
  }

  /** Up to which u something lies before the glass. */
  double cover() {
    double cover = 0;
    for (Patch patch : layout.patches()) {
      if (patch.owner() >= 0 && patch.lowest() < -Side.TOLERANCE) {
        cover = Math.max(cover, patch.end());
      }
    }
    return cover;
  }

  /** Mixes by area. A box with any solid in it is solid, so that no thin wall gets a gap. */
  Filling in(double u0, double z0, double u1, double z1) {
    double box = (u1 - u0) * (z1 - z0);
    double solidShare = 0;
    double conductivity = 0;
    double capacity = 0;
    double surface = 1;
    Filling air = Filling.Around.WALL;
    for (Patch patch : layout.patches()) {
      boolean near =
          !patch.glazing()
              && patch.end() > u0
              && patch.start() < u1
              && patch.highest() > z0
              && patch.lowest() < z1;
      double share = near ? patch.areaWithin(u0, z0, u1, z1) / box : 0;
      if (share > 1 - TRACE) {
        return fillings.get(patch);
      } else if (share > TRACE && fillings.get(patch) instanceof Filling.Solid solid) {
        solidShare += share;
        conductivity += share * solid.conductivity();
        capacity += share * solid.capacity();
      } else if (share > TRACE) {
        air = fillings.get(patch);
        Side border =
            patch.front().zAt((u0 + u1) / 2) + patch.back().zAt((u0 + u1) / 2) > z0 + z1
                ? patch.front()
                : patch.back();
        surface = Math.min(surface, border.length() / (border.width() + border.depth()));
      }
    }
    if (solidShare == 0) {
      return air;
    }
    conductivity += (1 - solidShare) * Math.min(conductivity / solidShare, MOST_FOR_OPEN_AIR);
    return new Filling.Solid(conductivity, capacity, surface);
  }
}
