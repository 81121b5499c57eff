package org.panetherm.climate.sun;

import org.panetherm.climate.Facing;

/** A flat surface, by its outward normal. */
public record Plane(double east, double north, double up) {
  /** The tilt of a facade, in degrees. */
  public static final double VERTICAL = 90;

  /** With a tilt in degrees from the horizontal. */
  public static Plane of(Facing facing, double tilt) {
    double slope = Math.toRadians(tilt);
    double azimuth = Math.toRadians(facing.azimuth());
    return new Plane(
        Math.sin(slope) * Math.sin(azimuth), Math.sin(slope) * Math.cos(azimuth), Math.cos(slope));
  }

  public static Plane vertical(Facing facing) {
    return of(facing, VERTICAL);
  }

  /** In degrees from the horizontal: 0 looks at the sky. */
  public double tilt() {
    return Math.toDegrees(Math.atan2(Math.hypot(east, north), up));
  }

  public boolean isVertical() {
    return Math.abs(up) < 1e-9;
  }

  /** Where it looks. A horizontal plane looks nowhere, and gives south. */
  public Facing facing() {
    return Math.hypot(east, north) < 1e-9
        ? Facing.S
        : new Facing((Math.toDegrees(Math.atan2(east, north)) + 360) % 360);
  }
}
