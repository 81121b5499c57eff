package org.panetherm.dsl;

import static org.panetherm.dsl.PropertyTable.property;
import static org.panetherm.dsl.PropertyTable.share;

import java.util.List;
import org.panetherm.dsl.units.Kind;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The kinds and ranges for a site's clear sky and a check's surroundings. */
final class SkyProperties {
  static final List<Property> ROWS =
      List.of(
          property(Literals.SITE__COLDEST, "lowest air temperature", "coldest -10 °C")
              .measures(Kind.TEMPERATURE, -90, 70, "°C"),
          property(Literals.SITE__WARMEST, "highest air temperature", "warmest 40 °C")
              .measures(Kind.TEMPERATURE, -90, 70, "°C"),
          property(Literals.SITE__WEATHER, "weather file", "weather \"years.csv\""),
          property(Literals.SITE__AEROSOL, "aerosol optical depth", "aerosol 0.03")
              .measures(Kind.NUMBER, 0, 0.45, null),
          property(Literals.SITE__WATER, "precipitable water", "water 0.5 cm")
              .measures(Kind.LENGTH, 0.2, 10, "cm"),
          share(Literals.SITE__ALBEDO, "albedo", "albedo 20 %"),
          property(Literals.CHECK__SURROUNDINGS, "surroundings", "surroundings Reflections"),
          property(Literals.SURROUNDINGS__MODEL, "surroundings", "surroundings Reflections"),
          property(Literals.SURROUNDINGS__EMISSIVITY, "emissivity", "emissivity 0.9")
              .measures(Kind.SHARE, 1, 100, "%"),
          share(Literals.SURROUNDINGS__OBSTRUCTION, "obstruction", "obstruction 50 %"),
          property(Literals.SURROUNDINGS__HORIZON, "height of the horizon", "horizon 20 °")
              .measures(Kind.ANGLE, 0, 90, "°"),
          property(Literals.SURROUNDINGS__GROUND_EXCESS, "ground excess", "ground excess 10 K")
              .measures(Kind.TEMPERATURE_DIFFERENCE, -30, 60, "K"));

  private SkyProperties() {}
}
