package org.panetherm.glazing;

/** What acts on a {@link HeatBalance} at one moment, in W/m² and °C. */
record SunAndAir(double irradiance, double outdoor, double indoor) {
  /** At a share of the straight way to a later moment. */
  SunAndAir towards(SunAndAir later, double share) {
    return new SunAndAir(
        irradiance + share * (later.irradiance - irradiance),
        outdoor + share * (later.outdoor - outdoor),
        indoor + share * (later.indoor - indoor));
  }
}
