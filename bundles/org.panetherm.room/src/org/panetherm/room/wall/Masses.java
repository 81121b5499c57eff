package org.panetherm.room.wall;

/** A value for each of the two capacities: their temperatures, or the rates of these. */
public record Masses(double exterior, double interior) {
  static final Masses ZERO = new Masses(0, 0);

  public Masses plus(double factor, Masses other) {
    return new Masses(exterior + factor * other.exterior, interior + factor * other.interior);
  }

  public double size() {
    return Math.max(Math.abs(exterior), Math.abs(interior));
  }
}
