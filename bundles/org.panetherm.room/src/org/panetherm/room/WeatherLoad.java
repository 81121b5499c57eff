package org.panetherm.room;

/**
 * What the weather does to a room at one time.
 *
 * @param air outdoors, in °C
 * @param equivalent the weighted equivalent outdoor temperature of eq. (41), in °C
 * @param sun what enters through the openings, in W
 */
public record WeatherLoad(double air, double equivalent, Nodes sun) {
  WeatherLoad meanWith(WeatherLoad other) {
    return new WeatherLoad(
        (air + other.air) / 2,
        (equivalent + other.equivalent) / 2,
        Nodes.ZERO.plus(0.5, sun).plus(0.5, other.sun));
  }
}
