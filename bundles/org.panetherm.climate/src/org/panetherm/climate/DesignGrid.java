package org.panetherm.climate;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.climate.messages.ClimateErrorText;
import org.panetherm.climate.messages.ClimateRemarkText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * The design days of the Thermobruch report, section 16.7, for vertical facades in and around
 * Germany. Immutable.
 */
public final class DesignGrid {
  // The bounds of the grid, in degrees.
  public static final double SOUTH = 46;
  public static final double NORTH = 56.5;
  public static final double WEST = 4;
  public static final double EAST = 17.5;

  /** To be shown wherever the design days are. */
  public static final String CREDIT = ClimateRemarkText.GRID_CREDIT.of().english();

  private static final double ALTITUDE_LIMIT = 2000; // m, section 16.7.4
  private static final double IRRADIANCE_PER_METRE = 0.055; // W/(m²·m), eq. (16-1)
  private static final double COOLING_PER_METRE =
      0.0065; // K/m, eq. (7-3); (16-3) has the wrong sign

  private record CriticalDay(GridField irradiance, GridField outdoor) {}

  /** Defers reading the files until a site needs them. */
  private static final class Shipped {
    static final DesignGrid GRID = new DesignGrid();
  }

  private final GridField altitude = new GridField();
  private final List<CriticalDay> cold = new ArrayList<>();
  private final List<CriticalDay> warm = new ArrayList<>();
  private final DayProfiles profiles = new DayProfiles();

  private DesignGrid() {
    var altitudes = new ShippedTable("altitude.csv");
    while (altitudes.hasMore()) {
      altitude.set(altitudes.number(), altitudes.number(), altitudes.number());
    }
    for (int i = 0; i < Facing.EIGHT.size(); i++) {
      cold.add(new CriticalDay(new GridField(), new GridField()));
      warm.add(new CriticalDay(new GridField(), new GridField()));
    }
    var days = new ShippedTable("critical-days.csv");
    while (days.hasMore()) {
      List<CriticalDay> season = days.initial() == 'w' ? warm : cold;
      CriticalDay day = season.get(new Facing(days.number()).sector());
      double latitude = days.number();
      double longitude = days.number();
      day.irradiance().set(latitude, longitude, days.number());
      day.outdoor().set(latitude, longitude, days.number());
    }
  }

  /** The grid that ships with the product. */
  public static DesignGrid standard() {
    return Shipped.GRID;
  }

  public static boolean covers(Site site) {
    return site.latitude() >= SOUTH
        && site.latitude() <= NORTH
        && site.longitude() >= WEST
        && site.longitude() <= EAST;
  }

  /** The altitude in m for which the grid's values at this place hold. */
  public double gridAltitude(Site site) {
    if (!covers(site)) {
      boolean swapped =
          Math.abs(site.longitude()) <= 90 && covers(new Site(site.longitude(), site.latitude()));
      throw new ClimateException(
          ClimateErrorText.SITE_OUTSIDE_GRID.of(
              Figure.significant(site.latitude(), 9),
              Figure.significant(site.longitude(), 9),
              Text.spaced(
                  swapped ? ClimateErrorText.COORDINATES_SWAPPED : Text.EMPTY,
                  ClimateErrorText.TAKE_ANOTHER_CLIMATE)));
    }
    return altitude.at(site);
  }

  /**
   * How far in m the site lies above the grid; zero if it states no altitude. Refuses a site for
   * which the grid does not hold.
   */
  public double heightAboveGrid(Site site) {
    double ground = gridAltitude(site);
    double height = site.altitude().orElse(ground) - ground;
    if (Math.abs(height) > ALTITUDE_LIMIT) {
      throw new ClimateException(
          ClimateErrorText.ALTITUDE_OUTSIDE_GRID.of(
              Figure.significant(ground + height, 9), Math.round(ground)));
    }
    return height;
  }

  /**
   * The highest irradiance of a day and the temperature that goes with it, for one of the eight
   * facings.
   */
  public ClimateState peak(Site site, Facing facing, DesignDay day) {
    if (!facing.isOneOfEight()) {
      List<Facing> neighbours = facing.neighbours();
      throw new ClimateException(
          ClimateErrorText.FACING_OUTSIDE_GRID.of(
              facing.text(), neighbours.get(0).text(), neighbours.get(1).text()));
    }
    double height = heightAboveGrid(site);
    CriticalDay critical = (day.isWarm() ? warm : cold).get(facing.sector());
    return new ClimateState(
        critical.irradiance().at(site) + IRRADIANCE_PER_METRE * height,
        critical.outdoor().at(site) - COOLING_PER_METRE * height);
  }

  /** The day in steps of ten minutes, in UTC, from the last dark step to the first after sunset. */
  public ClimateSeries day(Site site, Facing facing, DesignDay day) {
    return profiles.series(facing, day, peak(site, facing, day));
  }
}
