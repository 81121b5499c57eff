package org.panetherm.stress.declaration;

import java.util.List;
import java.util.OptionalDouble;
import org.panetherm.glazing.Ply;

/**
 * Route I, by declaration: every glass is prestressed, and manufacture has not relaxed it.
 *
 * @param glasses from the front
 * @param processTemperature the highest in manufacture, in °C, if stated
 */
public record GlassRoute(List<Ply> glasses, OptionalDouble processTemperature) {
  /** In °C. */
  public static final double HIGHEST_PROCESS_TEMPERATURE = 250;

  /** Whether the stated facts allow the route. */
  public enum Standing {
    OPEN,
    CLOSED,
    UNDECIDED
  }

  public GlassRoute {
    glasses = List.copyOf(glasses);
  }

  /** The product standards, one of which the glass must meet; none if it does not qualify. */
  public static List<String> standards(Ply glass) {
    if (!glass.material().expandsLikeSodaLime()) {
      return List.of();
    }
    return switch (glass.treatment()) {
      case ANNEALED -> List.of();
      case HEAT_STRENGTHENED -> List.of("EN 1863-2");
      case TOUGHENED -> List.of("EN 12150-2", "EN 14179-1");
    };
  }

  public boolean isTooHot() {
    // The margin covers only the rounding of a temperature that was written in K or °F.
    return processTemperature.isPresent()
        && processTemperature.getAsDouble() > HIGHEST_PROCESS_TEMPERATURE + 1e-9;
  }

  public Standing standing() {
    if (isTooHot() || glasses.stream().anyMatch(glass -> standards(glass).isEmpty())) {
      return Standing.CLOSED;
    }
    return processTemperature.isPresent() ? Standing.OPEN : Standing.UNDECIDED;
  }
}
