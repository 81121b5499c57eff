package org.panetherm.glazing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class HeatBalanceTest {
  /** Coefficients in W/(m²·K), sun in W/m², air in °C. */
  record Surroundings(double outside, double inside, double sun, double outdoor, double indoor) {}

  @Provide
  Arbitrary<Surroundings> surroundings() {
    return Combinators.combine(
            within(4, 30), within(2, 12), within(0, 1200), within(-30, 45), within(5, 35))
        .as(Surroundings::new);
  }

  @Provide
  Arbitrary<Glazing> glazings() {
    return Arbitraries.integers().between(1, 6).flatMap(HeatBalanceTest::withPanes);
  }

  @Provide
  Arbitrary<Glazing> doubles() {
    return withPanes(2);
  }

  @Provide
  Arbitrary<Glazing> triples() {
    return withPanes(3);
  }

  @Property(seed = "1601", tries = 300)
  void steadyStateGivesOffWhatItAbsorbs(
      @ForAll("glazings") Glazing glazing,
      @ForAll("surroundings") Surroundings s,
      @ForAll GasModel model) {
    HeatBalance balance = settled(glazing, s, model, s.sun());
    assertEquals(0, netGain(glazing, balance, s), 1e-7);
  }

  @Property(seed = "1602", tries = 200)
  void transientRunStoresWhatItDoesNotGiveOff(
      @ForAll("glazings") Glazing glazing, @ForAll("surroundings") Surroundings s) {
    HeatBalance balance = settled(glazing, s, GasModel.HELD_AT_10_C, 0);
    double before = stored(glazing, balance);
    double gained = 0;
    double last =
        netGain(
            glazing,
            balance,
            new Surroundings(s.outside(), s.inside(), 0, s.outdoor(), s.indoor()));
    for (int step = 1; step <= 600; step++) {
      var now =
          new Surroundings(
              s.outside(),
              s.inside(),
              s.sun() * Math.abs(Math.sin(step / 100.0)),
              s.outdoor() + step / 60.0,
              s.indoor());
      balance.advance(3, now.sun(), now.outdoor(), now.indoor());
      double net = netGain(glazing, balance, now);
      gained += 3 * (last + net) / 2;
      last = net;
    }
    // In J/m², of up to a million. The sum by trapezoids is itself only of second order.
    assertEquals(gained, stored(glazing, balance) - before, 5);
  }

  /** The iteration stops at 0.001 K, which leaves well under 0.1 % in a conductance. */
  @Property(seed = "1603", tries = 300)
  void gapsConductAtTheTemperaturesFound(
      @ForAll("glazings") Glazing glazing,
      @ForAll("surroundings") Surroundings s,
      @ForAll GasModel model) {
    HeatBalance balance = settled(glazing, s, model, s.sun());
    for (int j = 0; j < glazing.gaps().size(); j++) {
      double actual =
          GapConductance.vertical(glazing, j, model)
              .between(balance.temperature(j), balance.temperature(j + 1));
      assertEquals(1, balance.conductance(j) / actual, 1e-3);
    }
  }

  /** Thermobruch report, eqs. (16-9) and (16-10), in its symbols. */
  @Property(seed = "1604", tries = 300)
  void twoPanesMeetTheClosedFormulas(
      @ForAll("doubles") Glazing glazing, @ForAll("surroundings") Surroundings s) {
    HeatBalance balance = settled(glazing, s, GasModel.HELD_AT_10_C, s.sun());
    double he = s.outside();
    double hi = s.inside();
    double hs = balance.conductance(0);
    double q1 = s.sun() * glazing.absorptance(0);
    double q2 = s.sun() * glazing.absorptance(1);
    double common = hs * (s.indoor() * hi + q1 + q2 + s.outdoor() * he);
    double divisor = hs * (he + hi) + he * hi;
    assertEquals((common + hi * (s.outdoor() * he + q1)) / divisor, balance.temperature(0), 1e-9);
    assertEquals((common + he * (s.indoor() * hi + q2)) / divisor, balance.temperature(1), 1e-9);
  }

  /** Eqs. (16-11) to (16-13). */
  @Property(seed = "1605", tries = 300)
  void threePanesMeetTheClosedFormulas(
      @ForAll("triples") Glazing glazing, @ForAll("surroundings") Surroundings s) {
    HeatBalance balance = settled(glazing, s, GasModel.HELD_AT_10_C, s.sun());
    double he = s.outside();
    double hi = s.inside();
    double te = s.outdoor();
    double ti = s.indoor();
    double h1 = balance.conductance(0);
    double h2 = balance.conductance(1);
    double q1 = s.sun() * glazing.absorptance(0);
    double q2 = s.sun() * glazing.absorptance(1);
    double q3 = s.sun() * glazing.absorptance(2);
    double common = h1 * h2 * (q1 + q2 + q3 + te * he + ti * hi);
    double divisor = h1 * h2 * (he + hi) + he * hi * (h1 + h2);
    double outer = he * hi * te * (h1 + h2) + hi * (h1 * q2 + q1 * (h1 + h2));
    double middle = he * hi * (q2 + te * h1 + ti * h2) + h1 * hi * (q1 + q2) + h2 * he * (q2 + q3);
    double inner = he * hi * ti * (h1 + h2) + he * (h2 * q2 + q3 * (h1 + h2));
    assertEquals((common + outer) / divisor, balance.temperature(0), 1e-9);
    assertEquals((common + middle) / divisor, balance.temperature(1), 1e-9);
    assertEquals((common + inner) / divisor, balance.temperature(2), 1e-9);
  }

  /**
   * Ten days, since six thick panes are slow. Each of the two iterations may stop 0.001 K short.
   */
  @Property(seed = "1606", tries = 100)
  void constantClimateEndsAtTheSteadyState(
      @ForAll("glazings") Glazing glazing,
      @ForAll("surroundings") Surroundings s,
      @ForAll GasModel model) {
    HeatBalance run = settled(glazing, s, model, 0);
    for (int step = 0; step < 1440; step++) {
      run.advance(600, s.sun(), s.outdoor(), s.indoor());
    }
    HeatBalance steady = settled(glazing, s, model, s.sun());
    for (int i = 0; i < glazing.panes().size(); i++) {
      assertEquals(steady.temperature(i), run.temperature(i), 0.002);
    }
  }

  @Test
  void singlePaneWarmsExponentially() {
    // 7200 J/(m² K) over 18 W/(m² K) is 400 s; 90 W/m² end at 5 K. A substep may err by 0.005 K.
    var balance = new HeatBalance(Samples.glazing(List.of(Samples.pane(0.837))), 10, 8, List.of());
    balance.settle(0, 0, 0);
    balance.switchTo(900, 0, 0);
    balance.advance(800, 900, 0, 0);
    assertEquals(5 * (1 - Math.exp(-1)), balance.temperatureWithinStep(0, 0.5), 0.015);
    assertEquals(5 * (1 - Math.exp(-2)), balance.temperature(0), 0.015);
  }

  private static HeatBalance settled(Glazing glazing, Surroundings s, GasModel model, double sun) {
    var gaps = new ArrayList<GapConductance>();
    for (int j = 0; j < glazing.gaps().size(); j++) {
      gaps.add(GapConductance.vertical(glazing, j, model));
    }
    var balance = new HeatBalance(glazing, s.outside(), s.inside(), gaps);
    balance.settle(sun, s.outdoor(), s.indoor());
    return balance;
  }

  private static double netGain(Glazing glazing, HeatBalance balance, Surroundings s) {
    int last = glazing.panes().size() - 1;
    double gain =
        s.outside() * (s.outdoor() - balance.temperature(0))
            + s.inside() * (s.indoor() - balance.temperature(last));
    for (int i = 0; i <= last; i++) {
      gain += s.sun() * glazing.absorptance(i);
    }
    return gain;
  }

  private static double stored(Glazing glazing, HeatBalance balance) {
    double heat = 0;
    for (int i = 0; i < glazing.panes().size(); i++) {
      heat += 2500 * 720 * glazing.panes().get(i).thickness() * balance.temperature(i);
    }
    return heat;
  }

  private static Arbitrary<Glazing> withPanes(int count) {
    Arbitrary<Pane> pane =
        Combinators.combine(
                within(0.003, 0.012), within(0, 1), within(0.01, 0.837), within(0.01, 0.837))
            .as(
                (thickness, share, outer, inner) ->
                    Samples.pane(thickness, share / count, outer, inner));
    Arbitrary<Gap> gap =
        Combinators.combine(within(0.006, 0.03), Arbitraries.of(Samples.AIR, Samples.ARGON_90))
            .as(Gap::new);
    return Combinators.combine(pane.list().ofSize(count), gap.list().ofSize(count - 1))
        .as((panes, gaps) -> new Glazing(panes, gaps, Optional.empty()));
  }

  private static Arbitrary<Double> within(double lowest, double highest) {
    return Arbitraries.doubles().between(lowest, highest).ofScale(4);
  }
}
