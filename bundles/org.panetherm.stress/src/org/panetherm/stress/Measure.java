package org.panetherm.stress;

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

  /** For a facing between the eight: the neighbour that a pane's values come from. */
  public static final Measure GOVERNING_AZIMUTH = new Measure("governing_azimuth", "°", 1);

  /** Converts an SI value to the unit that is shown. */
  public double display(double si) {
    return si / siPerUnit;
  }
}
