package org.panetherm.dsl.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** What a quantity measures. Values are in SI, but temperatures in °C and angles in degrees. */
public enum Kind implements Key {
  LENGTH("mm", "cm", "m", "in"),
  ANGLE("°", "deg"),
  TEMPERATURE("°C", "K", "°F"),
  TEMPERATURE_DIFFERENCE("K"),
  SHARE("%"),
  NUMBER,
  DURATION("h", "min", "s", "d"),
  SPEED("m/s", "km/h"),
  STRESS("MPa", "GPa", "N/mm²"),
  IRRADIANCE("W/m²"),
  CONDUCTIVITY("W/(m K)"),
  CONDUCTANCE("W/(m² K)"),
  DENSITY("kg/m³"),
  HEAT_CAPACITY("J/(kg K)"),
  EXPANSION("/K"),
  AREA("m²"),
  POWER("W", "kW"),
  FLOW("m³/h", "m³/s"),
  VISCOSITY("kg/(m s)", "Pa s");

  /** Drops the last bits of a conversion, so that 0.4 cm and 4 mm are the same double. */
  private static final MathContext PRECISION = new MathContext(13);

  private final List<String> usualUnits;
  private final Dimension dimension;

  Kind(String... usualUnits) {

    this.usualUnits = List.of(usualUnits);
    dimension = UnitReader.read(usualUnits.length == 0 ? null : usualUnits[0]).dimension();
  }

  /** Returns the first kind that this unit measures. */
  public static Optional<Kind> measuredBy(String unit) {
    return Arrays.stream(values()).filter(kind -> kind.accepts(unit)).findFirst();
  }

  /** The kind in words, with its article; in German in the nominative. */
  public Text text() {
    return of();
  }

  /** Returns the units to suggest. Any other unit of the kind is as good. */
  public List<String> usualUnits() {
    return usualUnits;
  }

  /** Tells whether the unit, which is null for a bare number, measures this kind. */
  public boolean accepts(String unit) {
    Unit read = UnitReader.read(unit);
    return read != null
        && read.dimension().matches(dimension)
        && (this != TEMPERATURE || !Double.isNaN(read.zero()));
  }

  /** Converts a valid quantity of this kind. */
  public double of(Quantity quantity) {
    return of(quantity.getNumber(), quantity.getUnit());
  }

  /** Converts a number in a unit of this kind. */
  public double of(double number, String unit) {
    if (!accepts(unit)) {
      throw new IllegalArgumentException(number + " " + unit + " is not " + text().english());
    }
    Unit read = UnitReader.read(unit);
    double value = number * read.factor();
    if (!Double.isFinite(value)) {
      return value;
    }
    return this == TEMPERATURE
        ? Math.rint((value + read.zero()) * 1e10) / 1e10
        : new BigDecimal(value).round(PRECISION).doubleValue();
  }
}
