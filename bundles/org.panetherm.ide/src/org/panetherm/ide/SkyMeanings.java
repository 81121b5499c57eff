package org.panetherm.ide;

import static org.panetherm.ide.Meaning.of;

import java.util.List;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The properties of a site's clear sky and of a check's surroundings. */
final class SkyMeanings {
  private static final String EXTREME = "none; ClearSky needs it or a weather file";
  private static final String FITTED = "chosen to meet the grid of the Thermobruch report";

  static final List<Meaning> ROWS =
      List.of(
          of(
                  Literals.SITE,
                  "coldest",
                  "For ClearSky: the lowest air temperature of the year, or twelve from January to December.")
              .byDefault(EXTREME),
          of(
                  Literals.SITE,
                  "warmest",
                  "For ClearSky: the highest air temperature of the year, or twelve from January to December.")
              .byDefault(EXTREME),
          of(
                  Literals.SITE,
                  "weather",
                  "For ClearSky: a weather file, best of many years, that gives the extremes of the air.")
              .byDefault("none; ClearSky needs it, or coldest and warmest"),
          of(
                  Literals.SITE,
                  "aerosol",
                  "For ClearSky: the aerosol optical depth at 700 nm. Less gives a stronger sun.")
              .byDefault("0.03")
              .from(FITTED),
          of(
                  Literals.SITE,
                  "water",
                  "For ClearSky: the precipitable water in the air. Less gives a stronger sun.")
              .byDefault("0.5 cm")
              .from(FITTED),
          of(
                  Literals.SITE,
                  "albedo",
                  "For ClearSky: the share of the sun that the ground reflects, all year.")
              .byDefault("20 %")
              .from("Thermobruch report, 7.3.3"),
          of(
                  Literals.CHECK,
                  "surroundings",
                  "Adds the long-wave radiation of sky, ground and buildings, by Reflections, Nehring or VDI6007.")
              .byDefault("none, and so no cooling by the sky"),
          of(
                  Literals.SURROUNDINGS,
                  "emissivity",
                  "The mean emissivity of the ground and the neighbouring buildings.")
              .byDefault("0.9")
              .from("the examples of the paper on the combined outdoor temperature"),
          of(
                  Literals.SURROUNDINGS,
                  "obstruction",
                  "The share of the sky in sight that buildings hide. It casts no shadow.")
              .byDefault("0 %"),
          of(
                  Literals.SURROUNDINGS,
                  "horizon",
                  "How high buildings or hills rise all around, in place of an obstruction. It casts no shadow.")
              .byDefault("0 °"),
          of(
                  Literals.SURROUNDINGS,
                  "ground excess",
                  "How much warmer than the air the ground and the buildings are.")
              .byDefault("as a weather file gives it, or else 0 K"));

  private SkyMeanings() {}
}
