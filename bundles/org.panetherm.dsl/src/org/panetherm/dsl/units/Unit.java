package org.panetherm.dsl.units;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A unit: its size in SI, with angles in degrees. A temperature scale also has the Celsius
 * temperature of its zero; other units have NaN there.
 */
record Unit(Dimension dimension, double factor, double zero) {
  static final Unit ONE = new Unit(Dimension.NONE, 1, Double.NaN);

  private static final Map<String, Unit> SYMBOLS = symbols();

  /** Returns the unit with this symbol, or null. */
  static Unit of(String symbol) {
    return SYMBOLS.get(symbol);
  }

  Unit times(Unit other, int power) {
    return new Unit(
        dimension.times(other.dimension, power),
        factor * Math.pow(other.factor, power),
        this == ONE && power == 1 ? other.zero : Double.NaN);
  }

  private static Map<String, Unit> symbols() {
    Map<String, Unit> units = new LinkedHashMap<>();
    Dimension length = Dimension.of(1, 0, 0, 0);
    add(units, length, 1e-6, "µm", "μm", "um");
    add(units, length, 1e-3, "mm");
    add(units, length, 1e-2, "cm");
    add(units, length, 1e-1, "dm");
    add(units, length, 1, "m");
    add(units, length, 1e3, "km");
    add(units, length, 0.0254, "in", "inch");
    add(units, length, 0.3048, "ft");
    Dimension mass = Dimension.of(0, 1, 0, 0);
    add(units, mass, 1e-3, "g");
    add(units, mass, 1, "kg");
    add(units, mass, 1e3, "t");
    add(units, mass, 0.45359237, "lb");
    Dimension time = Dimension.of(0, 0, 1, 0);
    add(units, time, 1, "s");
    add(units, time, 60, "min");
    add(units, time, 3600, "h", "hr");
    add(units, time, 86400, "d");
    Dimension force = Dimension.of(1, 1, -2, 0);
    add(units, force, 1, "N");
    add(units, force, 1e3, "kN");
    add(units, force, 1e6, "MN");
    Dimension pressure = Dimension.of(-1, 1, -2, 0);
    add(units, pressure, 1e-6, "µPa", "μPa");
    add(units, pressure, 1e-3, "mPa");
    add(units, pressure, 1, "Pa");
    add(units, pressure, 1e3, "kPa");
    add(units, pressure, 1e6, "MPa");
    add(units, pressure, 1e9, "GPa");
    add(units, pressure, 6894.757293168, "psi");
    add(units, pressure, 6894757.293168, "ksi");
    Dimension energy = Dimension.of(2, 1, -2, 0);
    add(units, energy, 1, "J");
    add(units, energy, 1e3, "kJ");
    add(units, energy, 3600, "Wh");
    add(units, energy, 3.6e6, "kWh");
    add(units, energy, 1055.05585262, "Btu", "BTU");
    Dimension power = Dimension.of(2, 1, -3, 0);
    add(units, power, 1e-3, "mW");
    add(units, power, 1, "W");
    add(units, power, 1e3, "kW");
    Dimension angle = new Dimension(0, 0, 0, 0, 1);
    add(units, angle, 1, "°", "º", "deg");
    add(units, angle, 180 / Math.PI, "rad");
    add(units, Dimension.NONE, 1e-2, "%");
    add(units, Dimension.NONE, 1e-6, "ppm");
    Dimension temperature = Dimension.of(0, 0, 0, 1);
    units.put("K", new Unit(temperature, 1, -273.15));
    for (String symbol : new String[] {"°C", "ºC", "℃", "degC"}) {
      units.put(symbol, new Unit(temperature, 1, 0));
    }
    for (String symbol : new String[] {"°F", "ºF", "℉", "degF"}) {
      units.put(symbol, new Unit(temperature, 5.0 / 9, -32 * 5.0 / 9));
    }
    return Map.copyOf(units);
  }

  private static void add(
      Map<String, Unit> units, Dimension dimension, double factor, String... symbols) {
    for (String symbol : symbols) {
      units.put(symbol, new Unit(dimension, factor, Double.NaN));
    }
  }
}
