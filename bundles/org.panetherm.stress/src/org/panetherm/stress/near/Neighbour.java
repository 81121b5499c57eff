package org.panetherm.stress.near;

import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.glazing.optics.OpticalLayer;
import org.panetherm.stress.messages.NeighbourText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.text.Text;

/**
 * Something on or near a window's glass. Its extent is a shape on the pane; without one it reaches
 * over all of it.
 */
public sealed interface Neighbour {
  /** In a user's word, such as "blind". */
  String label();

  /** The label for a reader. One that is not a word of the language stays as it is. */
  default Text text() {
    return NeighbourText.labelled(label());
  }

  Optional<Shadow> extent();

  /** Outdoors, or in the room. */
  enum Side {
    OUTSIDE,
    INSIDE
  }

  /** What stands at a distance, on one side. */
  sealed interface Standing extends Neighbour {
    Side side();

    Spacing spacing();
  }

  /**
   * A film, paint, a sticker or a frit. The pane gets the heat that it absorbs.
   *
   * @param face counted from 1, outdoors
   * @param emissivity corrected, in place of the face's own
   */
  record Film(
      String label,
      Optional<Shadow> extent,
      int face,
      OpticalLayer optics,
      OptionalDouble emissivity)
      implements Neighbour {}

  /**
   * A blind, a curtain, a panel or a piece of furniture: opaque to long waves, and without heat
   * capacity.
   *
   * @param resistance behind its face, in m²·K/W; only on the room side, and nothing may stand
   *     behind it
   */
  record Sheet(
      String label,
      Optional<Shadow> extent,
      Side side,
      Spacing spacing,
      OpticalLayer optics,
      double emissivity,
      double resistance)
      implements Standing {
    public Sheet {
      ParameterText.NEIGHBOUR_EMISSIVITY.requirePositive(emissivity, NeighbourText.labelled(label));
      ParameterText.NEIGHBOUR_EMISSIVITY.requireShare(emissivity, NeighbourText.labelled(label));
      if (!(resistance >= 0 && Double.isFinite(resistance))
          || resistance > 0 && side == Side.OUTSIDE) {
        throw new CalculationException(StressErrorText.NEIGHBOUR_RESISTANCE_INVALID.of());
      }
    }
  }

  /**
   * A second glazing: a parked sliding leaf, or the other skin of a box window or a double facade.
   */
  record Leaf(String label, Optional<Shadow> extent, Side side, Spacing spacing, Glazing glazing)
      implements Standing {
    public Leaf {
      ParameterText.NEIGHBOUR_DISTANCE.requirePositive(
          spacing.distance(), NeighbourText.labelled(label));
    }
  }

  /** Heat that the inner face absorbs, in W/m². */
  record Heater(String label, Optional<Shadow> extent, double flux) implements Neighbour {
    public Heater {
      ParameterText.HEATER_FLUX.requirePositive(flux);
    }
  }

  /**
   * Air of a temperature in °C that takes the room's place, with a coefficient in W/(m²·K) or else
   * the room's.
   */
  record AirStream(
      String label, Optional<Shadow> extent, double temperature, OptionalDouble coefficient)
      implements Neighbour {
    public AirStream {
      ParameterText.AIR_STREAM_TEMPERATURE.requireTemperature(temperature);
      ParameterText.AIR_STREAM_COEFFICIENT.requirePositive(coefficient.orElse(1));
    }
  }

  /** So many units alike, the checked one among them, in a row with outdoor air on both sides. */
  record Rack(int units, Spacing spacing) implements Neighbour {
    public static final int MOST_UNITS = 30;

    public Rack {
      ParameterText.RACK_DISTANCE.requirePositive(spacing.distance());
      if (units < 2 || units > MOST_UNITS) {
        throw new CalculationException(StressErrorText.RACK_UNITS_OUT_OF_RANGE.of(MOST_UNITS));
      }
    }

    @Override
    public String label() {
      return "rack";
    }

    @Override
    public Optional<Shadow> extent() {
      return Optional.empty();
    }
  }
}
