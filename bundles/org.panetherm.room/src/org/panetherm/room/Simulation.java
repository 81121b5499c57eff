package org.panetherm.room;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.panetherm.room.wall.Masses;
import org.panetherm.room.wall.Period;

/**
 * A room under a course of weather, by the two-capacity model of VDI 6007-1.
 *
 * @param start the temperature of all walls at the first step, in °C. Without it, and after each
 *     gap in the weather, the room is run in on the days that follow
 */
public record Simulation(Room room, Operation operation, Outdoors outdoors, OptionalDouble start) {
  public Simulation {
    start.ifPresent(value -> Require.temperature(value, RoomParameterText.START_TEMPERATURE));
  }

  /** Calculates every hour of which the weather covers half or more. */
  public List<RoomHour> hours() {
    var run = new Run(room, operation, outdoors);
    var means = new HourlyMeans(room.network().exteriorShare());
    for (Run.Stretch stretch : run.stretches()) {
      Masses masses =
          stretch.first() == 0 && start.isPresent()
              ? new Masses(start.getAsDouble(), start.getAsDouble())
              : run.runIn(stretch);
      for (int step = stretch.first(); step < run.end(stretch); step++) {
        WeatherLoad drive = run.driveAfter(step);
        long time = run.time(step);
        long end = time + run.stepLength();
        while (time < end) {
          long hour = Math.floorDiv(time, Hours.HOUR);
          long next = Math.min(end, (hour + 1) * Hours.HOUR);
          means.turnTo(hour);
          masses = run.timetable().advance(masses, drive, time, next, means);
          time = next;
        }
      }
    }
    means.close();
    return List.copyOf(means.hours);
  }

  private static final class HourlyMeans implements Period.Observer {
    private static final double HALF_AN_HOUR = 1799.999; // s, less the rounding of a sum

    private final List<RoomHour> hours = new ArrayList<>();
    private final double exteriorShare;
    private long hour;
    private double seconds;
    private Nodes temperatures = Nodes.ZERO;
    private double load;

    HourlyMeans(double exteriorShare) {
      this.exteriorShare = exteriorShare;
    }

    @Override
    public void accept(double span, Period.Response mean) {
      seconds += span;
      temperatures = temperatures.plus(span, mean.temperatures());
      load += span * mean.load();
    }

    void turnTo(long next) {
      if (next != hour) {
        close();
        hour = next;
      }
    }

    void close() {
      if (seconds >= HALF_AN_HOUR) {
        var operative = new Nodes(0.5, exteriorShare / 2, (1 - exteriorShare) / 2); // eq. (103)
        hours.add(
            new RoomHour(
                Math.toIntExact(Math.floorDiv(hour, 24)) + 1,
                Math.floorMod(hour, 24) + 1,
                temperatures.air() / seconds,
                temperatures.dot(operative) / seconds,
                load / seconds));
      }
      seconds = 0;
      temperatures = Nodes.ZERO;
      load = 0;
    }
  }
}
