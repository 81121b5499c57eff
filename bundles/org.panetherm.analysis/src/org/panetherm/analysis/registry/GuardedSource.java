package org.panetherm.analysis.registry;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.sun.Plane;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * A plugin's climate source, whose failures and nonsense become a message that names the plugin.
 */
public record GuardedSource(Extension<ClimateSource> extension) implements ClimateSource {
  /** The ranges that a 'climate' block allows, in W/m² and °C. */
  private static final double MOST_SUN = 3000;

  private static final double COLDEST = -90;
  private static final double HOTTEST = 100;

  @Override
  public String name() {
    return extension.name();
  }

  @Override
  public List<String> assumptions(Site site) {
    return Text.english(assumptionTexts(site));
  }

  @Override
  public List<Text> assumptionTexts(Site site) {
    List<Text> all =
        new ArrayList<>(extension.call(source -> List.copyOf(source.assumptionTexts(site))));
    all.add(PluginText.credit(extension));
    return all;
  }

  @Override
  public List<String> warnings(Site site) {
    return Text.english(warningTexts(site));
  }

  @Override
  public List<Text> warningTexts(Site site) {
    return extension.call(source -> List.copyOf(source.warningTexts(site)));
  }

  @Override
  public boolean knowsEveryFacing() {
    return extension.call(ClimateSource::knowsEveryFacing);
  }

  @Override
  public ClimateState peak(Site site, Facing facing, DesignDay day) {
    return checked(extension.call((ClimateSource source) -> source.peak(site, facing, day)));
  }

  @Override
  public ClimateState peak(Site site, Plane plane, DesignDay day) {
    return checked(extension.call((ClimateSource source) -> source.peak(site, plane, day)));
  }

  @Override
  public ClimateSeries steady(Site site, Plane plane, DesignDay day) {
    ClimateSeries peak = extension.call(source -> source.steady(site, plane, day));
    extension.require(peak.size() == 1, PluginText.PEAK_OF_SEVERAL_STEPS.of());
    requireEarthly(peak.irradiance(0), peak.outdoor(0));
    return peak;
  }

  private ClimateState checked(ClimateState peak) {
    requireEarthly(peak.irradiance(), peak.outdoor());
    return peak;
  }

  @Override
  public ClimateSeries day(Site site, Facing facing, DesignDay day) {
    return checked(extension.call((ClimateSource source) -> source.day(site, facing, day)));
  }

  @Override
  public ClimateSeries day(Site site, Plane plane, DesignDay day) {
    return checked(extension.call((ClimateSource source) -> source.day(site, plane, day)));
  }

  private ClimateSeries checked(ClimateSeries series) {
    extension.require(
        series.size() > 1
            && series.timeline().isEmpty()
            && !series.start().isNegative()
            && series.step().compareTo(Duration.ofSeconds(1)) >= 0
            && series.step().compareTo(Duration.ofHours(1)) <= 0,
        PluginText.IMPOSSIBLE_DAY.of());
    for (int step = 0; step < series.size(); step++) {
      requireEarthly(series.irradiance(step), series.outdoor(step));
    }
    return series;
  }

  private void requireEarthly(double irradiance, double outdoor) {
    if (irradiance > MOST_SUN || outdoor < COLDEST || outdoor > HOTTEST) {
      extension.require(
          false, PluginText.IMPOSSIBLE_CLIMATE.of(Figure.of(irradiance), Figure.of(outdoor)));
    }
  }
}
