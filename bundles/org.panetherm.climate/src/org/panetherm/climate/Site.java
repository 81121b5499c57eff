package org.panetherm.climate;

import java.util.OptionalDouble;

/** A place: degrees north and east, and metres above sea level where they are known. */
public record Site(double latitude, double longitude, OptionalDouble altitude) {
  public Site {
    if (!(Math.abs(latitude) <= 90)) {
      throw new ClimateException(
          "A latitude of " + Decimals.text(latitude) + "° does not exist. Give -90° to 90°.");
    }
    if (!(Math.abs(longitude) <= 180)) {
      throw new ClimateException(
          "A longitude of " + Decimals.text(longitude) + "° does not exist. Give -180° to 180°.");
    }
    if (!Double.isFinite(altitude.orElse(0))) {
      throw new ClimateException("The altitude of the site is not a number.");
    }
  }

  public Site(double latitude, double longitude) {
    this(latitude, longitude, OptionalDouble.empty());
  }
}
