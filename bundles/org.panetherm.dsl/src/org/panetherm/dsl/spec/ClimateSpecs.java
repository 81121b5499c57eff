package org.panetherm.dsl.spec;

import static org.panetherm.dsl.spec.SpecText.*;
import static org.panetherm.dsl.units.Kind.*;
import static org.panetherm.model.assembly.AssemblyPackage.Literals.*;

/** The properties of sites, climates, uses and surroundings. */
final class ClimateSpecs extends SpecTable {
  ClimateSpecs() {
    row(SITE__LATITUDE, "latitude 49.86 °").range(ANGLE, -90, 90).required();
    row(SITE__LONGITUDE, "longitude 8.68 °").range(ANGLE, -180, 180).required();
    row(SITE__ALTITUDE, "altitude 150 m").range(LENGTH, -500, 9000, "m").worded().noEcho();
    row(SITE__DESIGN_DAYS, "design days Thermobruch")
        .named("climate-source")
        .byDefault("Thermobruch");
    row(SITE__COLDEST, "coldest -10 °C")
        .named("lowest-air-temperature")
        .range(TEMPERATURE, -90, 70)
        .byDefault(EXTREME_OR_WEATHER);
    row(SITE__WARMEST, "warmest 40 °C")
        .named("highest-air-temperature")
        .range(TEMPERATURE, -90, 70)
        .byDefault(EXTREME_OR_WEATHER);
    row(SITE__WEATHER, "weather \"years.csv\"").named("weather-file").worded();
    row(SITE__AEROSOL, "aerosol 0.03")
        .named("aerosol-optical-depth")
        .range(NUMBER, 0, 0.45)
        .byDefault("0.03")
        .from(FITTED)
        .noEcho();
    row(SITE__WATER, "water 0.5 cm")
        .named("precipitable-water")
        .range(LENGTH, 0.2, 10, "cm")
        .byDefault("0.5 cm")
        .from(FITTED)
        .noEcho();
    row(SITE__ALBEDO, "albedo 20 %").share().byDefault("20 %").from(REPORT.of("7.3.3")).noEcho();
    row(CLIMATE__IRRADIANCE, "irradiance 800 W/m²").range(IRRADIANCE, 0, 3000).worded().noEcho();
    row(CLIMATE__OUTDOOR, "outdoor -10 °C")
        .named("outdoor-temperature")
        .range(TEMPERATURE, -90, 100)
        .worded()
        .noEcho();
    row(CLIMATE__WEATHER, "weather \"year.epw\"").named("weather-file").worded();
    row(CLIMATE__SITE, "site Darmstadt").worded().noEcho();
    row(CLIMATE__ALBEDO, "albedo 20 %").share().byDefault("20 %").from(REPORT.of("7.3.3")).noEcho();
    row(ROOM_USE__COLD, "cold 20 °C")
        .named("temperature-on-cold-days")
        .range(TEMPERATURE, -60, 120)
        .required()
        .noEcho();
    row(ROOM_USE__WARM, "warm 26 °C")
        .named("temperature-on-warm-days")
        .range(TEMPERATURE, -60, 120)
        .required()
        .noEcho();
    part(SURROUNDINGS__MODEL, "surroundings Reflections").named("surroundings");
    row(SURROUNDINGS__EMISSIVITY, "emissivity 0.9")
        .range(SHARE, 1, 100)
        .byDefault("0.9")
        .from(PAPER)
        .noEcho();
    row(SURROUNDINGS__OBSTRUCTION, "obstruction 50 %").share().byDefault("0 %").noEcho();
    row(SURROUNDINGS__HORIZON, "horizon 20 °")
        .named("height-of-horizon")
        .range(ANGLE, 0, 90)
        .byDefault("0 °")
        .noEcho();
    row(SURROUNDINGS__GROUND_EXCESS, "ground excess 10 K")
        .range(TEMPERATURE_DIFFERENCE, -30, 60)
        .worded()
        .noEcho();
  }
}
