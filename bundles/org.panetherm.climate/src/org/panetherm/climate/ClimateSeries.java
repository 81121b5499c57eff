package org.panetherm.climate;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.panetherm.climate.messages.ClimateErrorText;
import org.panetherm.climate.sun.Beam;

/**
 * Sun (W/m²) and outdoor air (°C) at equal steps of time. A steady state is a series of one step.
 * Immutable.
 */
public final class ClimateSeries {
  /** The time step of the Thermobruch report, section 16.6. */
  public static final Duration DESIGN_STEP = Duration.ofMinutes(10);

  /** Over ten time constants of a 20 mm pane between two insulating gaps. */
  private static final Duration SETTLING_TIME = Duration.ofHours(72);

  private final Duration start;
  private final Duration step;
  private final double[] irradiance;
  private final double[] outdoor;
  private final Optional<double[]> equivalent;
  private final Optional<Timeline> timeline;
  private final Optional<IntFunction<Beam>> beams;
  private final Supplier<List<ClimateSeries>> days;

  /** A series whose first values hold at {@code start}, counted from midnight of its first day. */
  public ClimateSeries(Duration start, Duration step, double[] irradiance, double[] outdoor) {
    this(start, step, irradiance, outdoor, Optional.empty());
  }

  /** The same with dates, and perhaps with gaps. */
  public ClimateSeries(
      Duration start,
      Duration step,
      double[] irradiance,
      double[] outdoor,
      Optional<Timeline> timeline) {
    if (irradiance.length == 0 || irradiance.length != outdoor.length) {
      throw new ClimateException(ClimateErrorText.STEPS_DIFFER.of());
    }
    if (step.isZero() || step.isNegative()) {
      throw new ClimateException(ClimateErrorText.STEP_NOT_POSITIVE.of());
    }
    this.start = start;
    this.step = step;
    this.timeline = timeline;
    this.beams = Optional.empty();
    this.days = List::of;
    this.equivalent = Optional.empty();
    this.irradiance = irradiance.clone();
    this.outdoor = outdoor.clone();
    for (int i = 0; i < irradiance.length; i++) {
      ClimateState.check(irradiance[i], outdoor[i]);
    }
  }

  private ClimateSeries(
      ClimateSeries like,
      double[] irradiance,
      Optional<double[]> equivalent,
      Optional<IntFunction<Beam>> beams,
      Supplier<List<ClimateSeries>> days) {
    this.days = days;
    this.start = like.start;
    this.step = like.step;
    this.timeline = like.timeline;
    this.irradiance = irradiance;
    this.outdoor = like.outdoor;
    this.equivalent = equivalent;
    this.beams = beams;
  }

  public static ClimateSeries steady(ClimateState state) {
    return new ClimateSeries(
        Duration.ZERO,
        DESIGN_STEP,
        new double[] {state.irradiance()},
        new double[] {state.outdoor()});
  }

  /** A constant climate for a transient run: dark at time zero, then 72 hours of its sun. */
  public static ClimateSeries suddenSun(ClimateState state) {
    return suddenSun(state, SETTLING_TIME);
  }

  /** Dark at time zero, then the state's sun for the given time, at a constant air temperature. */
  public static ClimateSeries suddenSun(ClimateState state, Duration length) {
    int size = 1 + Math.toIntExact(Math.max(1, length.dividedBy(DESIGN_STEP)));
    double[] irradiance = new double[size];
    double[] outdoor = new double[size];
    Arrays.fill(irradiance, 1, size, state.irradiance());
    Arrays.fill(outdoor, state.outdoor());
    return new ClimateSeries(Duration.ZERO, DESIGN_STEP, irradiance, outdoor);
  }

  public int size() {
    return irradiance.length;
  }

  public Duration start() {
    return start;
  }

  public Duration step() {
    return step;
  }

  /** The time of a step since midnight of the first day, on the clock of its source. */
  public Duration time(int index) {
    int leftOut = timeline.isPresent() ? timeline.get().leftOutBefore(index) : 0;
    return start.plusMillis(step.toMillis() * (index + leftOut));
  }

  /** The dates, for a series from a weather file. */
  public Optional<Timeline> timeline() {
    return timeline;
  }

  /**
   * Whether a step is the first, or the first after a gap. A run starts there from a steady state.
   */
  public boolean startsAnew(int index) {
    return index == 0 || timeline.isPresent() && timeline.get().startsAt(index);
  }

  public double irradiance(int index) {
    return irradiance[index];
  }

  /** What an outer face exchanges heat with: the equivalent temperature, or else the air. */
  public double outdoor(int index) {
    return equivalent.isPresent() ? equivalent.get()[index] : outdoor[index];
  }

  /** The outdoor air itself, for whatever does not see the sky. */
  public double air(int index) {
    return outdoor[index];
  }

  public boolean hasEquivalent() {
    return equivalent.isPresent();
  }

  /** The same with the sun of each step. It is asked only when needed, and from any thread. */
  public ClimateSeries withBeams(IntFunction<Beam> ofStep) {
    return new ClimateSeries(this, irradiance, equivalent, Optional.of(ofStep), days);
  }

  /** The same with an equivalent outdoor temperature at each step. */
  public ClimateSeries withEquivalent(double[] temperatures) {
    if (temperatures.length != size()) {
      throw new ClimateException(ClimateErrorText.TEMPERATURES_MISS_STEPS.of());
    }
    for (double temperature : temperatures) {
      ClimateState.check(0, temperature);
    }
    return new ClimateSeries(this, irradiance, Optional.of(temperatures.clone()), beams, days);
  }

  /** The same with another irradiance at each step. */
  public ClimateSeries withIrradiance(double[] values) {
    if (values.length != size()) {
      throw new ClimateException(ClimateErrorText.IRRADIANCES_MISS_STEPS.of());
    }
    for (double value : values) {
      ClimateState.check(value, 0);
    }
    return new ClimateSeries(this, values.clone(), equivalent, beams, days);
  }

  /** A steady peak that stands for whole days. They are made only when asked for. */
  public ClimateSeries standingFor(Supplier<List<ClimateSeries>> wholeDays) {
    return new ClimateSeries(this, irradiance, equivalent, beams, wholeDays);
  }

  /** The days for which a steady peak stands, and whose shadows it must bear; or none. */
  public List<ClimateSeries> days() {
    return days.get();
  }

  /** The sun's position and the direct share at a step, if the series knows them. */
  public Optional<Beam> beam(int index) {
    return beams.map(ofStep -> ofStep.apply(index));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ClimateSeries that
        && start.equals(that.start)
        && step.equals(that.step)
        && timeline.equals(that.timeline)
        && Arrays.equals(irradiance, that.irradiance)
        && Arrays.equals(outdoor, that.outdoor)
        && Arrays.equals(equivalent.orElse(null), that.equivalent.orElse(null))
        && (beams.equals(that.beams)
            || IntStream.range(0, size()).allMatch(i -> beam(i).equals(that.beam(i))));
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, step, Arrays.hashCode(irradiance), Arrays.hashCode(outdoor));
  }
}
