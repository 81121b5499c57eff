package org.panetherm.report.internal;


import org.panetherm.stress.Measure;
//@ ValueNameText
/** Names the values of cases. A plugin's quantity keeps the name that it has. */
public final class Quantities {
  private static final int MOST_SHADOWS = 99;
  private static final Map<String, Text> NAMES = new HashMap<>();

  /** Each is named after the code of its quantity. */
  public enum ValueNameText implements Key {}
/*«IRRADIANCE¦Irradiance¦Solare Einstrahlungsintensität»«IRRADIATION¦Irradiation¦Einstrahlungssumme»«OUTDOOR_TEMPERATURE¦Outdoor air¦Außenlufttemperatur»
«EQUIVALENT_OUTDOOR_TEMPERATURE¦Equivalent outdoor temperature¦Äquivalente Außentemperatur»«INDOOR_TEMPERATURE¦Indoor air¦Innenraumlufttemperatur»
«MIN_ROOM_TEMPERATURE¦Room air, lowest¦Raumluft, Tiefstwert»«MAX_ROOM_TEMPERATURE¦Room air, highest¦Raumluft, Höchstwert»
«AIR_TEMPERATURE¦Air temperature¦Lufttemperatur»«OPERATIVE_TEMPERATURE¦Operative temperature¦Operative Temperatur»«LOAD¦Load (heating positive)¦Last (Heizen positiv)»
«ZONE1_TEMPERATURE¦Zone 1: edge in the frame¦Temperaturzone 1: Rand im Rahmen»«ZONE2_TEMPERATURE¦Zone 2: in the sun¦Temperaturzone 2: besonnt»«ZONE3_TEMPERATURE¦Zone 3: in the shade¦Temperaturzone 3: verschattet»
«ZONE4_TEMPERATURE¦Zone 4: edge in the sunlit frame¦Temperaturzone 4: Rand im besonnten Rahmen»«ZONE2_CONDUCTANCE¦Zone 2: conductance¦Zone 2: Wärmedurchlass»«ZONE3_CONDUCTANCE¦Zone 3: conductance¦Zone 3: Wärmedurchlass»
«TEMPERATURE_DIFFERENCE¦Temperature difference¦Temperaturdifferenz»«TEMPERATURE¦Temperature¦Temperatur»«MAX_TEMPERATURE¦Highest temperature¦Höchste Temperatur»«MIN_TEMPERATURE¦Lowest temperature¦Niedrigste Temperatur»
«EDGE_STRESS¦Edge stress¦Kantenspannung»«MAX_PRINCIPAL_STRESS¦Largest principal stress¦Größte Hauptzugspannung»«ELEMENTS¦Elements¦Elemente»
«GOVERNING_SHADOW¦Governing shadow, number¦Maßgebender Schatten, Nummer»«GOVERNING_AZIMUTH¦Governing azimuth¦Maßgebender Azimut»«HOURS_ABOVE¦Time above the stated stress¦Dauer über der genannten Spannung»
«SHADED_SHARE¦Shaded share¦Verschatteter Anteil»«SHADOW_SUN_ELEVATION¦Sun's elevation for the shadow¦Sonnenhöhe für den Schatten»«SHADOW_SUN_AZIMUTH¦Sun's azimuth for the shadow¦Sonnenazimut für den Schatten»
«TIME¦Time¦Uhrzeit»«YEAR¦Year¦Jahr»«MONTH¦Month¦Monat»«DAY¦Day¦Tag»
«DECLARED_U_VALUE¦U value, declared¦U-Wert, Nennwert»«U_VALUE¦U value, before rounding¦U-Wert, ungerundet»«ROUNDED_U_VALUE¦Design U value¦Bemessungs-U-Wert»«DESIGN_U_VALUE¦Design U value, before rounding¦Bemessungs-U-Wert, ungerundet»
«TOTAL_CONDUCTANCE¦Total thermal conductance hₜ¦Gesamter Wärmedurchlasskoeffizient hₜ»«OUTSIDE_COEFFICIENT¦External heat transfer coefficient hₑ¦Äußerer Wärmeübergangskoeffizient hₑ»«INSIDE_COEFFICIENT¦Internal heat transfer coefficient hᵢ¦Innerer Wärmeübergangskoeffizient hᵢ»
«RESISTANCE¦Resistance¦Widerstand»«RADIATION_CONDUCTANCE¦Radiation conductance¦Wärmedurchlass durch Strahlung»«GAS_CONDUCTANCE¦Gas conductance¦Wärmedurchlass des Gases»«NUSSELT_NUMBER¦Nusselt number¦Nusselt-Zahl»
«G_VALUE¦Total solar energy transmittance g¦Gesamtenergiedurchlassgrad g»«SOLAR_TRANSMITTANCE¦Solar direct transmittance¦Direkter Strahlungstransmissionsgrad»«SOLAR_REFLECTANCE¦Solar direct reflectance, outside¦Direkter Strahlungsreflexionsgrad, außen»
«SOLAR_REFLECTANCE_INSIDE¦Solar direct reflectance, inside¦Direkter Strahlungsreflexionsgrad, innen»«SECONDARY_HEAT_TRANSFER¦Secondary internal heat transfer factor¦Sekundärer Wärmeabgabegrad nach innen»
«LIGHT_TRANSMITTANCE¦Light transmittance¦Lichttransmissionsgrad»«LIGHT_REFLECTANCE¦Light reflectance, outside¦Lichtreflexionsgrad, außen»«LIGHT_REFLECTANCE_INSIDE¦Light reflectance, inside¦Lichtreflexionsgrad, innen»«ABSORPTANCE¦Absorptance¦Absorptionsgrad»*/

  private enum ValueVariantText implements Key {}

  static {
    for (ValueNameText name : ValueNameText.values()) {
      String code = code(name);
      NAMES.put(code, name.of());
      NAMES.put(code + "_mesh_error", «ValueVariantText.MESH_ERROR¦{0}: estimated mesh error¦{0}: geschätzter Netzfehler».of(name));
      NAMES.put(code + "_x", «ValueVariantText.FROM_LEFT¦{0}: place from the left¦{0}: Ort von links».of(name));
      NAMES.put(code + "_y", «ValueVariantText.FROM_BOTTOM¦{0}: place from the bottom¦{0}: Ort von unten».of(name));
      var measure = new Measure(code, "", 1);
      Text boundary = «ValueVariantText.AT_BOUNDARY¦{0} at the shadow's boundary¦{0} an der Schattengrenze».of(name);
      NAMES.put(measure.atShadowBoundary().name(), boundary);
      NAMES.put(measure.onCoarseMesh().name(), «ValueVariantText.COARSE¦{0}, coarse mesh¦{0}, grobes Netz».of(name));
      NAMES.put(measure.atShadowBoundary().onCoarseMesh().name(), ValueVariantText.COARSE.of(boundary));
    }
    for (int i = 0; i < MOST_SHADOWS; i++) {
      NAMES.put(Measure.edgeStressUnder(i).name(), «ValueVariantText.UNDER_SHADOW¦Edge stress under shadow {0}¦Kantenspannung bei Schatten {0}».of(i + 1));
    }
  }

  private Quantities() {}

  public static String code(ValueNameText name) {
    return name.name().toLowerCase(Locale.ROOT);
  }

  public static Text name(String quantity) {
    return NAMES.getOrDefault(quantity, Text.of(quantity.replace('_', ' ')).capitalised());
  }

  /** With its unit, and as many decimals as suit that. */
  public static Text text(Value value) {
    String unit = Objects.toString(value.getUnit(), "");
    if (value.getQuantity().endsWith("mesh_error") || value.getQuantity().endsWith("_share")) {
      return Phrases.amount(100 * value.getNumber(), 1, "%");
    }
    return switch (unit) {
      case "°C", "K", "MPa", "h", "°" -> Phrases.amount(value.getNumber(), 1, unit);
      case "mm", "W/m²", "kWh/m²" -> Phrases.amount(value.getNumber(), 0, unit);
      case "W/(m² K)" -> Phrases.amount(value.getNumber(), 2, unit);
      default -> Phrases.amount(Text.of(value.getNumber()), unit);
    };
  }

  /** The highest among some cases, or nothing. */
  public static Text highest(List<CaseResult> cases, PartResult part, String quantity) {
    return Cases.highest(cases, ResultPart.of(part), quantity).map(Quantities::text).orElse(Text.EMPTY);
  }
}
