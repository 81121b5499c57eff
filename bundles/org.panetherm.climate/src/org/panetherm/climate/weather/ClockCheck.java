package org.panetherm.climate.weather;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds by how much the light of a file runs behind the sun. Three witnesses are heard, the surest
 * first. The beam adds up to global less diffuse only under the right sun, which one bright day
 * shows. The middle of all light lies at solar noon, once clouds have averaged out. And the middle
 * between dawn and dusk does so under any clouds, but is coarse.
 */
final class ClockCheck {
  /** In minutes: clouds move the light by less; a stamp misread by half an hour, by more. */
  private static final double MOST_OFF = 20;

  private static final double MOST_OFF_AT_TWILIGHT = 35;

  /** In minutes: most of a time zone. */
  private static final double SURELY_OFF = 45;

  private static final int DAY = 86400;
  private static final int DAYS_TO_AVERAGE = 28;
  private static final double BRIGHT_BEAM = 200; // W/m²
  private static final double DAYLIGHT = 40; // W/m², which even a dull day soon reaches

  /** In a minute: near noon the sun's height tells nothing of the time. */
  private static final double LEAST_CLIMB = 5e-4;

  private final long rowsInADay;
  private final List<Double> mornings = new ArrayList<>();
  private final List<Double> afternoons = new ArrayList<>();
  private final Centre light = new Centre();
  private final Centre daylight = new Centre();
  private Centre today = new Centre();
  private int rows;
  private int line;
  private double excess = Double.NEGATIVE_INFINITY;

  /** A mean of hour angles. */
  private static final class Centre {
    private double west;
    private double south;
    private double weight;

    void add(double hourAngle, double value) {
      west += value * Math.sin(Math.toRadians(hourAngle));
      south += value * Math.cos(Math.toRadians(hourAngle));
      weight += value;
    }

    void add(Centre other) {
      west += other.west;
      south += other.south;
      weight += other.weight;
    }

    /** Zero for light that hardly changes through the day, as under the midnight sun. */
    double minutes() {
      return Math.hypot(west, south) > 0.2 * weight
          ? 4 * Math.toDegrees(Math.atan2(west, south))
          : 0;
    }
  }

  ClockCheck(long step) {
    rowsInADay = Math.round((double) DAY / step);
  }

  /** Takes each row in turn, with its global irradiance; NaN if it has none. */
  void add(int rowLine, SunPath path, Irradiances stated, double global) {
    double hourAngle = path.sun().hourAngle();
    double above = global - path.sun().extraterrestrial() * path.up();
    if (global > 0 && above > excess) {
      excess = above;
      line = rowLine;
    }
    light.add(hourAngle, Double.isNaN(global) ? 0 : global);
    today.add(hourAngle, Math.min(DAYLIGHT, global));
    if (++rows % rowsInADay == 0) {
      // A gap would move the middle of its day.
      if (!Double.isNaN(today.weight)) {
        daylight.add(today);
      }
      today = new Centre();
    }
    double height = (stated.global() - stated.diffuse()) / stated.direct();
    if (stated.direct() > BRIGHT_BEAM && height > 0 && Math.abs(path.climb()) > LEAST_CLIMB) {
      (hourAngle < 0 ? mornings : afternoons).add((path.height() - height) / path.climb());
    }
  }

  /** The minutes by which the light is late, or zero where clouds may explain it. */
  double minutesOff() {
    double byBeam = byBeam();
    if (Math.abs(byBeam) > MOST_OFF) {
      return byBeam;
    }
    if (rows >= DAYS_TO_AVERAGE * rowsInADay) {
      return Math.abs(minutesLate()) > MOST_OFF ? minutesLate() : 0;
    }
    double byTwilight = daylight.minutes();
    return Double.isNaN(byBeam) && Math.abs(byTwilight) > MOST_OFF_AT_TWILIGHT ? byTwilight : 0;
  }

  /** Whether neither clouds nor hills can explain it. */
  boolean isSurelyOff() {
    return Math.abs(byBeam()) > SURELY_OFF;
  }

  /** How many minutes after solar noon the middle of the light lies. */
  double minutesLate() {
    return light.minutes();
  }

  /** The line whose light is brightest for the height of its sun. */
  int tellingLine() {
    return line;
  }

  /** A wrong clock moves both halves of the day the same way; a wrong instrument does not. */
  private double byBeam() {
    if (mornings.size() < 2 || afternoons.size() < 2) {
      return Double.NaN;
    }
    double morning = median(mornings);
    double afternoon = median(afternoons);
    return morning * afternoon > 0 ? (morning + afternoon) / 2 : 0;
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
