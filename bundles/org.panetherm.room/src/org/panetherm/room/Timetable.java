package org.panetherm.room;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.panetherm.room.wall.Masses;
import org.panetherm.room.wall.Period;

/** A room through the periods of its day. Times are in ms since the first midnight. */
final class Timetable {
  /** Ignores the course of a run. */
  static final Period.Observer UNOBSERVED = (seconds, mean) -> {};

  private final NavigableMap<Long, Period> periods = new TreeMap<>();

  Timetable(Network network, Operation operation) {
    Stream.of(
            Stream.of(Hours.ALL_DAY),
            operation.gains().stream().map(Operation.Gain::hours),
            operation.ventilation().stream().map(Operation.Ventilation::hours),
            operation.setpoints().stream().map(Operation.Setpoint::hours))
        .flatMap(hours -> hours)
        .flatMap(hours -> Stream.of(hours.from(), hours.to()))
        .map(time -> time.toMillis() % Hours.DAY)
        .distinct()
        .forEach(time -> periods.put(time, new Period(network, operation, time)));
  }

  Period at(long time) {
    return periods.floorEntry(Math.floorMod(time, Hours.DAY)).getValue();
  }

  Masses advance(Masses start, WeatherLoad drive, long from, long to, Period.Observer observer) {
    Masses masses = start;
    long time = from;
    while (time < to) {
      long ofDay = Math.floorMod(time, Hours.DAY);
      Long change = periods.higherKey(ofDay);
      long next = Math.min(to, time - ofDay + (change == null ? Hours.DAY : change));
      masses = at(time).advance(masses, drive, (next - time) / 1000.0, observer);
      time = next;
    }
    return masses;
  }
}
