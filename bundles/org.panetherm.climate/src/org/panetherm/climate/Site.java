package org.panetherm.climate;

import java.util.OptionalDouble;
import org.panetherm.climate.messages.ClimateErrorText;
import org.panetherm.text.Figure;

/** A place: degrees north and east, and metres above sea level where they are known. */
public record Site(double latitude, double longitude, OptionalDouble altitude) {
  public Site {
    if (!(Math.abs(latitude) <= 90)) {
      throw new ClimateException(
          ClimateErrorText.LATITUDE_OUT_OF_RANGE.of(Figure.significant(latitude, 9)));
    }
    if (!(Math.abs(longitude) <= 180)) {
      throw new ClimateException(
          ClimateErrorText.LONGITUDE_OUT_OF_RANGE.of(Figure.significant(longitude, 9)));
    }
    if (!Double.isFinite(altitude.orElse(0))) {
      throw new ClimateException(ClimateErrorText.ALTITUDE_NOT_A_NUMBER.of());
    }
  }

  public Site(double latitude, double longitude) {
    this(latitude, longitude, OptionalDouble.empty());
  }
}
