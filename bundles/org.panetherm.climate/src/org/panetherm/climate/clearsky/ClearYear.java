package org.panetherm.climate.clearsky;

import java.time.LocalDate;
import java.util.Arrays;
import org.panetherm.climate.Site;
import org.panetherm.climate.sun.Beam;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.sun.Sky;
import org.panetherm.climate.sun.Solis;
import org.panetherm.climate.sun.Sun;

/** A cloudless year at a site, in steps of ten minutes on a sundial. It takes 3 MB. Immutable. */
final class ClearYear {
  static final int STEPS_PER_HOUR = 6;
  static final int STEPS = 24 * STEPS_PER_HOUR;
  private static final int DAYS = 365;
  private static final double DAY = 86400; // s

  private final Site site;
  private final double albedo;

  /** By day: its midnight, in seconds since 1970, UTC. */
  private final double[] midnights = new double[DAYS];

  private final Sky[][] skies = new Sky[DAYS][STEPS];

  ClearYear(Site site, Atmosphere atmosphere) {
    this.site = site;
    albedo = atmosphere.albedo();
    var solis =
        new Solis(
            atmosphere.aerosol(), atmosphere.water(), Solis.pressure(site.altitude().orElse(0)));
    for (int day = 0; day < DAYS; day++) {
      LocalDate date = LocalDate.ofYearDay(ExtremeAir.YEAR, day + 1);
      double meanNoon = DAY * (date.toEpochDay() + 0.5) - 240 * site.longitude();
      midnights[day] = meanNoon - 240 * Sun.at(site, meanNoon).hourAngle() - DAY / 2;
      Arrays.setAll(skies[day], step -> solis.under(sun(date, step)));
    }
  }

  /** In W/m² at each step from midnight. */
  double[] on(Plane plane, LocalDate date) {
    Sky[] day = skies[date.getDayOfYear() - 1];
    double[] irradiance = new double[STEPS];
    for (int step = 0; step < STEPS; step++) {
      irradiance[step] = day[step].on(plane, albedo);
    }
    return irradiance;
  }

  Beam beam(Plane plane, LocalDate date, int step) {
    return Beam.of(sun(date, step), skies[date.getDayOfYear() - 1][step], plane, albedo);
  }

  private Sun sun(LocalDate date, int step) {
    return Sun.at(site, midnights[date.getDayOfYear() - 1] + DAY * step / STEPS);
  }
}
