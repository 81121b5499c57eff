package org.panetherm.room;

/**
 * An outer blind that closes while the sun on its opening exceeds a threshold in W/m². It then
 * leaves the share {@code factor} of the solar gain, and hides the sky from the opening.
 */
public record Blind(double threshold, double factor) {
  public static final Blind NONE = new Blind(0, 1);

  public Blind {
    Require.notNegative(threshold, RoomParameterText.BLIND_THRESHOLD);
    Require.share(factor, RoomParameterText.BLIND_FACTOR);
  }

  double passes(double irradiance) {
    return irradiance > threshold ? factor : 1;
  }
}
