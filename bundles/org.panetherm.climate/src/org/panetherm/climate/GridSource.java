package org.panetherm.climate;

import java.util.List;

/** The design grid as a source. It leaves the grid's files unread until a site needs them. */
final class GridSource implements ClimateSource {
  @Override
  public String name() {
    return "Thermobruch";
  }

  @Override
  public List<String> assumptions(Site site) {
    DesignGrid grid = DesignGrid.standard();
    grid.heightAboveGrid(site); // refuses a site for which the grid does not hold
    String ground = Math.round(grid.gridAltitude(site)) + " m";
    return List.of(
        "The glass is vertical. " + DesignGrid.CREDIT,
        site.altitude().isPresent()
            ? "Sun and air are corrected from the grid's altitude of %s to the site's %s m."
                .formatted(ground, Decimals.text(site.altitude().getAsDouble()))
            : "The site states no altitude, so the grid's " + ground + " holds.");
  }

  @Override
  public ClimateState peak(Site site, Facing facing, DesignDay day) {
    return DesignGrid.standard().peak(site, facing, day);
  }

  @Override
  public ClimateSeries day(Site site, Facing facing, DesignDay day) {
    return DesignGrid.standard().day(site, facing, day);
  }
}
