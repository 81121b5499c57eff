package org.panetherm.stress.spatial.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.sun.Beam;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.ObstacleText;
import org.panetherm.stress.messages.ShadowLabelText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Cast;
import org.panetherm.stress.shadow.Ray;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Text;

/**
 * The shadow of projections and obstacles on a window or a module, which follows the sun. Beside
 * sunlit glass it is as dark as the draft's. While it covers all of the glass, only the direct
 * light is taken away.
 */
public final class CastShadow implements MovingShadow {
  public static final Measure ELEVATION = new Measure("shadow_sun_elevation", "°", 1);
  public static final Measure AZIMUTH = new Measure("shadow_sun_azimuth", "°", 1);
  private static final Measure SHADED = new Measure("shaded_share", "", 1);

  /** Over this last share of sunlit glass the shadow brightens, so that the load does not jump. */
  private static final double LAST_SUN = 0.05;

  private static final Shape NONE = new Shape(List.of(), 1);

  private final Cast cast;
  private final double shadeShare;
  private final Function<Ray, List<Polygon>> outlines;
  private final Polygon glass;

  /** On glass with an outline, its bounding box in m, and a tilt in degrees. */
  public CastShadow(
      Modelling modelling,
      Outline outline,
      double width,
      double height,
      double tilt,
      double shadeShare) {
    cast = new Cast(modelling.projections(), modelling.obstacles(), outline, width, height, tilt);
    this.shadeShare = shadeShare;
    outlines = cast.outlines(MARGIN);
    glass = outline.flattened(0.001);
  }

  @Override
  public Shape at(LoadCase loadCase, double step) {
    Optional<Beam> sun = sun(loadCase, step);
    Optional<Ray> ray = sun.flatMap(one -> ray(loadCase, one));
    if (ray.isEmpty()) {
      return NONE;
    }
    List<Polygon> dark =
        cast.hides(sun.get())
            ? List.of(
                Polygon.rectangle(-MARGIN, -MARGIN, cast.width() + MARGIN, cast.height() + MARGIN))
            : outlines.apply(ray.get());
    double lit = 1 - new Shade(cast.width(), cast.height(), dark).share(cast.outline());
    double alone = Math.min(1, sun.get().directShare() / (1 - shadeShare));
    return new Shape(dark, alone + (1 - alone) * Math.min(1, lit / LAST_SUN));
  }

  /** None without direct light. Between two steps it moves evenly. */
  private static Optional<Beam> sun(LoadCase loadCase, double step) {
    ClimateSeries climate = loadCase.climate();
    int first = (int) step;
    int second = (int) Math.ceil(step);
    double share = step - first;
    double before = (1 - share) * climate.irradiance(first);
    double after = share * climate.irradiance(second);
    if (before + after == 0) {
      return Optional.empty();
    }
    Beam from = climate.beam(first).orElseThrow(() -> withoutSun(loadCase));
    Beam to = second == first ? from : climate.beam(second).orElseThrow();
    double direct = before * from.directShare() + after * to.directShare();
    return direct == 0
        ? Optional.empty()
        : Optional.of(
            new Beam(
                from.elevation() + share * (to.elevation() - from.elevation()),
                from.azimuth() + share * Math.IEEEremainder(to.azimuth() - from.azimuth(), 360),
                Math.min(1, direct / (before + after))));
  }

  private Optional<Ray> ray(LoadCase loadCase, Beam sun) {
    return Ray.of(sun, loadCase.facing().orElseThrow(() -> withoutSun(loadCase)), cast.tilt());
  }

  private static CalculationException withoutSun(LoadCase loadCase) {
    return new CalculationException(
        StressErrorText.SUN_POSITION_UNKNOWN.of(loadCase.situationText()));
  }

  /** Named by its size, such as "cast on 19 %, top 200 mm". */
  @Override
  public Shadow standing(LoadCase loadCase, double step) {
    Optional<Beam> sun = sun(loadCase, step);
    Optional<Ray> ray = sun.flatMap(one -> ray(loadCase, one));
    if (ray.isPresent() && cast.hides(sun.get())) {
      return all().called(ObstacleText.BEHIND_HORIZON.of());
    }
    Shadow shadow = ray.map(cast::under).orElse(Shadow.of(Shadow.Shape.NONE));
    if (shadow.shape() == Shadow.Shape.NONE) {
      return shadow;
    }
    Shade shade = shadow.on(cast.width(), cast.height());
    List<Text> borders =
        shade.borders().stream()
            .filter(border -> isOnGlass(border.from().towards(border.to(), 0.5)))
            .flatMap(border -> place(shade, border).stream())
            .distinct()
            .sorted(Comparator.comparing(Text::english))
            .toList();
    long percent = Math.max(1, Math.round(100 * cast.share(shadow)));
    return shadow.called(
        borders.isEmpty()
            ? ObstacleText.CAST_ON.of(percent)
            : ShadowLabelText.CAST.of(percent, borders));
  }

  private Shadow all() {
    List<Point> corners = Polygon.rectangle(0, 0, cast.width(), cast.height()).corners();
    return new Shadow(Shadow.Shape.POLYGON, OptionalDouble.empty(), false, false, corners);
  }

  private boolean isOnGlass(Point at) {
    return glass.contains(at.x(), at.y());
  }

  /** None for a path that only joins two parts of the shadow. */
  private static Optional<Text> place(Shade shade, Shade.Border border) {
    if (border.isSlanted()) {
      return Optional.of(ShadowLabelText.SLANTED.of());
    }
    Point middle = border.from().towards(border.to(), 0.5);
    int axis = border.isLevel(0) ? 0 : 1;
    double dx = 1e-4 * (1 - axis);
    double dy = 1e-4 * axis;
    boolean below = shade.covers(new Point(middle.x() - dx, middle.y() - dy));
    if (below == shade.covers(new Point(middle.x() + dx, middle.y() + dy))) {
      return Optional.empty();
    }
    ShadowLabelText side =
        axis == 0
            ? below ? ShadowLabelText.LEFT : ShadowLabelText.RIGHT
            : below ? ShadowLabelText.BOTTOM : ShadowLabelText.TOP;
    double depth = below ? middle.along(axis) : shade.length(axis) - middle.along(axis);
    return Optional.of(side.of(Math.round(1000 * depth)));
  }

  @Override
  public Text text(LoadCase loadCase, double step) {
    return standing(loadCase, step).textOn(cast.width(), cast.height());
  }

  @Override
  public List<Reading> readings(Part part, LoadCase loadCase, double step) {
    List<Reading> readings = new ArrayList<>();
    readings.add(new Reading(part, SHADED, cast.share(standing(loadCase, step))));
    sun(loadCase, step)
        .filter(sun -> ray(loadCase, sun).isPresent())
        .ifPresent(
            sun -> {
              readings.add(new Reading(part, ELEVATION, sun.elevation()));
              readings.add(new Reading(part, AZIMUTH, sun.azimuth()));
            });
    return readings;
  }
}
