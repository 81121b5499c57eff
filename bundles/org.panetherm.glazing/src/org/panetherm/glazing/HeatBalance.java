package org.panetherm.glazing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.ParameterText;

/**
 * The temperatures of a stack of panes between outdoor and room air: Thermobruch report, eqs.
 * (16-4) to (16-18), for any number of panes.
 *
 * <p>Each pane has one temperature and exchanges heat with its two neighbours, so the balance is a
 * tridiagonal system. It is solved again with the gap conductances of the last solution until no
 * temperature moves by 0.001 K. A time step is divided as finely as its accuracy needs.
 *
 * <p>An instance holds the current temperatures, so it belongs to one thread. Temperatures are in
 * °C, irradiances in W/m².
 */
public final class HeatBalance {
  private static final double TOLERANCE = 0.001; // K

  /** In W/m². A draught carries much heat for each kelvin, so its flow must settle too. */
  private static final double FLOW_TOLERANCE = 0.01;

  /** In s. No glass warms in it, but what stores no heat finds its new temperature. */
  private static final double INSTANT = 1e-6;

  private static final int UNDAMPED_ITERATIONS = 10;
  private static final int HALF_DAMPED_ITERATIONS = 40;
  private static final int MOST_ITERATIONS = 5000;
  private static final int MOST_ROUNDS = 8;

  private final int panes;
  private final List<GapConductance> gaps;
  private final double[] absorptance;
  private final double[] capacity;

  /** Link i lies before pane i: the outdoor surface, the gaps, the room-side surface. */
  private final double[] link;

  /**
   * By link: the conductance from each of its faces to the air that enters it, and that air's
   * temperature.
   */
  private final double[] leak;

  private final double[] entering;

  private final double[] gain;

  /** By link, for each second: how it and its leak have changed of late. */
  private final double[] linkTrend;

  private final double[] leakTrend;
  private final double[] earlierLink;
  private final double[] earlierLeak;
  private final double[] earlierTemperature;
  private final double[] temperature;
  private final double[] source;
  private final double[] coupling;
  private final double[] offset;
  private final Substeps substeps;

  /** Null before the first steady state. */
  private SunAndAir now;

  /** The irradiance of the last solution, which may lie within a step. */
  private double sun;

  private long iterations;

  /** With the surface coefficients in W/(m²·K), and one conductance for each gap. */
  public HeatBalance(
      Glazing glazing,
      double outsideCoefficient,
      double insideCoefficient,
      List<GapConductance> gaps) {
    this(
        IntStream.range(0, glazing.panes().size()).mapToDouble(glazing::absorptance).toArray(),
        glazing.panes().stream().mapToDouble(Pane::heatCapacityPerArea).toArray(),
        outsideCoefficient,
        insideCoefficient,
        gaps);
  }

  /**
   * For any layers, by their shares of the sun and their heat capacities in J/(m²·K). A gap may be
   * an {@link OpenGap}.
   */
  public HeatBalance(
      double[] absorptances,
      double[] capacities,
      double outsideCoefficient,
      double insideCoefficient,
      List<GapConductance> gaps) {
    ParameterText.OUTSIDE_COEFFICIENT.requirePositive(outsideCoefficient);
    ParameterText.INSIDE_COEFFICIENT.requirePositive(insideCoefficient);
    if (gaps.size() != absorptances.length - 1) {
      throw new IllegalArgumentException("one conductance is needed for each gap");
    }
    this.gaps = List.copyOf(gaps);
    panes = absorptances.length;
    absorptance = absorptances.clone();
    capacity = capacities.clone();
    gain = new double[panes];
    leak = new double[panes + 1];
    entering = new double[panes + 1];
    link = new double[panes + 1];
    link[0] = outsideCoefficient;
    link[panes] = insideCoefficient;
    linkTrend = new double[panes];
    leakTrend = new double[panes];
    earlierLink = new double[panes];
    earlierLeak = new double[panes];
    earlierTemperature = new double[panes];
    substeps = new Substeps(this, panes);
    temperature = new double[panes];
    source = new double[panes];
    coupling = new double[panes];
    offset = new double[panes];
  }

  /** Finds the steady state. The result does not depend on earlier calls. */
  public void settle(double irradiance, double outdoor, double indoor) {
    for (int i = 0; i < panes; i++) {
      earlierTemperature[i] = temperature[i];
      temperature[i] = outdoor + (indoor - outdoor) * (i + 0.5) / panes;
      source[i] = absorptance[i] * irradiance + gain[i];
    }
    for (int i = 1; i < panes; i++) {
      link[i] = gaps.get(i - 1).between(temperature[i - 1], temperature[i]);
      leak[i] = 0;
    }
    iterate(0, outdoor, indoor);
    sun = irradiance;
    forgetTrends();
    substeps.restart(now == null ? temperature : earlierTemperature);
    now = new SunAndAir(irradiance, outdoor, indoor);
  }

  /**
   * Goes on by one time step, in which sun and air change evenly to these values. A run starts with
   * {@link #settle}.
   */
  public void advance(double seconds, double irradiance, double outdoor, double indoor) {
    requireStarted();
    ParameterText.TIME_STEP.requirePositive(seconds);
    var end = new SunAndAir(irradiance, outdoor, indoor);
    substeps.advance(seconds, now, end);
    now = end;
  }

  /** Changes sun and air at once, so that the next time step starts from these values. */
  public void switchTo(double irradiance, double outdoor, double indoor) {
    requireStarted();
    now = new SunAndAir(irradiance, outdoor, indoor);
    solveStage(temperature, INSTANT, INSTANT, now);
    forgetTrends();
  }

  /**
   * Of a pane at a share of the last time step, from 0 at its start to 1 at its end. From one
   * steady state to the next it changes evenly.
   */
  public double temperatureWithinStep(int pane, double share) {
    requireStarted();
    return share == 1
        ? temperature[pane]
        : substeps.temperature(Objects.checkIndex(pane, panes), share);
  }

  /** Of a pane, counted from 0. */
  public double temperature(int pane) {
    return temperature[pane];
  }

  /** Of a gap, counted from 0, in W/(m²·K). */
  public double conductance(int gap) {
    return link[Objects.checkIndex(gap, panes - 1) + 1];
  }

  /** Gives a pane heat from elsewhere, in W/m², from the next solution on. */
  public void setGain(int pane, double flux) {
    gain[pane] = flux;
  }

  /** All that a face of a link exchanges heat through, in W/(m²·K). Link i lies before pane i. */
  public double coefficient(int index) {
    return link[index] + leak[index];
  }

  /**
   * What a pane's outer or inner face would gain at 0 °C, in W/m². Less its coefficient times its
   * temperature, that is its heat flow.
   */
  public double supply(int pane, boolean innerFace) {
    int index = innerFace ? pane + 1 : pane;
    double opposite =
        index == 0 || index == panes
            ? entering[index]
            : temperature[innerFace ? pane + 1 : pane - 1];
    return link[index] * opposite + leak[index] * entering[index];
  }

  /**
   * Finds the temperatures that exceed a base by so many seconds of their own warming.
   *
   * @param elapsed in s since the moment of the last solution
   */
  void solveStage(double[] base, double seconds, double elapsed, SunAndAir then) {
    double rate = 1 / seconds;
    for (int i = 0; i < panes; i++) {
      source[i] = absorptance[i] * then.irradiance() + gain[i] + capacity[i] * rate * base[i];
    }
    // Carrying on the trend makes a first guess that saves iterations.
    for (int i = 1; i < panes; i++) {
      earlierLink[i] = link[i];
      earlierLeak[i] = leak[i];
      link[i] = Math.max(link[i] / 2, link[i] + linkTrend[i] * elapsed);
      leak[i] = Math.max(leak[i] / 2, leak[i] + leakTrend[i] * elapsed);
    }
    iterate(rate, then.outdoor(), then.indoor());
    sun = then.irradiance();
    for (int i = 1; i < panes; i++) {
      linkTrend[i] = (link[i] - earlierLink[i]) / elapsed;
      leakTrend[i] = (leak[i] - earlierLeak[i]) / elapsed;
    }
  }

  /** Of a layer at the last solution, in K/s; 0 if it stores no heat. */
  double warming(int pane) {
    if (capacity[pane] == 0) {
      return 0;
    }
    double gained = absorptance[pane] * sun + gain[pane] + supply(pane, false) + supply(pane, true);
    return (gained - (coefficient(pane) + coefficient(pane + 1)) * temperature[pane])
        / capacity[pane];
  }

  /** So far, as a measure of the work. */
  long iterations() {
    return iterations;
  }

  private void forgetTrends() {
    Arrays.fill(linkTrend, 0);
    Arrays.fill(leakTrend, 0);
  }

  private void requireStarted() {
    if (now == null) {
      throw new IllegalStateException("a run starts from a steady state");
    }
  }

  private void iterate(double rate, double outdoor, double indoor) {
    entering[0] = outdoor;
    entering[panes] = indoor;
    for (int i = 1; i < panes; i++) {
      entering[i] = gaps.get(i - 1) instanceof OpenGap open && open.toRoom() ? indoor : outdoor;
    }
    solve(rate, outdoor, indoor);
    // Where a sheet's draught tips over to another state, ever more damping would stall the
    // iteration on its way there. So each round starts undamped.
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (converges(rate, outdoor, indoor)) {
        return;
      }
    }
    throw new CalculationException(GlazingErrorText.TEMPERATURES_NOT_CONVERGED.of());
  }

  private boolean converges(double rate, double outdoor, double indoor) {
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      // Between very hot panes radiation makes the plain iteration swing.
      // So, and more strongly, does the air of an open gap where its flow is about to turn.
      double weight =
          iteration < UNDAMPED_ITERATIONS
              ? 1
              : 0.5 * Math.min(1, (double) HALF_DAMPED_ITERATIONS / iteration);
      iterations++;
      double unsettled = 0;
      for (int i = 1; i < panes; i++) {
        if (gaps.get(i - 1) instanceof OpenGap open) {
          OpenGap.Exchange exchange =
              open.exchange(temperature[i - 1], temperature[i], entering[i]);
          unsettled +=
              Math.abs(
                  (exchange.leak() - leak[i])
                      * (temperature[i - 1] + temperature[i] - 2 * entering[i]));
          link[i] += weight * (exchange.across() - link[i]);
          leak[i] += weight * (exchange.leak() - leak[i]);
        } else {
          link[i] +=
              weight * (gaps.get(i - 1).between(temperature[i - 1], temperature[i]) - link[i]);
        }
      }
      if (solve(rate, outdoor, indoor) < weight * TOLERANCE && unsettled < FLOW_TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  /** The Thomas algorithm. Gives the largest change of a temperature, or NaN if there is one. */
  private double solve(double rate, double outdoor, double indoor) {
    // Each pane's temperature is its offset plus its coupling times the next temperature.
    double lastCoupling = 0;
    double lastOffset = outdoor;
    for (int i = 0; i < panes; i++) {
      double inverse =
          1
              / (capacity[i] * rate
                  + link[i] * (1 - lastCoupling)
                  + link[i + 1]
                  + leak[i]
                  + leak[i + 1]);
      lastCoupling = link[i + 1] * inverse;
      lastOffset =
          (source[i] + leak[i] * entering[i] + leak[i + 1] * entering[i + 1] + link[i] * lastOffset)
              * inverse;
      coupling[i] = lastCoupling;
      offset[i] = lastOffset;
    }
    double change = 0;
    double next = indoor;
    for (int i = panes - 1; i >= 0; i--) {
      next = offset[i] + coupling[i] * next;
      change = Math.max(change, Math.abs(next - temperature[i]));
      temperature[i] = next;
    }
    return change;
  }
}
