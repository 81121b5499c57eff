package org.panetherm.room;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.room.wall.Masses;
import org.panetherm.room.wall.Period;

/** A room in operation under a series of weather. For one thread. */
final class Run {
  private static final int RUN_IN_DAYS = 14;

  /** Steps without a gap, from {@code first} to {@code last} inclusive. */
  record Stretch(int first, int last) {}

  private final Timetable timetable;
  private final Exposure exposure;
  private final ClimateSeries steps;

  Run(Room room, Operation operation, Outdoors outdoors) {
    timetable = new Timetable(room.network(), operation);
    exposure = new Exposure(room, outdoors);
    steps = exposure.steps();
    Require.that(steps.step().toMillis() > 0, RoomErrorText.STEP_TOO_SHORT);
  }

  List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    int first = 0;
    for (int step = 1; step <= steps.size(); step++) {
      if (step == steps.size() || steps.startsAnew(step)) {
        stretches.add(new Stretch(first, step - 1));
        first = step;
      }
    }
    return stretches;
  }

  /** In ms since the first midnight. */
  long time(int step) {
    return steps.time(step).toMillis();
  }

  long stepLength() {
    return steps.step().toMillis();
  }

  /** The step after the last one from which time runs on. */
  int end(Stretch stretch) {
    return exposure.holdsMeans() ? stretch.last + 1 : stretch.last;
  }

  /** The mean drive from a step to the next. */
  WeatherLoad driveAfter(int step) {
    WeatherLoad drive = exposure.at(step);
    return exposure.holdsMeans() ? drive : drive.meanWith(exposure.at(step + 1));
  }

  Timetable timetable() {
    return timetable;
  }

  Masses advance(Masses masses, int step) {
    long time = time(step);
    return timetable.advance(
        masses, driveAfter(step), time, time + stepLength(), Timetable.UNOBSERVED);
  }

  Period.Response response(Masses masses, int step) {
    return timetable.at(time(step)).response(masses, exposure.at(step));
  }

  /**
   * The state at the start of a stretch, had its first days been repeated for ever. One of less
   * than a day follows its first temperatures, without sun through the windows.
   */
  Masses runIn(Stretch stretch) {
    long start = time(stretch.first);
    long days = Math.min(RUN_IN_DAYS, (end(stretch) - stretch.first) * stepLength() / Hours.DAY);
    if (days == 0) {
      WeatherLoad first = exposure.at(stretch.first);
      return settled(new WeatherLoad(first.air(), first.equivalent(), Nodes.ZERO), start);
    }
    long end = start + days * Hours.DAY;
    return Periodic.state(
        from -> {
          Masses masses = from;
          int step = stretch.first;
          for (long time = start; time < end; time += stepLength()) {
            long next = Math.min(end, time + stepLength());
            masses =
                timetable.advance(masses, driveAfter(step++), time, next, Timetable.UNOBSERVED);
          }
          return masses;
        },
        steps.outdoor(stretch.first));
  }

  /** The state at a step, had its weather lasted for ever. */
  Masses settledAt(int step) {
    return settled(exposure.at(step), time(step));
  }

  private Masses settled(WeatherLoad drive, long time) {
    return Periodic.state(
        from -> timetable.advance(from, drive, time, time + Hours.DAY, Timetable.UNOBSERVED),
        drive.air());
  }
}
