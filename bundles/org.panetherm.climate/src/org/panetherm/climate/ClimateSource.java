package org.panetherm.climate;

import java.util.List;

/**
 * Gives the design days of a site, for vertical glass. Plugins add one at the extension point
 * {@code org.panetherm.analysis.climateSources}, and a site names it with {@code design days}. It
 * is called from several threads, and always gives the same for the same input. Each method refuses
 * a site that it does not cover with a {@link ClimateException}.
 */
public interface ClimateSource {
  /** The grid of the Thermobruch report, which holds where a site names no other source. */
  ClimateSource THERMOBRUCH = new GridSource();

  /** As a site names it. */
  String name();

  /** Sentences for the report: where the figures come from, and what they take for granted here. */
  List<String> assumptions(Site site);

  /** The sun on the facade and the air for a steady method. The facing is one of the eight. */
  ClimateState peak(Site site, Facing facing, DesignDay day);

  /** The same day for a transient method. It starts in the dark, from a steady state. */
  ClimateSeries day(Site site, Facing facing, DesignDay day);
}
