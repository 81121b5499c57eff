package org.panetherm.climate.sun;

import org.panetherm.climate.Facing;

/** A flat surface, by its outward normal. */
public record Plane(double east, double north, double up) {
  /** With a tilt in degrees from the horizontal. */
  public static Plane of(Facing facing, double tilt) {
    double slope = Math.toRadians(tilt);
    double azimuth = Math.toRadians(facing.azimuth());
    return new Plane(
        Math.sin(slope) * Math.sin(azimuth), Math.sin(slope) * Math.cos(azimuth), Math.cos(slope));
  }

  public static Plane vertical(Facing facing) {
    return of(facing, 90);
  }
}
