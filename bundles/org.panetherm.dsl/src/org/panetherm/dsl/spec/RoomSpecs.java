package org.panetherm.dsl.spec;

import static org.panetherm.dsl.spec.SpecText.*;
import static org.panetherm.dsl.units.Kind.*;
import static org.panetherm.model.assembly.AssemblyPackage.Literals.*;

/** The properties of rooms and their use. */
final class RoomSpecs extends SpecTable {
  RoomSpecs() {
    row(ROOM__PARTS, "interior 60 m² { … }").as("interior");
    row(ROOM__PARTS, "exterior 8 m² { … }").as("exterior");
    row(ROOM__PARTS, "opening 4 m² { … }").as("opening");
    row(ROOM__RADIATION, "radiation 5 W/(m² K)")
        .named("radiation-between-inner-surfaces")
        .range(CONDUCTANCE, 0.1, 10)
        .byDefault("5 W/(m² K)")
        .from("VDI 6007-1")
        .noEcho();
    row(ROOM__OUTSIDE, "outside 25 W/(m² K)")
        .named("coefficient-of-outer-surfaces")
        .range(CONDUCTANCE, 4, 100)
        .byDefault("25 W/(m² K)")
        .from("VDI 6007-1")
        .noEcho();
    part(ROOM_PART__AREA, "interior 20 m²").range(AREA, 0.01, 1e5);
    row(WALL__LAYERS, "layer 150 mm { material Concrete }").named("layer").required();
    part(WALL_LAYER__THICKNESS, "layer 150 mm")
        .named("thickness-of-layer")
        .range(LENGTH, 0.01, 3000);
    row(WALL_LAYER__MATERIAL, "material Softwood").required().noEcho();
    row(ROOM_PART__CONVECTION, "convection 2.7 W/(m² K)")
        .range(CONDUCTANCE, 0.1, 50)
        .byDefault("2.7 W/(m² K)")
        .from("VDI 6007-1")
        .noEcho();
    row(ORIENTED__FACING, "facing S").worded();
    row(ORIENTED__TILT, "tilt 30 °")
        .named("tilt-from-horizontal")
        .range(ANGLE, 0, 90)
        .byDefault("90 °")
        .noEcho();
    row(EXTERIOR_WALL__ABSORPTANCE, "absorptance 60 %").share().byDefault(IN_THE_SUN).noEcho();
    row(OPENING__THERMAL_TRANSMITTANCE, "u-value 1.1 W/(m² K)")
        .range(CONDUCTANCE, 0.05, 20)
        .required()
        .noEcho();
    row(OPENING__SOLAR_FACTOR, "g-value 50 %").share().byDefault(IN_THE_SUN).noEcho();
    row(OPENING__CONVECTIVE, "convective 9 %")
        .named("convective-share")
        .share()
        .byDefault("9 %")
        .from("VDI 6007-1")
        .noEcho();
    row(OCCUPANCY__ROOM, "room Studio").required().noEcho();
    row(SIMULATION__CLIMATE, "climate Winter").required().noEcho();
    row(SIMULATION__START, "start 20 °C")
        .named("start-temperature")
        .range(TEMPERATURE, -60, 120)
        .worded()
        .noEcho();
    row(SIMULATION__DURATION, "duration 1 d").range(DURATION, 1, 87840).worded().noEcho();
    row(SIMULATION__SURROUNDINGS, "surroundings Reflections").byDefault(NONE);
    row(OCCUPANCY__GAINS, "gain 300 W { convective 50 % }").byDefault(NONE);
    row(OCCUPANCY__VENTILATIONS, "ventilation 30 m³/h").byDefault(NONE);
    row(OCCUPANCY__SETPOINTS, "setpoint 20 °C to 26 °C").worded();
    row(OCCUPANCY__HEATING, "heating 500 W")
        .named("power-of-heating")
        .range(POWER, 0, 1e7)
        .byDefault(NO_LIMIT)
        .noEcho();
    row(OCCUPANCY__COOLING, "cooling 500 W")
        .named("power-of-cooling")
        .range(POWER, 0, 1e7)
        .byDefault(NO_LIMIT)
        .noEcho();
    row(INDOOR_ROOM__GLASS_AREA, "glass 12 m²")
        .named("area-of-glass")
        .range(AREA, 0.001, 1e5)
        .worded()
        .noEcho();
    part(TIMED__FROM, "from 6 h to 18 h").named("first-hour").range(DURATION, 0, 24);
    part(TIMED__TO, "from 6 h to 18 h").named("last-hour").range(DURATION, 0, 24);
    part(GAIN__POWER, "gain 1000 W").named("gain").range(POWER, -1e7, 1e7);
    row(GAIN__CONVECTIVE, "convective 50 %").named("convective-share").share().required().noEcho();
    part(SETPOINT__TEMPERATURE, "setpoint 22 °C").named("set-point").range(TEMPERATURE, -60, 120);
    part(SETPOINT__HIGHEST, "setpoint 20 °C to 26 °C")
        .named("set-point")
        .range(TEMPERATURE, -60, 120);
    part(VENTILATION__FLOW, "ventilation 30 m³/h").named("ventilation").range(FLOW, 0, 1e7);
  }
}
