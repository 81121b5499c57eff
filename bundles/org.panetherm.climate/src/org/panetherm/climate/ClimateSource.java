package org.panetherm.climate;

import java.util.List;
import org.panetherm.climate.messages.ClimateErrorText;
import org.panetherm.climate.sun.Plane;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * Gives the design days of a site, for vertical glass unless it says otherwise. Plugins add one at
 * the extension point {@code org.panetherm.analysis.climateSources}, and a site names it with
 * {@code design days}. It is called from several threads, and always gives the same for the same
 * input. Each method refuses a site that it does not cover with a {@link ClimateException}.
 */
public interface ClimateSource {
  /** The grid of the Thermobruch report, which holds where a site names no other source. */
  ClimateSource THERMOBRUCH = new GridSource();

  /** As a site names it. */
  String name();

  /** Sentences for the report: where the figures come from, and what they take for granted here. */
  List<String> assumptions(Site site);

  /** The same in any language. */
  default List<Text> assumptionTexts(Site site) {
    return Text.allOf(List.copyOf(assumptions(site)));
  }

  /** Sentences on what is doubtful here. */
  default List<String> warnings(Site site) {
    return List.of();
  }

  /** The same in any language. */
  default List<Text> warningTexts(Site site) {
    return Text.allOf(List.copyOf(warnings(site)));
  }

  /**
   * If not, it is asked only for the eight, and a facing between them takes the worse neighbour.
   */
  default boolean knowsEveryFacing() {
    return false;
  }

  /** The sun on the facade and the air for a steady method. */
  ClimateState peak(Site site, Facing facing, DesignDay day);

  /** The same day for a transient method. It starts in the dark, from a steady state. */
  ClimateSeries day(Site site, Facing facing, DesignDay day);

  /** The peak on any plane. A source that knows tilted glass overrides this, which refuses it. */
  default ClimateState peak(Site site, Plane plane, DesignDay day) {
    return peak(site, facade(plane), day);
  }

  /** The day on any plane, likewise. Shadows from sizes need {@link ClimateSeries#withBeams}. */
  default ClimateSeries day(Site site, Plane plane, DesignDay day) {
    return day(site, facade(plane), day);
  }

  /** The peak as a series of one step, to which a source may add the sun's position. */
  default ClimateSeries steady(Site site, Plane plane, DesignDay day) {
    return ClimateSeries.steady(peak(site, plane, day));
  }

  private Facing facade(Plane plane) {
    if (!plane.isVertical()) {
      throw new ClimateException(
          ClimateErrorText.TILT_OUTSIDE_GRID.of(
              name(), Figure.significant(Math.rint(plane.tilt() * 1e3) / 1e3, 9)));
    }
    return plane.facing();
  }
}
