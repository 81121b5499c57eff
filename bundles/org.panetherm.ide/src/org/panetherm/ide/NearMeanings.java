package org.panetherm.ide;

import static org.panetherm.ide.Meaning.of;

import java.util.List;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The properties of what stands near the glass. */
final class NearMeanings {
  private static final String PASSED =
      "The share of the sun's energy, not of light, that it passes.";
  private static final String REFLECTED = "The share of the sun's energy that it reflects.";
  private static final String DISTANCE =
      "The clear distance from the nearest face of the window's glass.";

  static final List<Meaning> ROWS =
      List.of(
          of(Literals.WINDOW, "blind", "A blind, 'inside' or 'outside', as a flat sheet."),
          of(Literals.WINDOW, "curtain", "A curtain, 'inside' or 'outside', as a flat sheet."),
          of(
              Literals.WINDOW,
              "film on",
              "A film on a face, counted from 1 outdoors. Its values are those without glass."),
          of(Literals.WINDOW, "paint on", "Paint on a face, counted from 1 outdoors."),
          of(Literals.WINDOW, "sticker on", "A sticker on a face, counted from 1 outdoors."),
          of(
              Literals.WINDOW,
              "frit on",
              "Enamel on a face, counted from 1 outdoors. A fine pattern takes its mean values."),
          of(
              Literals.WINDOW,
              "spandrel",
              "An opaque, insulated panel behind the glass: a spandrel or a shadow box."),
          of(
              Literals.WINDOW,
              "furniture",
              "An opaque piece of furniture, or a cushion, on the room side."),
          of(Literals.WINDOW, "insulation", "Opaque insulation on the room side."),
          of(
              Literals.WINDOW,
              "leaf",
              "A sliding leaf, parked 'inside' or 'outside'. Its own glass is not checked."),
          of(
                  Literals.WINDOW,
                  "skin",
                  "The other glazing of a box window or a double facade, 'inside' or 'outside'. Its own glass is not checked.")
              .from("Thermobruch report, 16.8.1"),
          of(
              Literals.WINDOW,
              "heater",
              "A heat flux or a stream of warm air on the inner face, day and night."),
          of(
              Literals.WINDOW,
              "rack",
              "Units like this one stand in a row on site, with outdoor air on both sides."),
          of(
                  Literals.NEARBY,
                  "covers",
                  "The part of the glass, seen from outside: a band from the top, bottom, left or right, a rectangle or a polygon.")
              .byDefault("the whole glass"),
          of(
              Literals.POLYGON_EXTENT,
              "corner",
              "A corner, from the lower left corner of the glass, seen from outside."),
          of(Literals.PAINT, "transmittance", PASSED).byDefault("0 %, opaque"),
          of(Literals.COVERING, "transmittance", PASSED).required(),
          of(Literals.BACKING, "reflectance", REFLECTED + " It is opaque, and absorbs the rest.")
              .required(),
          of(Literals.COVERING, "reflectance", REFLECTED)
              .byDefault("none; give this, or the front and the back reflectance"),
          of(
                  Literals.COVERING,
                  "front reflectance",
                  "The solar reflectance of the side that looks outdoors.")
              .byDefault("the 'reflectance'"),
          of(
                  Literals.COVERING,
                  "back reflectance",
                  "The solar reflectance of the side that looks into the room.")
              .byDefault("the 'reflectance'"),
          of(Literals.APPLIED, "emissivity", "The corrected emissivity of the covered face.")
              .byDefault("that of bare glass; on a coated face it is required"),
          of(Literals.COVERING, "emissivity", "The corrected emissivity of both its sides.")
              .byDefault("0.9")
              .from("an assumption for cloth, wood and paint"),
          of(Literals.FURNITURE, "distance", DISTANCE).byDefault("0 mm, touching"),
          of(Literals.INSULATION, "distance", DISTANCE).byDefault("0 mm, touching"),
          of(Literals.RACK, "distance", "The clear distance from one unit to the next.").required(),
          of(Literals.SPACED, "distance", DISTANCE).required(),
          of(
                  Literals.SPACED,
                  "openings",
                  "The clear width of the slot at the top, and of that at the bottom, which ventilate the gap.")
              .byDefault("0 mm, a closed gap, which keeps the most heat"),
          of(
                  Literals.SPANDREL,
                  "insulation",
                  "The thickness of the insulation behind the panel's face.")
              .required(),
          of(Literals.BACKING, "thickness", "Its thickness, at right angles to the glass.")
              .required(),
          of(Literals.BACKING, "conductivity", "The thermal conductivity of that thickness.")
              .required(),
          of(Literals.SECOND_GLAZING, "glazing", "Its glazing, with optical data for each pane.")
              .required(),
          of(Literals.HEATER, "flux", "The heat that the inner face absorbs from the heater.")
              .byDefault("none; a flux or a stream is required"),
          of(
                  Literals.HEATER,
                  "stream",
                  "The temperature of the air that takes the place of the room's.")
              .byDefault("none; a flux or a stream is required"),
          of(Literals.HEATER, "coefficient", "The surface coefficient under the air stream.")
              .byDefault("the check's inside coefficient, which is too low for a fan"),
          of(Literals.RACK, "units", "How many units stand in the row, this one included.")
              .required());

  private NearMeanings() {}
}
