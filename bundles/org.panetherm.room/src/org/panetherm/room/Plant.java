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
    Require.that(limit >= 0, RoomErrorText.POWER_NEGATIVE);
    Require.share(radiant, RoomParameterText.PLANT_RADIANT);
    Require.share(interiorSurface, RoomParameterText.PLANT_SURFACE);
    Require.share(exteriorSurface, RoomParameterText.PLANT_SURFACE);
    Require.that(
        radiant + interiorSurface + exteriorSurface <= 1 + 1e-12,
        RoomErrorText.PLANT_SHARES_TOO_HIGH);
  }

  public static Plant convective(double limit) {
    return new Plant(limit, 0, 0, 0);
  }

  /** Where one watt goes: eq. (52) to (54). */
  Nodes shares(Network network) {
    Require.that(
        (interiorSurface == 0 || network.interior().area() > 0)
            && (exteriorSurface == 0 || network.exterior().area() > 0),
        RoomErrorText.PLANT_SURFACE_MISSING);
    double exterior = radiant * network.exteriorShare() + exteriorSurface;
    double interior = radiant * (1 - network.exteriorShare()) + interiorSurface;
    return new Nodes(1 - exterior - interior, exterior, interior);
  }
}
