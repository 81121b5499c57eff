package org.panetherm.stress;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Follows one pane through a run, in room that does not grow with a weather file. Of such a file it
 * keeps the day of the highest edge stress, the time above the counted stress, and the map of the
 * year. Of any other climate it keeps every step. It belongs to one thread.
 */
public final class Trace {
  /** The number of the course of the edge stress, in K. */
  public static final int STRESS = 0;

  private final LoadCase loadCase;
  private final double perKelvin;
  private final double counted;
  private final Optional<YearMap.Builder> year;

  /** By course, the latest steps: each lies at its number modulo the length. */
  private final double[][] latest;

  private final double[][] kept;
  private final double[] atWorst;
  private DaySpan span;
  private int worstStep;
  private long stepsAbove;

  /**
   * For a glass with a stress in Pa for each K.
   *
   * @param courses how many values a step has, the stress included
   */
  public Trace(LoadCase loadCase, double perKelvin, int courses) {
    this.loadCase = loadCase;
    this.perKelvin = perKelvin;
    counted = loadCase.countedStress().orElse(Double.POSITIVE_INFINITY);
    year = loadCase.climate().timeline().map(dates -> new YearMap.Builder(loadCase.climate()));
    latest = new double[courses][DaySpan.longest(loadCase.climate())];
    kept = new double[courses][];
    atWorst = new double[courses];
  }

  /**
   * Takes the value of each course at the next step, from 0, and tells whether it is the worst so
   * far. A stress that is not a number counts as the highest, so that it cannot get lost.
   */
  public boolean add(int step, double... values) {
    int length = latest[STRESS].length;
    for (int course = 0; course < latest.length; course++) {
      latest[course][step % length] = values[course];
    }
    stepsAbove += perKelvin * values[STRESS] > counted ? 1 : 0;
    return offer(step, values);
  }

  /**
   * Takes the values of a moment beside the latest step, and tells whether it is the worst so far.
   * It then counts under that step, whose values in the curves stay as they are.
   *
   * @noreference
   */
  public boolean offer(int step, double... values) {
    if (year.isPresent()) {
      year.get().add(step, values[STRESS]);
    }
    boolean worst = step == 0 || Double.compare(values[STRESS], atWorst[STRESS]) > 0;
    if (worst) {
      worstStep = step;
      System.arraycopy(values, 0, atWorst, 0, atWorst.length);
      // A span's last step may be the midnight that starts the next day.
      if (step == 0 || step >= span.last()) {
        span = DaySpan.around(loadCase.climate(), step);
      }
    }
    if (step == span.last()) {
      Arrays.setAll(kept, course -> span.pick(one -> latest[course][one % latest[course].length]));
    }
    return worst;
  }

  public int worstStep() {
    return worstStep;
  }

  public double atWorst(int course) {
    return atWorst[course];
  }

  /** The values of a course at the steps that are kept. */
  public double[] values(int course) {
    return kept[course].clone();
  }

  /** The curve of a course, with the stress in Pa; none if only one step is kept. */
  public List<Curve> curve(Part part, Measure measure, int course) {
    double scale = course == STRESS ? perKelvin : 1;
    return span.curve(part, measure, Arrays.stream(kept[course]).map(one -> scale * one).toArray());
  }

  Optional<YearMap> year(Part part) {
    return year.map(builder -> builder.build(part, perKelvin));
  }

  double secondsAbove() {
    return stepsAbove * loadCase.climate().step().toMillis() / 1000.0;
  }
}
