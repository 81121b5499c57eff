package org.panetherm.glazing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * A gas or a mixture, by a table of its properties over temperature. One row at 10 °C is enough
 * unless they are to follow temperature.
 */
public record Gas(String name, List<GasProperties> table, Text text) {
  /** In °C: EN 673:2011, clause 8. */
  public static final double REFERENCE_TEMPERATURE = 10;

  private static final double ROUNDING = 1e-9;

  /** A gas and its share of a mixture's volume. */
  public record Share(Gas gas, double fraction) {
    public Share {
      ParameterText.GAS_SHARE.requireShare(fraction, gas.name());
    }
  }

  public Gas {
    var rows = new ArrayList<>(table);
    rows.sort(Comparator.comparingDouble(GasProperties::temperature));
    table = List.copyOf(rows);
    if (table.isEmpty()
        || table.get(0).temperature() > REFERENCE_TEMPERATURE + ROUNDING
        || table.get(table.size() - 1).temperature() < REFERENCE_TEMPERATURE - ROUNDING) {
      throw new CalculationException(GlazingErrorText.GAS_UNKNOWN_AT_10_C.of(name));
    }
    for (int i = 1; i < table.size(); i++) {
      if (table.get(i).temperature() - table.get(i - 1).temperature() < ROUNDING) {
        throw new CalculationException(
            GlazingErrorText.GAS_TEMPERATURE_TWICE.of(name, Figure.of(table.get(i).temperature())));
      }
    }
  }

  public Gas(String name, List<GasProperties> table) {
    this(name, table, GasText.named(name));
  }

  /** Mixes by volume, EN 673:2011, eq. (9). The shares must sum to 1. */
  public static Gas mixture(List<Share> shares) {
    double total = 0;
    boolean followsTemperature = true;
    var named = new LinkedHashMap<String, Double>();
    var temperatures = new TreeSet<Double>();
    for (Share share : shares) {
      total += share.fraction();
      followsTemperature &= share.gas().table().size() > 1;
      named.merge(share.gas().name(), share.fraction(), Double::sum);
      for (GasProperties row : share.gas().table()) {
        temperatures.add(Math.rint(row.temperature() * 1e6) / 1e6 + 0.0);
      }
    }
    if (Math.abs(total - 1) > ROUNDING) {
      throw new CalculationException(GlazingErrorText.GAS_SUM_WRONG.of(Figure.of(100 * total)));
    }
    if (shares.size() == 1) {
      return shares.get(0).gas();
    }
    var rows = new ArrayList<GasProperties>();
    for (double temperature : followsTemperature ? temperatures : Set.of(REFERENCE_TEMPERATURE)) {
      rows.add(mix(shares, temperature));
    }
    var names = new ArrayList<Text>();
    named.forEach(
        (name, share) -> names.add(Text.spaced(Figure.of(100 * share), "%", GasText.named(name))));
    return new Gas(Text.of(names).english(), rows, Text.of(names));
  }

  private static GasProperties mix(List<Share> shares, double temperature) {
    double density = 0;
    double viscosity = 0;
    double conductivity = 0;
    double heatCapacity = 0;
    for (Share share : shares) {
      GasProperties part = share.gas().at(temperature);
      density += share.fraction() * part.density();
      viscosity += share.fraction() * part.viscosity();
      conductivity += share.fraction() * part.conductivity();
      heatCapacity += share.fraction() * part.heatCapacity();
    }
    return new GasProperties(temperature, density, viscosity, conductivity, heatCapacity);
  }

  /**
   * The properties at a temperature in °C, linear between the rows. EN 673's table ends at 20 °C
   * and a sunlit gap does not, so beyond the table the density follows the ideal gas law and the
   * others their last slope.
   */
  public GasProperties at(double temperature) {
    if (table.size() == 1) {
      if (Math.abs(temperature - REFERENCE_TEMPERATURE) > ROUNDING) {
        throw new CalculationException(GlazingErrorText.GAS_AT_ONE_TEMPERATURE.of(name));
      }
      return table.get(0);
    }
    int upper = 1;
    while (upper < table.size() - 1 && table.get(upper).temperature() < temperature) {
      upper++;
    }
    GasProperties low = table.get(upper - 1);
    GasProperties high = table.get(upper);
    double share = (temperature - low.temperature()) / (high.temperature() - low.temperature());
    double density = blend(low.density(), high.density(), share);
    if (share < 0 || share > 1) {
      GasProperties end = share < 0 ? low : high;
      density =
          end.density()
              * (end.temperature() + Figures.ZERO_CELSIUS)
              / (temperature + Figures.ZERO_CELSIUS);
    }
    return new GasProperties(
        temperature,
        density,
        blend(low.viscosity(), high.viscosity(), share),
        blend(low.conductivity(), high.conductivity(), share),
        blend(low.heatCapacity(), high.heatCapacity(), share));
  }

  private static double blend(double from, double to, double share) {
    return from + share * (to - from);
  }
}
