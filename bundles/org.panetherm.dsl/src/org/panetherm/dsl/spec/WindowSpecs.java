package org.panetherm.dsl.spec;

import static org.panetherm.dsl.spec.SpecText.*;
import static org.panetherm.dsl.units.Kind.*;
import static org.panetherm.model.assembly.AssemblyPackage.Literals.*;

/** The properties of windows, of what shades them, and of what stands near their glass. */
final class WindowSpecs extends SpecTable {
  WindowSpecs() {
    window();
    coverings();
    otherNeighbours();
  }

  private void window() {
    row(WINDOW__GLAZING, "glazing Triple").required().noEcho();
    row(WINDOW__SIZE, "size 1000 mm x 2000 mm").requiredWithout(WINDOW__OUTLINE).worded();
    part(SIZE__WIDTH, "size 1000 mm x 2000 mm").range(LENGTH, 0.05, 25, "m");
    part(SIZE__HEIGHT, "size 1000 mm x 2000 mm").range(LENGTH, 0.05, 25, "m");
    row(WINDOW__FRAME, "frame Timber").worded();
    part(FRAME_USE__FRAME, "frame Timber");
    row(FRAME_USE__ABSORPTANCE, "absorptance 20 %").share().worded().noEcho();
    row(WINDOW__TILT, "tilt 30 °")
        .named("tilt-from-horizontal")
        .range(ANGLE, 0, 90)
        .byDefault("90 °")
        .noEcho();
    row(WINDOW__REVEAL, "reveal { depth 200 mm }");
    row(WINDOW__OVERHANG, "overhang { depth 800 mm }");
    row(WINDOW__FINS, "fin left { depth 500 mm }");
    part(FIN__SIDE, "fin left");
    row(PROJECTION__DEPTH, "depth 200 mm").range(LENGTH, 1, 20000).required();
    row(PROJECTION__DISTANCE, "distance 50 mm")
        .named("distance-from-glass-edge")
        .range(LENGTH, 0, 20000)
        .byDefault("0 mm");
    row(PROJECTION__EXTENSION, "extension 500 mm").range(LENGTH, 0, 50000).worded();
    row(WINDOW__NEARBY, "blind inside { … }").as("blind");
    row(WINDOW__NEARBY, "curtain inside { … }").as("curtain");
    row(WINDOW__NEARBY, "film on 1 { … }").as("film");
    row(WINDOW__NEARBY, "paint on 1 { … }").as("paint");
    row(WINDOW__NEARBY, "sticker on 1 { … }").as("sticker");
    row(WINDOW__NEARBY, "frit on 2 { … }").as("frit");
    row(WINDOW__NEARBY, "spandrel { … }").as("spandrel");
    row(WINDOW__NEARBY, "furniture { … }").as("furniture");
    row(WINDOW__NEARBY, "insulation { … }").as("insulation");
    row(WINDOW__NEARBY, "leaf outside { … }").as("leaf");
    row(WINDOW__NEARBY, "skin outside { … }").as("skin").from(REPORT.of("16.8.1"));
    row(WINDOW__NEARBY, "heater { … }").as("heater");
    row(WINDOW__NEARBY, "rack { … }").as("rack");
  }

  private void coverings() {
    part(SPACED__SIDE, "blind inside");
    part(APPLIED__POSITION, "film on 4").named("number-of-face").range(NUMBER, -1000, 1000);
    part(COVERING__TRANSMITTANCE, "transmittance 10 %").named("solar-transmittance").share();
    row(COVERING__TRANSMITTANCE, "transmittance 10 %")
        .in(HANGING)
        .named("solar-transmittance")
        .share()
        .required()
        .noEcho();
    row(COVERING__TRANSMITTANCE, "transmittance 10 %")
        .in(APPLIED)
        .named("solar-transmittance")
        .share()
        .required()
        .noEcho();
    row(COVERING__TRANSMITTANCE, "transmittance 10 %")
        .in(PAINT)
        .named("solar-transmittance")
        .share()
        .byDefault("0 %")
        .worded()
        .noEcho();
    row(COVERING__REFLECTANCE, "reflectance 30 %")
        .named("solar-reflectance")
        .share()
        .byDefault(THIS_OR_BOTH_SIDES)
        .noEcho();
    row(COVERING__REFLECTANCE, "reflectance 30 %")
        .in(BACKING)
        .as("backing")
        .named("solar-reflectance")
        .share()
        .required()
        .noEcho();
    row(COVERING__FRONT_REFLECTANCE, "front reflectance 30 %")
        .share()
        .byDefault(AS_REFLECTANCE)
        .noEcho();
    row(COVERING__BACK_REFLECTANCE, "back reflectance 30 %")
        .share()
        .byDefault(AS_REFLECTANCE)
        .noEcho();
    row(COVERING__EMISSIVITY, "emissivity 0.9")
        .range(SHARE, 1, 100)
        .byDefault("0.9")
        .from(ASSUMED_FOR_CLOTH)
        .noEcho();
    row(COVERING__EMISSIVITY, "emissivity 0.9")
        .in(APPLIED)
        .as("applied")
        .range(SHARE, 1, 100)
        .worded()
        .noEcho();
    row(SPACED__DISTANCE, "distance 50 mm")
        .range(LENGTH, 0, 2000)
        .byDefault("0 mm")
        .worded()
        .noEcho();
    row(SPACED__DISTANCE, "distance 50 mm").in(HANGING).range(LENGTH, 0, 2000).required().noEcho();
    row(SPACED__DISTANCE, "distance 50 mm").in(SPANDREL).range(LENGTH, 0, 2000).required().noEcho();
    row(SPACED__DISTANCE, "distance 50 mm")
        .in(SECOND_GLAZING)
        .range(LENGTH, 1, 2000)
        .required()
        .noEcho();
    row(SPACED__DISTANCE, "distance 50 mm")
        .in(RACK)
        .as("rack")
        .range(LENGTH, 1, 2000)
        .required()
        .noEcho();
    row(SPACED__OPENINGS, "openings 20 mm")
        .named("width-of-openings")
        .range(LENGTH, 0, 2000)
        .byDefault("0 mm")
        .worded()
        .noEcho();
  }

  private void otherNeighbours() {
    row(BACKING__THICKNESS, "insulation 100 mm")
        .in(SPANDREL)
        .as("spandrel")
        .named("insulation")
        .range(LENGTH, 1, 2000)
        .required();
    row(BACKING__THICKNESS, "thickness 100 mm").range(LENGTH, 1, 2000).required();
    row(BACKING__CONDUCTIVITY, "conductivity 0.035 W/(m K)")
        .range(CONDUCTIVITY, 0.001, 500)
        .required();
    row(SECOND_GLAZING__GLAZING, "glazing Double").required().noEcho();
    row(HEATER__FLUX, "flux 300 W/m²")
        .named("heat-flux")
        .range(IRRADIANCE, 1, 5000)
        .byDefault(FLUX_OR_STREAM);
    row(HEATER__STREAM, "stream 50 °C")
        .named("temperature-of-air-stream")
        .range(TEMPERATURE, -60, 200)
        .byDefault(FLUX_OR_STREAM)
        .noEcho();
    row(HEATER__COEFFICIENT, "coefficient 15 W/(m² K)")
        .named("coefficient-of-air-stream")
        .range(CONDUCTANCE, 0.1, 200)
        .worded()
        .noEcho();
    row(RACK__UNITS, "units 5").named("number-of-units").range(NUMBER, 2, 30).required().noEcho();
    row(NEARBY__EXTENT, "covers top 600 mm").worded();
    part(BAND_EXTENT__EDGE, "covers top 600 mm");
    part(BAND_EXTENT__DEPTH, "covers top 600 mm").named("depth-of-band").range(LENGTH, 1, 25000);
    part(RECTANGLE_EXTENT__WIDTH, "covers rectangle 0.3 m x 0.2 m at 0.1 m x 1 m")
        .named("width-of-rectangle")
        .range(LENGTH, 0.001, 50, "m");
    part(RECTANGLE_EXTENT__HEIGHT, "covers rectangle 0.3 m x 0.2 m at 0.1 m x 1 m")
        .named("height-of-rectangle")
        .range(LENGTH, 0.001, 50, "m");
    part(RECTANGLE_EXTENT__X, "covers rectangle 0.3 m x 0.2 m at 0.1 m x 1 m")
        .named("x-of-rectangle")
        .range(LENGTH, -50, 50, "m");
    part(RECTANGLE_EXTENT__Y, "covers rectangle 0.3 m x 0.2 m at 0.1 m x 1 m")
        .named("y-of-rectangle")
        .range(LENGTH, -50, 50, "m");
    row(POLYGON_EXTENT__CORNERS, "corner 0 m x 2 m");
  }
}
