package org.panetherm.room;

/**
 * The means of one hour, in °C and W.
 *
 * @param day from 1, the first day of the weather
 * @param hour from 1 to 24: the hour that ends then
 * @param load heating is positive, cooling negative
 */
public record RoomHour(int day, int hour, double air, double operative, double load) {}
