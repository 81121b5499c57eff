package org.panetherm.room;

/** A value for the air and each of the two surfaces: their temperatures, or heat given to them. */
public record Nodes(double air, double exterior, double interior) {
  public static final Nodes ZERO = new Nodes(0, 0, 0);

  public Nodes plus(double factor, Nodes other) {
    return new Nodes(
        air + factor * other.air,
        exterior + factor * other.exterior,
        interior + factor * other.interior);
  }

  double dot(Nodes other) {
    return air * other.air + exterior * other.exterior + interior * other.interior;
  }
}
