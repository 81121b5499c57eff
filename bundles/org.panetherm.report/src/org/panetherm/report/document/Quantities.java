package org.panetherm.report.document;

import java.util.Objects;
import java.util.Optional;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Value;

/** Finds the values of a case, and names them. A plugin's quantity keeps the name that it has. */
record Quantities(Wording words) {
  static Optional<Value> find(CaseResult result, String part, String quantity) {
    return result.getValues().stream()
        .filter(
            value ->
                quantity.equals(value.getQuantity())
                    && part.equals(Objects.toString(value.getPart(), "")))
        .findFirst();
  }

  /** The number alone, or nothing. */
  String number(CaseResult result, String part, String quantity, int decimals) {
    return find(result, part, quantity)
        .map(value -> words.fixed(value.getNumber(), decimals))
        .orElse("");
  }

  /** With its unit, and as many decimals as suit that. */
  String text(Value value) {
    String quantity = value.getQuantity();
    if (quantity.endsWith("mesh_error") || quantity.endsWith("_share")) {
      return words.fixed(100 * value.getNumber(), 1, "%");
    }
    return switch (Objects.toString(value.getUnit(), "")) {
      case "°C", "K", "MPa", "h", "°" -> words.fixed(value.getNumber(), 1, value.getUnit());
      case "mm", "W/m²", "kWh/m²" -> words.fixed(value.getNumber(), 0, value.getUnit());
      case "W/(m² K)" -> words.fixed(value.getNumber(), 2, value.getUnit());
      default -> words.compact(value.getNumber(), value.getUnit());
    };
  }

  String name(String quantity) {
    if (quantity.startsWith("coarse_")) {
      return name(quantity.substring("coarse_".length()))
          + words.say(", coarse mesh", ", grobes Netz");
    }
    if (quantity.startsWith("boundary_")) {
      return name(quantity.substring("boundary_".length()))
          + words.say(" at the shadow's boundary", " an der Schattengrenze");
    }
    if (quantity.endsWith("_mesh_error")) {
      return name(quantity.replace("_mesh_error", ""))
          + words.say(": estimated mesh error", ": geschätzter Netzfehler");
    }
    if (quantity.matches(".*stress_[xy]")) {
      return name(quantity.substring(0, quantity.length() - 2))
          + (quantity.endsWith("x")
              ? words.say(": place from the left", ": Ort von links")
              : words.say(": place from the bottom", ": Ort von unten"));
    }
    if (quantity.startsWith("edge_stress_shadow_")) {
      return words.say(
          "Edge stress under shadow %s",
          "Kantenspannung bei Schatten %s", quantity.replaceAll("\\D", ""));
    }
    return plainName(quantity);
  }

  private String plainName(String quantity) {
    return switch (quantity) {
      case "irradiance" -> words.say("Irradiance", "Solare Einstrahlungsintensität");
      case "irradiation" -> words.say("Irradiation", "Einstrahlungssumme");
      case "outdoor_temperature" -> words.say("Outdoor air", "Außenlufttemperatur");
      case "equivalent_outdoor_temperature" ->
          words.say("Equivalent outdoor temperature", "Äquivalente Außentemperatur");
      case "indoor_temperature" -> words.say("Indoor air", "Innenraumlufttemperatur");
      case "min_room_temperature" -> words.say("Room air, lowest", "Raumluft, Tiefstwert");
      case "max_room_temperature" -> words.say("Room air, highest", "Raumluft, Höchstwert");
      case "zone1_temperature" ->
          words.say("Zone 1: edge in the frame", "Temperaturzone 1: Rand im Rahmen");
      case "zone2_temperature" -> words.say("Zone 2: in the sun", "Temperaturzone 2: besonnt");
      case "zone3_temperature" ->
          words.say("Zone 3: in the shade", "Temperaturzone 3: verschattet");
      case "zone4_temperature" ->
          words.say(
              "Zone 4: edge in the sunlit frame", "Temperaturzone 4: Rand im besonnten Rahmen");
      case "temperature_difference" -> words.say("Temperature difference", "Temperaturdifferenz");
      case "temperature" -> words.say("Temperature", "Temperatur");
      case "max_temperature" -> words.say("Highest temperature", "Höchste Temperatur");
      case "min_temperature" -> words.say("Lowest temperature", "Niedrigste Temperatur");
      case "edge_stress" -> words.say("Edge stress", "Kantenspannung");
      case "max_principal_stress" ->
          words.say("Largest principal stress", "Größte Hauptzugspannung");
      case "elements" -> words.say("Elements", "Elemente");
      case "governing_shadow" ->
          words.say("Governing shadow, number", "Maßgebender Schatten, Nummer");
      case "governing_azimuth" -> words.say("Governing azimuth", "Maßgebender Azimut");
      case "hours_above" ->
          words.say("Time above the stated stress", "Dauer über der genannten Spannung");
      case "shaded_share" -> words.say("Shaded share", "Verschatteter Anteil");
      case "shadow_sun_elevation" ->
          words.say("Sun's elevation for the shadow", "Sonnenhöhe für den Schatten");
      case "shadow_sun_azimuth" ->
          words.say("Sun's azimuth for the shadow", "Sonnenazimut für den Schatten");
      default -> words.translated(Wording.capitalised(quantity.replace('_', ' ')));
    };
  }
}
