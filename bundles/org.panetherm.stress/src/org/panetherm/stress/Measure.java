package org.panetherm.stress;

import java.util.stream.Stream;
import org.panetherm.stress.messages.MeasureText;
import org.panetherm.text.Text;

/**
 * A quantity that a method reports. A method may define its own.
 *
 * @param name as in a table of results
 * @param unit in which it is shown
 * @param siPerUnit the SI value of that unit; temperatures are in °C throughout
 */
public record Measure(String name, String unit, double siPerUnit) {
  public static final Measure IRRADIANCE = new Measure("irradiance", "W/m²", 1);
  public static final Measure OUTDOOR_TEMPERATURE = new Measure("outdoor_temperature", "°C", 1);
  public static final Measure EQUIVALENT_OUTDOOR_TEMPERATURE =
      new Measure("equivalent_outdoor_temperature", "°C", 1);
  public static final Measure INDOOR_TEMPERATURE = new Measure("indoor_temperature", "°C", 1);
  public static final Measure ZONE1_TEMPERATURE = new Measure("zone1_temperature", "°C", 1);
  public static final Measure ZONE2_TEMPERATURE = new Measure("zone2_temperature", "°C", 1);
  public static final Measure ZONE3_TEMPERATURE = new Measure("zone3_temperature", "°C", 1);
  public static final Measure ZONE2_CONDUCTANCE = new Measure("zone2_conductance", "W/(m² K)", 1);
  public static final Measure ZONE3_CONDUCTANCE = new Measure("zone3_conductance", "W/(m² K)", 1);
  public static final Measure TEMPERATURE_DIFFERENCE =
      new Measure("temperature_difference", "K", 1);
  public static final Measure EDGE_STRESS = new Measure("edge_stress", "MPa", 1e6);
  public static final Measure TIME = new Measure("time", "h", 3600);

  // The date of a worst moment in a weather file. A typical year has no number.
  public static final Measure YEAR = new Measure("year", "", 1);
  public static final Measure MONTH = new Measure("month", "", 1);
  public static final Measure DAY = new Measure("day", "", 1);

  /** The sum of the sun on the glass over a weather file. */
  public static final Measure IRRADIATION = new Measure("irradiation", "kWh/m²", 3.6e6);

  /** How long the edge stress exceeds the one that a check has chosen. */
  public static final Measure HOURS_ABOVE = new Measure("hours_above", "h", 3600);

  /** For a facing between the eight: the neighbour that a pane's values come from. */
  public static final Measure GOVERNING_AZIMUTH = new Measure("governing_azimuth", "°", 1);

  public static final Measure ZONE4_TEMPERATURE = new Measure("zone4_temperature", "°C", 1);
  public static final Measure TEMPERATURE = new Measure("temperature", "°C", 1);
  public static final Measure EDGE_MESH_ERROR = new Measure("edge_stress_mesh_error", "", 1);
  public static final Measure EDGE_X = new Measure("edge_stress_x", "mm", 1e-3);
  public static final Measure EDGE_Y = new Measure("edge_stress_y", "mm", 1e-3);
  public static final Measure HOLE_STRESS = new Measure("hole_stress", "MPa", 1e6);
  public static final Measure HOLE_MESH_ERROR = new Measure("hole_stress_mesh_error", "", 1);
  public static final Measure HOLE_X = new Measure("hole_stress_x", "mm", 1e-3);
  public static final Measure HOLE_Y = new Measure("hole_stress_y", "mm", 1e-3);
  public static final Measure PRINCIPAL_STRESS = new Measure("max_principal_stress", "MPa", 1e6);
  public static final Measure PRINCIPAL_MESH_ERROR =
      new Measure("max_principal_stress_mesh_error", "", 1);
  public static final Measure PRINCIPAL_X = new Measure("max_principal_stress_x", "mm", 1e-3);
  public static final Measure PRINCIPAL_Y = new Measure("max_principal_stress_y", "mm", 1e-3);

  /** Among several shadows: the number, from 1, of the one that a pane's values come from. */
  public static final Measure GOVERNING_SHADOW = new Measure("governing_shadow", "", 1);

  public static final Measure MAX_TEMPERATURE = new Measure("max_temperature", "°C", 1);
  public static final Measure MIN_TEMPERATURE = new Measure("min_temperature", "°C", 1);
  public static final Measure ELEMENTS = new Measure("elements", "", 1);

  /** The same on the mesh with cells of twice the size. */
  public Measure onCoarseMesh() {
    return new Measure("coarse_" + name, unit, siPerUnit);
  }

  /** The same along the line between sun and shade. */
  public Measure atShadowBoundary() {
    return new Measure("boundary_" + name, unit, siPerUnit);
  }

  /** The same at a place that a check names, counted from 0. */
  public Measure atPlace(int place) {
    return new Measure("place_" + (place + 1) + "_" + name, unit, siPerUnit);
  }

  /** The edge stress under one of several shadows, counted from 0. */
  public static Measure edgeStressUnder(int shadow) {
    return new Measure("edge_stress_shadow_" + (shadow + 1), "MPa", 1e6);
  }

  /** Converts an SI value to the unit that is shown. */
  public double display(double si) {
    return si / siPerUnit;
  }

  /** The name in words, such as "edge stress". A plugin's own is the same in every language. */
  public Text text() {
    return words(name);
  }

  private static Text words(String name) {
    String rest = name.substring(name.indexOf('_') + 1);
    if (name.startsWith("coarse_")) {
      return MeasureText.COARSE.of(words(rest));
    } else if (name.matches("place_\\d+_.+")) {
      return MeasureText.AT_PLACE.of(words(name.split("_", 3)[2]), name.split("_")[1]);
    } else if (name.startsWith("boundary_")) {
      return MeasureText.BOUNDARY.of(words(rest));
    } else if (name.matches("edge_stress_shadow_\\d+")) {
      return MeasureText.UNDER_SHADOW.of(name.substring(name.lastIndexOf('_') + 1));
    }
    // The keys up to UNDER_SHADOW have a slot, and name no measure.
    return Stream.of(MeasureText.values())
        .filter(
            key -> key.name().equalsIgnoreCase(name) && key.compareTo(MeasureText.UNDER_SHADOW) > 0)
        .findAny()
        .<Text>map(MeasureText::of)
        .orElseGet(() -> Text.of(name.replace('_', ' ')));
  }
}
