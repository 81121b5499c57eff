package org.panetherm.dsl;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.units.Kind;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** Every property's kind and range. A range is wide: it catches a wrong unit, not a bad design. */
final class PropertyTable {
  /** A row for a subclass stands before the row for its superclass. */
  static final List<Property> ROWS =
      List.of(
          property(Literals.SITE__LATITUDE, "latitude", "latitude 49.86 °")
              .required()
              .measures(Kind.ANGLE, -90, 90, "°"),
          property(Literals.SITE__LONGITUDE, "longitude", "longitude 8.68 °")
              .required()
              .measures(Kind.ANGLE, -180, 180, "°"),
          property(Literals.SITE__ALTITUDE, "altitude", "altitude 150 m")
              .measures(Kind.LENGTH, -500, 9000, "m"),
          property(Literals.SITE__DESIGN_DAYS, "climate source", "design days Thermobruch"),
          property(Literals.CLIMATE__IRRADIANCE, "irradiance", "irradiance 800 W/m²")
              .measures(Kind.IRRADIANCE, 0, 3000, "W/m²"),
          property(Literals.CLIMATE__OUTDOOR, "outdoor temperature", "outdoor -10 °C")
              .measures(Kind.TEMPERATURE, -90, 100, "°C"),
          property(Literals.CLIMATE__WEATHER, "weather file", "weather \"year.epw\""),
          property(Literals.CLIMATE__SITE, "site", "site Darmstadt"),
          share(Literals.CLIMATE__ALBEDO, "albedo", "albedo 20 %"),
          property(Literals.ROOM_USE__COLD, "temperature on cold days", "cold 20 °C")
              .required()
              .measures(Kind.TEMPERATURE, -60, 120, "°C"),
          property(Literals.ROOM_USE__WARM, "temperature on warm days", "warm 26 °C")
              .required()
              .measures(Kind.TEMPERATURE, -60, 120, "°C"),
          property(Literals.MATERIAL__CONDUCTIVITY, "conductivity", "conductivity 1 W/(m K)")
              .required()
              .measures(Kind.CONDUCTIVITY, 0.001, 500, "W/(m K)"),
          property(Literals.MATERIAL__DENSITY, "density", "density 2500 kg/m³")
              .required()
              .measures(Kind.DENSITY, 0.1, 25000, "kg/m³"),
          property(Literals.MATERIAL__HEAT_CAPACITY, "heat capacity", "heat capacity 720 J/(kg K)")
              .required()
              .measures(Kind.HEAT_CAPACITY, 50, 20000, "J/(kg K)"),
          property(Literals.MATERIAL__ELASTIC_MODULUS, "elastic modulus", "elastic modulus 70 GPa")
              .measures(Kind.STRESS, 0.01, 1e6, "MPa"),
          property(Literals.MATERIAL__POISSON_RATIO, "Poisson ratio", "poisson ratio 0.2")
              .measures(Kind.NUMBER, 0, 0.499, null),
          property(Literals.MATERIAL__EXPANSION, "expansion", "expansion 9e-6 /K")
              .measures(Kind.EXPANSION, 1e-8, 1e-3, "/K"),
          property(Literals.GAS__HEAT_CAPACITY, "heat capacity", "heat capacity 519 J/(kg K)")
              .required()
              .measures(Kind.HEAT_CAPACITY, 50, 20000, "J/(kg K)"),
          property(Literals.GAS__STATES, "properties at a temperature", "at 10 °C { … }")
              .required(),
          property(Literals.GAS_STATE__TEMPERATURE, "temperature", "at 10 °C")
              .measures(Kind.TEMPERATURE, -100, 200, "°C"),
          property(Literals.GAS_STATE__DENSITY, "density", "density 1.699 kg/m³")
              .required()
              .measures(Kind.DENSITY, 0.01, 20, "kg/m³"),
          property(Literals.GAS_STATE__VISCOSITY, "viscosity", "viscosity 2.164e-5 kg/(m s)")
              .required()
              .measures(Kind.VISCOSITY, 1e-6, 1e-4, "kg/(m s)"),
          property(Literals.GAS_STATE__CONDUCTIVITY, "conductivity", "conductivity 0.01684 W/(m K)")
              .required()
              .measures(Kind.CONDUCTIVITY, 0.001, 1, "W/(m K)"),
          property(Literals.SPACER__CONDUCTIVITY, "conductivity", "conductivity 0.28 W/(m K)")
              .required()
              .measures(Kind.CONDUCTIVITY, 0.01, 500, "W/(m K)"),
          property(Literals.SPACER__HEIGHT, "height", "height 7 mm")
              .measures(Kind.LENGTH, 1, 30, "mm"),
          property(Literals.SPACER__DENSITY, "density", "density 1079 kg/m³")
              .measures(Kind.DENSITY, 10, 25000, "kg/m³"),
          property(Literals.SPACER__HEAT_CAPACITY, "heat capacity", "heat capacity 992 J/(kg K)")
              .measures(Kind.HEAT_CAPACITY, 50, 20000, "J/(kg K)"),
          property(Literals.FRAME__ABSORPTANCE, "absorptance", "absorptance 20 %")
              .measures(Kind.SHARE, 0, 100, "%"),
          property(Literals.PIECE__MATERIAL, "material", "rectangle Softwood { … }"),
          property(Literals.RECTANGLE_PIECE__U, "u", "u -95 mm to 15 mm").required(),
          property(Literals.RECTANGLE_PIECE__Z, "z", "z outer -20 mm to inner 20 mm").required(),
          inProfile(Literals.SPAN__FROM, "u", "u -95 mm to 15 mm"),
          inProfile(Literals.SPAN__TO, "u", "u -95 mm to 15 mm"),
          inProfile(Literals.PIECE_CORNER__U, "u", "corner 15 mm x outer -4 mm"),
          inProfile(Literals.LEVEL__OFFSET, "z", "outer -4 mm"),
          property(Literals.GLAZING__LAYERS, "pane", "pane 4 mm").required(),
          property(Literals.GLAZING__SPACER, "spacer", "spacer WarmEdge"),
          property(Literals.SLAB__THICKNESS, "thickness of a pane", "pane 4 mm")
              .of(Literals.MONOLITHIC_PANE)
              .measures(Kind.LENGTH, 0.5, 100, "mm"),
          property(Literals.SLAB__THICKNESS, "thickness of a ply", "ply 4 mm")
              .of(Literals.PLY)
              .measures(Kind.LENGTH, 0.5, 100, "mm"),
          property(Literals.SLAB__THICKNESS, "thickness of an interlayer", "interlayer 0.76 mm")
              .of(Literals.INTERLAYER)
              .measures(Kind.LENGTH, 0.01, 10, "mm"),
          property(Literals.SLAB__THICKNESS, "thickness of a glass", "front glass 4 mm")
              .of(Literals.MODULE_GLASS)
              .measures(Kind.LENGTH, 0.5, 100, "mm"),
          property(Literals.SLAB__THICKNESS, "thickness of the encapsulant", "encapsulant 1 mm")
              .of(Literals.ENCAPSULANT)
              .measures(Kind.LENGTH, 0.1, 10, "mm"),
          property(Literals.SLAB__THICKNESS, "thickness of the foil", "back foil 0.35 mm")
              .of(Literals.FOIL)
              .measures(Kind.LENGTH, 0.02, 5, "mm"),
          property(Literals.SLAB__THICKNESS, "thickness of the adhesive", "adhesive 3 mm")
              .of(Literals.ADHESIVE)
              .measures(Kind.LENGTH, 0.1, 20, "mm"),
          property(Literals.SLAB__THICKNESS, "depth of the sealant", "sealant 3 mm")
              .measures(Kind.LENGTH, 0.5, 30, "mm"),
          property(Literals.SLAB__MATERIAL, "material", "material Glass"),
          property(Literals.PANE__ABSORPTANCE, "absorptance", "absorptance 10 %")
              .measures(Kind.SHARE, 0, 100, "%"),
          property(Literals.PANE__GLASS, "glass", "glass Clear"),
          property(Literals.CHECK__SCHEDULE, "schedule", "schedule \"positions.csv\""),
          property(
              Literals.CHECK__IGNORED_COLUMNS, "columns to ignore", "ignore columns \"Price\""),
          property(Literals.OPTICAL__SPECTRUM, "spectrum", "spectrum \"clear.csv\""),
          property(Literals.GLASS__THICKNESS, "thickness of a glass", "thickness 4 mm")
              .measures(Kind.LENGTH, 0.5, 100, "mm"),
          property(Literals.GLASS__FRONT_EMISSIVITY, "front emissivity", "front emissivity 0.03")
              .measures(Kind.SHARE, 0.1, 100, "%"),
          property(Literals.GLASS__BACK_EMISSIVITY, "back emissivity", "back emissivity 0.03")
              .measures(Kind.SHARE, 0.1, 100, "%"),
          share(Literals.BAND_VALUES__TRANSMITTANCE, "transmittance", "transmittance 85 %")
              .required(),
          share(Literals.BAND_VALUES__REFLECTANCE, "reflectance", "reflectance 8 %"),
          share(
              Literals.BAND_VALUES__FRONT_REFLECTANCE,
              "front reflectance",
              "front reflectance 8 %"),
          share(Literals.BAND_VALUES__BACK_REFLECTANCE, "back reflectance", "back reflectance 8 %"),
          property(Literals.LAMINATE__LAYERS, "ply", "ply 4 mm").required(),
          property(Literals.GAP__WIDTH, "width of a gap", "gap 16 mm")
              .measures(Kind.LENGTH, 1, 1000, "mm"),
          property(Literals.GAS_SHARE__GAS, "gas", "argon 90 %"),
          property(Literals.GAS_SHARE__SHARE, "share of a gas", "argon 90 %")
              .measures(Kind.SHARE, 0, 100, "%"),
          property(Literals.COATING__POSITION, "position of a coating", "coating on 3")
              .measures(Kind.NUMBER, -1000, 1000, null),
          property(
                  Literals.COATING__NORMAL_EMISSIVITY,
                  "normal emissivity",
                  "normal emissivity 0.03")
              .measures(Kind.SHARE, 0.1, 100, "%"),
          property(
                  Literals.COATING__CORRECTED_EMISSIVITY,
                  "corrected emissivity",
                  "corrected emissivity 0.037")
              .measures(Kind.SHARE, 0.1, 100, "%"),
          property(Literals.UVALUE_DESIGN__TILT, "tilt from the horizontal", "tilt 30 °")
              .measures(Kind.ANGLE, 0, 90, "°"),
          property(Literals.UVALUE_DESIGN__OUTSIDE, "outside coefficient", "outside 25 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 0.1, 200, "W/(m² K)"),
          property(Literals.UVALUE_DESIGN__INSIDE, "inside coefficient", "inside 7.7 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 0.1, 200, "W/(m² K)"),
          property(Literals.UVALUE_DESIGN__WIND, "wind speed", "wind 4 m/s")
              .measures(Kind.SPEED, 0, 50, "m/s"),
          property(
                  Literals.UVALUE_DESIGN__TEMPERATURE_DIFFERENCE,
                  "temperature difference",
                  "temperature difference 15 K")
              .measures(Kind.TEMPERATURE_DIFFERENCE, 0.1, 100, "K"),
          property(
                  Literals.UVALUE_DESIGN__MEAN_TEMPERATURE,
                  "mean temperature",
                  "mean temperature 10 °C")
              .measures(Kind.TEMPERATURE, -50, 80, "°C"),
          property(Literals.WINDOW__GLAZING, "glazing", "glazing Triple").required(),
          property(Literals.WINDOW__SIZE, "size", "size 1000 mm x 2000 mm").required(),
          property(Literals.SOLAR_MODULE__SIZE, "size", "size 1320 mm x 697 mm").required(),
          property(Literals.SOLAR_MODULE__FRONT_GLASS, "front glass", "front glass 4 mm")
              .required(),
          property(Literals.SOLAR_MODULE__ENCAPSULANT, "encapsulant", "encapsulant 1 mm")
              .required(),
          share(Literals.SOLAR_MODULE__ABSORPTANCE, "absorptance", "absorptance 95 %"),
          share(
              Literals.SOLAR_MODULE__CLEAR_ABSORPTANCE,
              "clear absorptance",
              "clear absorptance 5 %"),
          property(Literals.SOLAR_MODULE__EFFICIENCY, "efficiency", "efficiency 22 %")
              .measures(Kind.SHARE, 0, 50, "%"),
          property(
                  Literals.SOLAR_MODULE__PROCESS_TEMPERATURE,
                  "process temperature",
                  "process temperature 150 °C")
              .measures(Kind.TEMPERATURE, 0, 1000, "°C"),
          property(
                  Literals.SOLAR_MODULE__SENSOR_DISTANCE,
                  "sensor distance",
                  "sensor distance 10 mm")
              .measures(Kind.LENGTH, 0, 1000, "mm"),
          property(Literals.CELLS__COLUMNS, "number of cells", "cells 8 x 4")
              .measures(Kind.NUMBER, 1, 200, null),
          property(Literals.CELLS__ROWS, "number of cells", "cells 8 x 4")
              .measures(Kind.NUMBER, 1, 200, null),
          property(Literals.CELLS__SIZE, "size", "size 156.75 mm x 156.75 mm").required(),
          property(Literals.CELLS__MARGIN, "margin", "margin 20 mm x 30 mm").required(),
          property(Literals.CELLS__THICKNESS, "thickness of a cell", "thickness 0.18 mm")
              .measures(Kind.LENGTH, 0.02, 2, "mm"),
          property(Literals.CELLS__MATERIAL, "material", "material Silicon"),
          property(Literals.THIN_FILM__MARGIN, "margin", "margin 12 mm x 12 mm").required(),
          share(Literals.THIN_FILM__TRANSPARENCY, "transparency", "transparency 20 %"),
          property(Literals.BACK_FRAME__WIDTH, "width of the frame", "width 40 mm")
              .measures(Kind.LENGTH, 5, 200, "mm"),
          property(Literals.BACK_FRAME__DEPTH, "depth of the frame", "depth 40 mm")
              .measures(Kind.LENGTH, 5, 200, "mm"),
          property(Literals.BACK_FRAME__WALL, "wall of the frame", "wall 2 mm")
              .measures(Kind.LENGTH, 0.3, 20, "mm"),
          property(Literals.BACK_FRAME__MATERIAL, "material", "material Aluminium"),
          share(Literals.BACK_FRAME__ABSORPTANCE, "absorptance", "absorptance 90 %"),
          property(Literals.VENTILATED_MOUNTING__GAP, "gap", "gap 60 mm")
              .required()
              .measures(Kind.LENGTH, 5, 1000, "mm"),
          property(Literals.VENTILATED_MOUNTING__HEIGHT, "height", "height 3 m")
              .required()
              .measures(Kind.LENGTH, 0.05, 100, "m"),
          property(
                  Literals.VENTILATED_MOUNTING__OPENINGS, "width of the openings", "openings 20 mm")
              .measures(Kind.LENGTH, 0, 1000, "mm"),
          property(
                  Literals.VENTILATED_MOUNTING__EMISSIVITY,
                  "emissivity of the wall",
                  "emissivity 0.9")
              .measures(Kind.SHARE, 1, 100, "%"),
          property(Literals.INSULATING_MOUNTING__GLAZING, "glazing", "mounting insulating Double"),
          property(Literals.SIZE__WIDTH, "width of a cell", "size 156.75 mm x 156.75 mm")
              .of(Literals.CELL_SIZE)
              .measures(Kind.LENGTH, 5, 1000, "mm"),
          property(Literals.SIZE__HEIGHT, "height of a cell", "size 156.75 mm x 156.75 mm")
              .of(Literals.CELL_SIZE)
              .measures(Kind.LENGTH, 5, 1000, "mm"),
          property(Literals.SIZE__WIDTH, "margin", "margin 20 mm x 30 mm")
              .of(Literals.MARGIN)
              .measures(Kind.LENGTH, 0, 5000, "mm"),
          property(Literals.SIZE__HEIGHT, "margin", "margin 20 mm x 30 mm")
              .of(Literals.MARGIN)
              .measures(Kind.LENGTH, 0, 5000, "mm"),
          property(Literals.SIZE__WIDTH, "width", "size 1000 mm x 2000 mm")
              .measures(Kind.LENGTH, 0.05, 25, "m"),
          property(Literals.SIZE__HEIGHT, "height", "size 1000 mm x 2000 mm")
              .measures(Kind.LENGTH, 0.05, 25, "m"),
          property(Literals.FRAME_USE__FRAME, "frame", "frame Timber"),
          property(Literals.FRAME_USE__ABSORPTANCE, "absorptance", "absorptance 20 %")
              .measures(Kind.SHARE, 0, 100, "%"),
          property(Literals.CHECK__WINDOW, "window", "window Office"),
          property(Literals.CHECK__MODULE, "module", "module GlassGlass"),
          property(Literals.CHECK__SITE, "site", "site Darmstadt"),
          property(Literals.CHECK__CLIMATE, "climate", "climate Winter"),
          property(Literals.CHECK__FACINGS, "facing", "facing SE, S"),
          property(Literals.CHECK__SITUATIONS, "situation", "situation cold, warm"),
          property(Literals.CHECK__METHODS, "method", "method 1D steady"),
          property(Literals.CHECK__SHADE_SHARE, "shadow's share of the sun", "shade share 10 %")
              .measures(Kind.SHARE, 0, 100, "%"),
          property(
                  Literals.CHECK__GAP_CONDUCTANCE,
                  "gap conductance",
                  "gap conductance 1.3 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 0.05, 50, "W/(m² K)"),
          property(
                  Literals.CHECK__COUNTED_STRESS,
                  "stress above which hours are counted",
                  "hours above 15 MPa")
              .measures(Kind.STRESS, 0.1, 500, "MPa"),
          property(Literals.CHECK__SHADOWS, "shadow", "shadow horizontal"),
          property(Literals.SHADOW__DEPTH, "depth of a shadow", "shadow horizontal 400 mm")
              .measures(Kind.LENGTH, 1, 25000, "mm"),
          property(Literals.SHADOW_CORNER__X, "x of a corner", "corner 0 m x 2 m")
              .measures(Kind.LENGTH, -50, 50, "m"),
          property(Literals.SHADOW_CORNER__Y, "y of a corner", "corner 0 m x 2 m")
              .measures(Kind.LENGTH, -50, 50, "m"),
          property(Literals.FACING__AZIMUTH, "azimuth, clockwise from north,", "facing 200 °")
              .measures(Kind.ANGLE, 0, 360, "°"),
          property(Literals.INDOOR__TEMPERATURE, "room temperature", "indoor 20 °C")
              .measures(Kind.TEMPERATURE, -60, 120, "°C"),
          property(Literals.INDOOR__USE, "use", "indoor Office"),
          property(Literals.SURFACES__OUTSIDE, "outside coefficient", "outside 10.5 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 0.1, 200, "W/(m² K)"),
          property(Literals.SURFACES__INSIDE, "inside coefficient", "inside 7.7 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 0.1, 200, "W/(m² K)"),
          property(Literals.SURFACES__FRONT, "front coefficient", "front 10.5 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 0.1, 200, "W/(m² K)"),
          property(Literals.SURFACES__BACK, "back coefficient", "back 4 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 0.1, 200, "W/(m² K)"),
          property(Literals.SURFACES__EDGE, "edge coefficient", "edge 4 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 0, 200, "W/(m² K)"),
          property(Literals.RESISTANCE_USE__RESISTANCE, "resistance rule", "resistance EN16612"),
          property(Literals.RESISTANCE__FORMULA, "formula", "formula EN16612"),
          property(Literals.ALLOWABLE__LIMIT, "allowable value", "allowable annealed 20 MPa"),
          property(Literals.FACTOR__VALUE, "factor", "k_mod 0.6"),
          property(Literals.FACTOR__NAME, "factor", "k_mod 0.6"),
          property(Literals.IMPORT__PATH, "path", "import \"glazings.glaz\""));

  private PropertyTable() {}

  static Property share(EStructuralFeature feature, String name, String example) {
    return property(feature, name, example).measures(Kind.SHARE, 0, 100, "%");
  }

  private static Property inProfile(EStructuralFeature feature, String axis, String example) {
    return property(feature, "coordinate " + axis, example).measures(Kind.LENGTH, -500, 500, "mm");
  }

  static Property property(EStructuralFeature feature, String name, String example) {
    return new Property(feature.getEContainingClass(), feature, name, example, false, null, null);
  }
}
