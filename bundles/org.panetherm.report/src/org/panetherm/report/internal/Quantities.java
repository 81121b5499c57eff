package org.panetherm.report.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PartResult;
import org.panetherm.model.results.Value;
import org.panetherm.stress.Measure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Names the values of cases. A plugin's quantity keeps the name that it has. */
public final class Quantities {
  private static final int MOST_SHADOWS = 99;
  private static final Map<String, Text> NAMES = new HashMap<>();

  /** Names that say more than a measure's own. Each constant is the code of its quantity. */
  public enum ValueNameText implements Key {
    IRRADIANCE,
    IRRADIATION,
    OUTDOOR_TEMPERATURE,
    EQUIVALENT_OUTDOOR_TEMPERATURE,
    INDOOR_TEMPERATURE,
    MIN_ROOM_TEMPERATURE,
    MAX_ROOM_TEMPERATURE,
    LOAD,
    ZONE1_TEMPERATURE,
    ZONE2_TEMPERATURE,
    ZONE3_TEMPERATURE,
    ZONE4_TEMPERATURE,
    TEMPERATURE,
    MAX_TEMPERATURE,
    MIN_TEMPERATURE,
    EDGE_STRESS,
    HOLE_STRESS,
    MAX_PRINCIPAL_STRESS,
    ELEMENTS,
    GOVERNING_SHADOW,
    HOURS_ABOVE,
    SHADOW_SUN_ELEVATION,
    SHADOW_SUN_AZIMUTH,
    TIME,
    DECLARED_U_VALUE,
    U_VALUE,
    ROUNDED_U_VALUE,
    DESIGN_U_VALUE,
    TOTAL_CONDUCTANCE,
    OUTSIDE_COEFFICIENT,
    INSIDE_COEFFICIENT,
    G_VALUE,
    SOLAR_TRANSMITTANCE,
    SOLAR_REFLECTANCE,
    SOLAR_REFLECTANCE_INSIDE,
    SECONDARY_HEAT_TRANSFER,
    LIGHT_TRANSMITTANCE,
    LIGHT_REFLECTANCE,
    LIGHT_REFLECTANCE_INSIDE
  }

  private enum ValueVariantText implements Key {
    MESH_ERROR,
    FROM_LEFT,
    FROM_BOTTOM,
    AT_BOUNDARY,
    COARSE,
    UNDER_SHADOW
  }

  static {
    for (ValueNameText name : ValueNameText.values()) {
      String code = code(name);
      NAMES.put(code, name.of());
      NAMES.put(code + "_mesh_error", ValueVariantText.MESH_ERROR.of(name));
      NAMES.put(code + "_x", ValueVariantText.FROM_LEFT.of(name));
      NAMES.put(code + "_y", ValueVariantText.FROM_BOTTOM.of(name));
      var measure = new Measure(code, "", 1);
      Text boundary = ValueVariantText.AT_BOUNDARY.of(name);
      NAMES.put(measure.atShadowBoundary().name(), boundary);
      NAMES.put(measure.onCoarseMesh().name(), ValueVariantText.COARSE.of(name));
      NAMES.put(
          measure.atShadowBoundary().onCoarseMesh().name(), ValueVariantText.COARSE.of(boundary));
    }
    for (int i = 0; i < MOST_SHADOWS; i++) {
      NAMES.put(Measure.edgeStressUnder(i).name(), ValueVariantText.UNDER_SHADOW.of(i + 1));
    }
  }

  private Quantities() {}

  public static String code(ValueNameText name) {
    return name.name().toLowerCase(Locale.ROOT);
  }

  public static Text name(String quantity) {
    return NAMES.getOrDefault(quantity, new Measure(quantity, "", 1).text().capitalised());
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
    return Cases.highest(cases, ResultPart.of(part), quantity)
        .map(Quantities::text)
        .orElse(Text.EMPTY);
  }
}
