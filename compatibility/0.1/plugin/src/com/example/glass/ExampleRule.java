package com.example.glass;

import java.util.List;
import java.util.Locale;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.resistance.Overrides;
import org.panetherm.stress.resistance.ResistanceRule;
import org.panetherm.stress.resistance.Strength;

/** An invented rule: the strength of the weakest ply, divided by a safety factor. */
public final class ExampleRule implements ResistanceRule {
  private static final double MPA = 1e6;
  private static final Factor GAMMA =
      new Factor("gamma", Factor.Kind.NUMBER, "safety factor", 1, 3);

  @Override
  public String name() {
    return "ExampleRule";
  }

  @Override
  public String source() {
    return "An invented example. It is no standard of any country: design no glass with it.";
  }

  @Override
  public List<Factor> factors() {
    return List.of(GAMMA);
  }

  @Override
  public Strength strength(Pane pane, Overrides overrides) {
    double weakest = pane.plies().stream().mapToDouble(ExampleRule::strength).min().orElseThrow();
    double gamma = overrides.valueOr(GAMMA, 1.5);
    return new Strength(
        weakest / gamma, String.format(Locale.ROOT, "%.0f MPa / gamma %.2f", weakest / MPA, gamma));
  }

  private static double strength(Ply ply) {
    if (ply.enamelled()) {
      throw new CalculationException("ExampleRule gives no strength for enamelled glass.");
    }
    return switch (ply.treatment()) {
      case ANNEALED -> 30 * MPA;
      case HEAT_STRENGTHENED -> 60 * MPA;
      case TOUGHENED -> 90 * MPA;
    };
  }
}
