package org.panetherm.climate.clearsky;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.messages.ClimateErrorText;
import org.panetherm.climate.messages.ClimateRemarkText;
import org.panetherm.climate.sun.Plane;
import org.panetherm.text.Text;

/**
 * Design days for any place and plane, by the route of the Thermobruch report, chapter 7: a
 * cloudless year, the site's extreme air, and table 7-1 to pick the days. Each is a real day of the
 * year, on a sundial. Safe for several threads.
 */
public final class ClearSkyDays implements ClimateSource {
  /** As a site names it. */
  public static final String NAME = "ClearSky";

  /** Knows no air yet, and so refuses every site. */
  public static final ClearSkyDays UNSET = new ClearSkyDays(Atmosphere.USUAL, Optional.empty());

  private static final double HIGHEST = 7000; // m, where the fit of Solis ends
  private static final int STEPS = ClearYear.STEPS;

  private record Choice(Site site, Plane plane, DesignDay day) {}

  private final Atmosphere atmosphere;
  private final Optional<ExtremeAir> air;
  private final Map<Site, ClearYear> years = new ConcurrentHashMap<>();
  private final Map<Choice, CriticalDay> found = new ConcurrentHashMap<>();

  public ClearSkyDays(Atmosphere atmosphere, ExtremeAir air) {
    this(atmosphere, Optional.of(air));
  }

  private ClearSkyDays(Atmosphere atmosphere, Optional<ExtremeAir> air) {
    this.atmosphere = atmosphere;
    this.air = air;
  }

  public Atmosphere atmosphere() {
    return atmosphere;
  }

  public ExtremeAir air() {
    return air.orElseThrow(() -> new ClimateException(ClimateErrorText.EXTREMES_MISSING.of()));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean knowsEveryFacing() {
    return true;
  }

  @Override
  public List<String> assumptions(Site site) {
    return Text.english(assumptionTexts(site));
  }

  @Override
  public List<Text> assumptionTexts(Site site) {
    requireCovered(site);
    List<Text> all = new ArrayList<>();
    all.add(ClimateRemarkText.CLEAR_SKY.of());
    all.addAll(air().assumptionTexts());
    return all;
  }

  @Override
  public List<String> warnings(Site site) {
    return Text.english(warningTexts(site));
  }

  @Override
  public List<Text> warningTexts(Site site) {
    List<Text> all = new ArrayList<>(air().warningTexts());
    if (site.altitude().isEmpty()) {
      all.add(ClimateRemarkText.SUN_AT_SEA_LEVEL.of());
    }
    return all;
  }

  /** The day that is picked, with its date. */
  public CriticalDay critical(Site site, Plane plane, DesignDay day) {
    return found.computeIfAbsent(
        new Choice(site, plane, day), key -> CriticalDay.find(year(site), air(), plane, day));
  }

  @Override
  public ClimateState peak(Site site, Facing facing, DesignDay day) {
    return peak(site, Plane.vertical(facing), day);
  }

  @Override
  public ClimateState peak(Site site, Plane plane, DesignDay day) {
    return critical(site, plane, day).peak();
  }

  @Override
  public ClimateSeries steady(Site site, Plane plane, DesignDay day) {
    CriticalDay critical = critical(site, plane, day);
    var beam = year(site).beam(plane, critical.date(), critical.step());
    return ClimateSeries.steady(critical.peak()).withBeams(step -> beam);
  }

  @Override
  public ClimateSeries day(Site site, Facing facing, DesignDay day) {
    return day(site, Plane.vertical(facing), day);
  }

  @Override
  public ClimateSeries day(Site site, Plane plane, DesignDay day) {
    return day(site, plane, day, critical(site, plane, day).date());
  }

  /** On the date of another plane's critical day, as the other sides of a room need it. */
  public ClimateSeries day(Site site, Plane plane, DesignDay day, LocalDate date) {
    ClearYear year = year(site);
    double[] sun = year.on(plane, date);
    int[] steps = span(sun);
    var beams = IntStream.of(steps).mapToObj(step -> year.beam(plane, date, step % STEPS)).toList();
    return new ClimateSeries(
            ClimateSeries.DESIGN_STEP.multipliedBy(steps[0]),
            ClimateSeries.DESIGN_STEP,
            IntStream.of(steps).mapToDouble(step -> sun[step % STEPS]).toArray(),
            IntStream.of(steps)
                .mapToDouble(
                    step -> air().at(day.isWarm(), date, (double) step / ClearYear.STEPS_PER_HOUR))
                .toArray())
        .withBeams(beams::get);
  }

  /**
   * From the last dark step to the first after sunset. A day without a night, or without sun, runs
   * for 24 hours from its darkest step.
   */
  private static int[] span(double[] sun) {
    int[] lit = IntStream.range(0, STEPS).filter(step -> sun[step] > 0).toArray();
    if (lit.length > 0 && lit[0] > 0) {
      return IntStream.rangeClosed(lit[0] - 1, lit[lit.length - 1] + 1).toArray();
    }
    int darkest = IntStream.range(0, STEPS).reduce((a, b) -> sun[b] < sun[a] ? b : a).orElseThrow();
    return IntStream.rangeClosed(darkest, darkest + STEPS).toArray();
  }

  private ClearYear year(Site site) {
    requireCovered(site);
    return years.computeIfAbsent(site, key -> new ClearYear(site, atmosphere));
  }

  private void requireCovered(Site site) {
    air();
    if (site.altitude().orElse(0) > HIGHEST || site.altitude().orElse(0) < -500) {
      throw new ClimateException(ClimateErrorText.ALTITUDE_OUTSIDE_CLEAR_SKY.of());
    }
  }
}
