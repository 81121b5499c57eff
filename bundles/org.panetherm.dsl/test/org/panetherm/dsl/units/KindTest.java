package org.panetherm.dsl.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Conversions, by the definitions of the units and NIST Special Publication 811, appendix B. */
class KindTest {
  @ParameterizedTest
  @CsvSource({
    "LENGTH, 4, mm, 0.004",
    "LENGTH, 0.25, in, 0.00635",
    "LENGTH, 1, ft, 0.3048",
    "ANGLE, 1, rad, 57.29578",
    "TEMPERATURE, 68, °F, 20",
    "TEMPERATURE, 263.15, K, -10",
    "TEMPERATURE_DIFFERENCE, 15, °C, 15",
    "TEMPERATURE_DIFFERENCE, 27, °F, 15",
    "SHARE, 7.41, %, 0.0741",
    "SHARE, 0.0741, , 0.0741",
    "DURATION, 8, h, 28800",
    "SPEED, 36, km/h, 10",
    "STRESS, 45, N/mm², 45e6",
    "STRESS, 1, ksi, 6.894757e6",
    "IRRADIANCE, 0.8, kW/m2, 800",
    "CONDUCTIVITY, 1, W/mK, 1",
    "CONDUCTIVITY, 25, mW/(m K), 0.025",
    "CONDUCTANCE, 1, Btu/(h ft² °F), 5.678263",
    "CONDUCTANCE, 8, W m⁻² K⁻¹, 8",
    "DENSITY, 2.5, g/cm³, 2500",
    "HEAT_CAPACITY, 0.72, kJ/kgK, 720",
    "EXPANSION, 9, ppm/K, 9e-6",
    "EXPANSION, 5e-6, 1/°F, 9e-6",
    "VISCOSITY, 17, µPa s, 17e-6"
  })
  void converts(Kind kind, double number, String unit, double expected) {
    assertEquals(expected, kind.of(number, unit), 1e-7 * Math.abs(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "LENGTH,",
    "LENGTH, kg",
    "LENGTH, MM",
    "ANGLE,",
    "SHARE, °",
    "TEMPERATURE, °",
    "TEMPERATURE, K m/m",
    "CONDUCTANCE, W/mK",
    "CONDUCTANCE, m²K/W",
    "CONDUCTANCE, W/(m² K"
  })
  void refuses(Kind kind, String unit) {
    assertFalse(kind.accepts(unit));
    assertThrows(IllegalArgumentException.class, () -> kind.of(1, unit));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void acceptsWhatItSuggests(Kind kind) {
    assertTrue(kind.usualUnits().stream().allMatch(kind::accepts));
  }

  @ParameterizedTest
  @CsvSource({
    "mm gap 16 mm, mm",
    "m x 2 m, m",
    "W/(m K) height, W/(m K)",
    "mm // m, mm",
    "material, ''"
  })
  void unitEndsBeforeTheNextWord(String text, String unit) {
    assertEquals(unit, text.substring(0, UnitReader.end(text, 0)));
  }
}
