package org.panetherm.room;

/**
 * What the weather does to a room at one time.
 *
 * @param air outdoors, in °C
 * @param equivalent the weighted equivalent outdoor temperature of eq. (41), in °C
 * @param sun what enters through the openings, in W
 */
record Drive(double air, double equivalent, Nodes sun) {
  Drive meanWith(Drive other) {
    return new Drive(
        (air + other.air) / 2,
        (equivalent + other.equivalent) / 2,
        Nodes.ZERO.plus(0.5, sun).plus(0.5, other.sun));
  }
}
