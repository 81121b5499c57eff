package org.panetherm.glazing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.messages.GlazingErrorText;

/**
 * The centre-of-glass U value after EN 673:2011, with the results of its clause 10.4. Coefficients
 * are in W/(m²·K).
 *
 * @param value U, not rounded
 * @param totalConductance h_t, from the outdoor face to the room-side face
 * @param outsideCoefficient h_e
 * @param insideCoefficient h_i
 */
public record UValue(
    double value,
    double totalConductance,
    double outsideCoefficient,
    double insideCoefficient,
    List<GapState> gaps,
    DesignConditions conditions) {
  /** The edition, to be named beside every U value. */
  public static final String STANDARD = "EN 673:2011";

  private static final double TOLERANCE = 1e-9; // relative change of a gap's temperature difference
  private static final int MOST_ITERATIONS = 100;

  public UValue {
    gaps = List.copyOf(gaps);
  }

  /** The declared value: vertical, under the conditions of clause 8. */
  public static UValue declared(Glazing glazing) {
    return design(glazing, DesignConditions.STANDARD);
  }

  /** The design value of clause 7.3. */
  public static UValue design(Glazing glazing, DesignConditions conditions) {
    List<GapState> gaps = iterate(glazing, conditions);
    double resistance = resistance(gaps);
    for (Pane pane : glazing.panes()) {
      resistance += pane.resistance(); // eq. (2)
    }
    double outside = conditions.outside();
    double inside =
        conditions.inside(glazing.panes().get(glazing.panes().size() - 1).innerEmissivity());
    double value = 1 / (1 / outside + resistance + 1 / inside); // eq. (1)
    return new UValue(value, 1 / resistance, outside, inside, gaps, conditions);
  }

  /** To one decimal, a 5 in the second going up: clause 9.1. */
  public double rounded() {
    return BigDecimal.valueOf(value).setScale(1, RoundingMode.HALF_UP).doubleValue();
  }

  /** Annex A: shares the temperature difference among the gaps by their resistances. */
  private static List<GapState> iterate(Glazing glazing, DesignConditions conditions) {
    Convection convection = Convection.of(conditions.tilt(), conditions.heatFlow());
    double mean = conditions.meanTemperature();
    int count = glazing.gaps().size();
    var spaces = new ArrayList<GasSpace>();
    var states = new ArrayList<GapState>();
    for (int j = 0; j < count; j++) {
      spaces.add(new GasSpace(glazing, j, convection, GasModel.FOLLOWS_TEMPERATURE));
      states.add(
          spaces
              .get(j)
              .state(mean, conditions.meanKelvin(), conditions.temperatureDifference() / count));
    }
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double total = resistance(states);
      boolean settled = true;
      for (int j = 0; j < count; j++) {
        double difference =
            conditions.temperatureDifference() * states.get(j).resistance() / total; // eq. (A.1)
        settled &=
            Math.abs(difference - states.get(j).temperatureDifference()) <= TOLERANCE * difference;
        states.set(j, spaces.get(j).state(mean, conditions.meanKelvin(), difference));
      }
      if (settled) {
        return states;
      }
    }
    throw new CalculationException(GlazingErrorText.U_VALUE_NOT_CONVERGED.of());
  }

  private static double resistance(List<GapState> gaps) {
    double sum = 0;
    for (GapState gap : gaps) {
      sum += gap.resistance();
    }
    return sum;
  }
}
