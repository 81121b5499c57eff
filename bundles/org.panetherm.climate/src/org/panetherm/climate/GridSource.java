package org.panetherm.climate;

import java.time.LocalDate;
import java.util.List;
import org.panetherm.climate.messages.ClimateRemarkText;
import org.panetherm.climate.sun.Beam;
import org.panetherm.climate.sun.Sun;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** The design grid as a source. It leaves the grid's files unread until a site needs them. */
final class GridSource implements ClimateSource {
  /** In degrees east: where the sun's noon is that of the profiles, whatever the site. */
  private static final double PROFILE_LONGITUDE = 9;

  /** The grid does not split its light. A facade in a clear sun gets more than this directly. */
  private static final double DIRECT_SHARE = 0.5;

  @Override
  public String name() {
    return "Thermobruch";
  }

  @Override
  public List<String> assumptions(Site site) {
    return Text.english(assumptionTexts(site));
  }

  @Override
  public List<Text> assumptionTexts(Site site) {
    DesignGrid grid = DesignGrid.standard();
    grid.heightAboveGrid(site); // refuses a site for which the grid does not hold
    long ground = Math.round(grid.gridAltitude(site));
    return List.of(
        Text.spaced(ClimateRemarkText.GLASS_IS_VERTICAL, ClimateRemarkText.GRID_CREDIT),
        site.altitude().isPresent()
            ? ClimateRemarkText.ALTITUDE_CORRECTED.of(
                ground, Figure.significant(site.altitude().getAsDouble(), 9))
            : ClimateRemarkText.ALTITUDE_OF_GRID.of(ground));
  }

  @Override
  public ClimateState peak(Site site, Facing facing, DesignDay day) {
    return DesignGrid.standard().peak(site, facing, day);
  }

  @Override
  public ClimateSeries day(Site site, Facing facing, DesignDay day) {
    ClimateSeries series = DesignGrid.standard().day(site, facing, day);
    var meridian = new Site(site.latitude(), PROFILE_LONGITUDE);
    // The profiles are those of these dates: Thermobruch report, 7.10.
    long midnight =
        86400 * LocalDate.of(2021, day.isTransition() ? 9 : day.isWarm() ? 6 : 12, 21).toEpochDay();
    return series.withBeams(
        step ->
            Beam.of(Sun.at(meridian, midnight + series.time(step).toSeconds()), DIRECT_SHARE, 1));
  }
}
