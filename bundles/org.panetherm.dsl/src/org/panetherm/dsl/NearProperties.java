package org.panetherm.dsl;

import static org.panetherm.dsl.PropertyTable.property;
import static org.panetherm.dsl.PropertyTable.share;

import java.util.List;
import org.panetherm.dsl.units.Kind;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The kinds and ranges for what stands near the glass. */
final class NearProperties {
  private static final Property TRANSMITTANCE =
      share(Literals.COVERING__TRANSMITTANCE, "solar transmittance", "transmittance 10 %");
  private static final Property REFLECTANCE =
      share(Literals.COVERING__REFLECTANCE, "solar reflectance", "reflectance 30 %");
  private static final Property DISTANCE =
      property(Literals.SPACED__DISTANCE, "distance", "distance 50 mm")
          .measures(Kind.LENGTH, 0, 2000, "mm");
  private static final Property CLEAR_DISTANCE = DISTANCE.measures(Kind.LENGTH, 1, 2000, "mm");

  /** A row for a subclass stands before the row for its superclass. */
  static final List<Property> ROWS =
      List.of(
          TRANSMITTANCE.of(Literals.HANGING).required(),
          TRANSMITTANCE.of(Literals.FILM).required(),
          TRANSMITTANCE.of(Literals.STICKER).required(),
          TRANSMITTANCE.of(Literals.FRIT).required(),
          TRANSMITTANCE,
          REFLECTANCE.of(Literals.BACKING).required(),
          REFLECTANCE,
          share(
              Literals.COVERING__FRONT_REFLECTANCE, "front reflectance", "front reflectance 30 %"),
          share(Literals.COVERING__BACK_REFLECTANCE, "back reflectance", "back reflectance 30 %"),
          property(Literals.COVERING__EMISSIVITY, "emissivity", "emissivity 0.9")
              .measures(Kind.SHARE, 1, 100, "%"),
          DISTANCE.of(Literals.HANGING).required(),
          DISTANCE.of(Literals.SPANDREL).required(),
          CLEAR_DISTANCE.of(Literals.SECOND_GLAZING).required(),
          CLEAR_DISTANCE.of(Literals.RACK).required(),
          DISTANCE,
          property(Literals.SPACED__OPENINGS, "width of the openings", "openings 20 mm")
              .measures(Kind.LENGTH, 0, 2000, "mm"),
          property(Literals.APPLIED__POSITION, "number of a face", "film on 4")
              .measures(Kind.NUMBER, -1000, 1000, null),
          thickness("insulation", "insulation 100 mm").of(Literals.SPANDREL),
          thickness("thickness", "thickness 100 mm").of(Literals.FURNITURE),
          thickness("thickness", "thickness 100 mm").of(Literals.INSULATION),
          property(Literals.BACKING__CONDUCTIVITY, "conductivity", "conductivity 0.035 W/(m K)")
              .required()
              .measures(Kind.CONDUCTIVITY, 0.001, 500, "W/(m K)"),
          property(Literals.SECOND_GLAZING__GLAZING, "glazing", "glazing Double").required(),
          property(Literals.HEATER__FLUX, "heat flux", "flux 300 W/m²")
              .measures(Kind.IRRADIANCE, 1, 5000, "W/m²"),
          property(Literals.HEATER__STREAM, "temperature of the air stream", "stream 50 °C")
              .measures(Kind.TEMPERATURE, -60, 200, "°C"),
          property(
                  Literals.HEATER__COEFFICIENT,
                  "coefficient of the air stream",
                  "coefficient 15 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 0.1, 200, "W/(m² K)"),
          property(Literals.RACK__UNITS, "number of units", "units 5")
              .required()
              .measures(Kind.NUMBER, 2, 30, null),
          property(Literals.BAND_EXTENT__DEPTH, "depth of a band", "covers top 600 mm")
              .measures(Kind.LENGTH, 1, 25000, "mm"),
          inRectangle(Literals.RECTANGLE_EXTENT__WIDTH, "width", 0.001),
          inRectangle(Literals.RECTANGLE_EXTENT__HEIGHT, "height", 0.001),
          inRectangle(Literals.RECTANGLE_EXTENT__X, "x", -50),
          inRectangle(Literals.RECTANGLE_EXTENT__Y, "y", -50));

  private NearProperties() {}

  private static Property thickness(String name, String example) {
    return property(Literals.BACKING__THICKNESS, name, example)
        .required()
        .measures(Kind.LENGTH, 1, 2000, "mm");
  }

  private static Property inRectangle(
      org.eclipse.emf.ecore.EStructuralFeature feature, String name, double least) {
    return property(
            feature, name + " of a rectangle", "covers rectangle 0.3 m x 0.2 m at 0.1 m x 1 m")
        .measures(Kind.LENGTH, least, 50, "m");
  }
}
