package org.panetherm.room;

/**
 * Heating or cooling. What the three shares leave goes to the air.
 *
 * @param limit the most it gives or takes, in W; may be infinite
 * @param radiant the share that radiates to all surfaces
 * @param interiorSurface the share of heated or chilled interior surfaces
 * @param exteriorSurface the same for exterior ones
 */
public record Plant(double limit, double radiant, double interiorSurface, double exteriorSurface) {
  public static final Plant UNLIMITED = convective(Double.POSITIVE_INFINITY);
  public static final Plant NONE = convective(0);

  public Plant {
    Require.that(limit >= 0, "The power of heating or cooling must be zero or more.");
    Require.share(radiant, "The radiant share of heating or cooling");
    Require.share(interiorSurface, "The share of heated or chilled surfaces");
    Require.share(exteriorSurface, "The share of heated or chilled surfaces");
    Require.that(
        radiant + interiorSurface + exteriorSurface <= 1 + 1e-12,
        "The shares of heating or cooling must not exceed 100 % together.");
  }

  public static Plant convective(double limit) {
    return new Plant(limit, 0, 0, 0);
  }

  /** Where one watt goes: eq. (52) to (54). */
  Nodes shares(Network network) {
    Require.that(
        (interiorSurface == 0 || network.interior().area() > 0)
            && (exteriorSurface == 0 || network.exterior().area() > 0),
        "Heating or cooling acts on a kind of surface that the room does not have.");
    double exterior = radiant * network.exteriorShare() + exteriorSurface;
    double interior = radiant * (1 - network.exteriorShare()) + interiorSurface;
    return new Nodes(1 - exterior - interior, exterior, interior);
  }
}
