package org.panetherm.dsl;

import static org.panetherm.dsl.PropertyTable.property;
import static org.panetherm.dsl.PropertyTable.share;

import java.util.List;
import org.panetherm.dsl.units.Kind;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The kinds and ranges for rooms and their use. */
final class RoomProperties {
  static final List<Property> ROWS =
      List.of(
          property(
                  Literals.ROOM__RADIATION,
                  "radiation between inner surfaces",
                  "radiation 5 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 0.1, 10, "W/(m² K)"),
          property(
                  Literals.ROOM__OUTSIDE,
                  "coefficient of the outer surfaces",
                  "outside 25 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 4, 100, "W/(m² K)"),
          property(Literals.ROOM_PART__AREA, "area", "interior 20 m²")
              .measures(Kind.AREA, 0.01, 1e5, "m²"),
          property(Literals.ROOM_PART__CONVECTION, "convection", "convection 2.7 W/(m² K)")
              .measures(Kind.CONDUCTANCE, 0.1, 50, "W/(m² K)"),
          property(Literals.WALL__LAYERS, "layer", "layer 150 mm { material Concrete }").required(),
          property(Literals.WALL_LAYER__THICKNESS, "thickness of a layer", "layer 150 mm")
              .measures(Kind.LENGTH, 0.01, 3000, "mm"),
          property(Literals.WALL_LAYER__MATERIAL, "material", "material Softwood").required(),
          property(Literals.ORIENTED__FACING, "facing", "facing S"),
          property(Literals.ORIENTED__TILT, "tilt from the horizontal", "tilt 30 °")
              .measures(Kind.ANGLE, 0, 90, "°"),
          share(Literals.EXTERIOR_WALL__ABSORPTANCE, "absorptance", "absorptance 60 %"),
          property(Literals.OPENING__THERMAL_TRANSMITTANCE, "U value", "u-value 1.1 W/(m² K)")
              .required()
              .measures(Kind.CONDUCTANCE, 0.05, 20, "W/(m² K)"),
          share(Literals.OPENING__SOLAR_FACTOR, "g value", "g-value 50 %"),
          share(Literals.OPENING__CONVECTIVE, "convective share", "convective 9 %"),
          property(Literals.OCCUPANCY__ROOM, "room", "room Studio").required(),
          property(Literals.OCCUPANCY__HEATING, "power of the heating", "heating 500 W")
              .measures(Kind.POWER, 0, 1e7, "W"),
          property(Literals.OCCUPANCY__COOLING, "power of the cooling", "cooling 500 W")
              .measures(Kind.POWER, 0, 1e7, "W"),
          property(Literals.SIMULATION__CLIMATE, "climate", "climate Winter").required(),
          property(Literals.SIMULATION__START, "start temperature", "start 20 °C")
              .measures(Kind.TEMPERATURE, -60, 120, "°C"),
          property(Literals.SIMULATION__DURATION, "duration", "duration 1 d")
              .measures(Kind.DURATION, 1, 87840, "h"),
          property(Literals.INDOOR_ROOM__GLASS_AREA, "area of the glass", "glass 12 m²")
              .measures(Kind.AREA, 0.001, 1e5, "m²"),
          property(Literals.TIMED__FROM, "first hour", "from 6 h to 18 h")
              .measures(Kind.DURATION, 0, 24, "h"),
          property(Literals.TIMED__TO, "last hour", "from 6 h to 18 h")
              .measures(Kind.DURATION, 0, 24, "h"),
          property(Literals.GAIN__POWER, "gain", "gain 1000 W")
              .measures(Kind.POWER, -1e7, 1e7, "W"),
          share(Literals.GAIN__CONVECTIVE, "convective share", "convective 50 %").required(),
          property(Literals.SETPOINT__TEMPERATURE, "set point", "setpoint 22 °C")
              .measures(Kind.TEMPERATURE, -60, 120, "°C"),
          property(Literals.SETPOINT__HIGHEST, "set point", "setpoint 20 °C to 26 °C")
              .measures(Kind.TEMPERATURE, -60, 120, "°C"),
          property(Literals.VENTILATION__FLOW, "ventilation", "ventilation 30 m³/h")
              .measures(Kind.FLOW, 0, 1e7, "m³/h"));

  private RoomProperties() {}
}
