package org.panetherm.dsl.spec;

import static org.panetherm.dsl.spec.SpecText.*;
import static org.panetherm.dsl.units.Kind.*;
import static org.panetherm.model.assembly.AssemblyPackage.Literals.*;

/** The properties of photovoltaic modules and their mountings. */
final class ModuleSpecs extends SpecTable {
  ModuleSpecs() {
    layers();
    absorbersAndMountings();
  }

  private void layers() {
    row(SOLAR_MODULE__SIZE, "size 1320 mm x 697 mm").required();
    row(SOLAR_MODULE__TILT, "tilt 30 °")
        .named("tilt-from-horizontal")
        .range(ANGLE, 0, 90)
        .byDefault("90 °")
        .noEcho();
    row(SOLAR_MODULE__FRONT_GLASS, "front glass 4 mm").required();
    row(SOLAR_MODULE__ENCAPSULANT, "encapsulant 1 mm").required();
    row(SOLAR_MODULE__BACK_GLASS, "back glass 4 mm").worded();
    part(SOLAR_MODULE__FOIL, "back foil 0.35 mm").named("back-foil");
    part(SLAB__THICKNESS, "front glass 4 mm")
        .in(MODULE_GLASS)
        .named("thickness-of-glass")
        .range(LENGTH, 0.5, 100);
    part(SLAB__THICKNESS, "encapsulant 1 mm")
        .in(ENCAPSULANT)
        .named("thickness-of-encapsulant")
        .range(LENGTH, 0.1, 10);
    part(SLAB__THICKNESS, "back foil 0.35 mm")
        .in(FOIL)
        .named("thickness-of-foil")
        .range(LENGTH, 0.02, 5);
    part(SLAB__THICKNESS, "adhesive 3 mm")
        .in(ADHESIVE)
        .named("thickness-of-adhesive")
        .range(LENGTH, 0.1, 20);
    row(MODULE_GLASS__HOLES, "hole 12 mm at 300 mm x 500 mm").byDefault(NONE);
    row(MODULE_GLASS__HEAT_SOAKED, "heat-soaked").worded().noEcho();
    row(SLAB__MATERIAL, "material Glass")
        .in(ENCAPSULANT)
        .as("encapsulant")
        .byDefault("SiliconeEncapsulant")
        .from(LIBRARY)
        .noEcho();
    row(SLAB__MATERIAL, "material Glass")
        .in(FOIL)
        .as("foil")
        .byDefault("Backsheet")
        .from(LIBRARY)
        .noEcho();
    row(SLAB__MATERIAL, "material Glass")
        .in(ADHESIVE)
        .as("adhesive")
        .byDefault("FrameAdhesive")
        .from(LIBRARY)
        .noEcho();
    row(SOLAR_MODULE__CELLS, "cells 8 x 4 { … }").byDefault(CELLS_OR_FILM);
    row(SOLAR_MODULE__FILM, "thin film { … }").byDefault(CELLS_OR_FILM);
    row(SOLAR_MODULE__FRAME, "frame { … }").worded();
    row(SOLAR_MODULE__ABSORPTANCE, "absorptance 95 %")
        .share()
        .byDefault("95 %")
        .from(REPORT.of("15.4"));
    row(SOLAR_MODULE__CLEAR_ABSORPTANCE, "clear absorptance 5 %")
        .share()
        .byDefault("5 %")
        .from(REPORT.of("15.4"));
    row(SOLAR_MODULE__EFFICIENCY, "efficiency 22 %")
        .range(SHARE, 0, 50)
        .byDefault("22 %")
        .from(REPORT.of("13.3"))
        .noEcho();
    row(SOLAR_MODULE__MANUFACTURER, "manufacturer \"Solar Ltd\"").byDefault(NOT_DECLARED).noEcho();
    row(SOLAR_MODULE__PROCESS_TEMPERATURE, "process temperature 150 °C")
        .range(TEMPERATURE, 0, 1000)
        .byDefault(NOT_DECLARED)
        .noEcho();
    row(SOLAR_MODULE__SENSOR_DISTANCE, "sensor distance 10 mm")
        .range(LENGTH, 0, 1000)
        .byDefault(NOT_DECLARED)
        .noEcho();
    String box = "junction box 100 mm x 60 mm at 300 mm x 500 mm";
    row(SOLAR_MODULE__BOXES, box).byDefault(NONE);
    part(BACK_BOX__WIDTH, box).named("width-of-rectangle").range(LENGTH, 5, 2000);
    part(BACK_BOX__HEIGHT, box).named("height-of-rectangle").range(LENGTH, 5, 2000);
    part(BACK_BOX__X, box).named("x-of-centre").range(LENGTH, 0, 25, "m");
    part(BACK_BOX__Y, box).named("y-of-centre").range(LENGTH, 0, 25, "m");
    row(BACK_BOX__THICKNESS, "thickness 20 mm")
        .range(LENGTH, 0, 200)
        .byDefault("20 mm")
        .from(ASSUMED);
    row(BACK_BOX__CONDUCTIVITY, "conductivity 0.2 W/(m K)")
        .range(CONDUCTIVITY, 0.01, 500)
        .byDefault("0.2 W/(m K)")
        .from(ASSUMED);
    row(BACK_BOX__HEAT, "heat 2 W").named("heat-of-box").range(POWER, 0, 100).byDefault("0 W");
  }

  private void absorbersAndMountings() {
    part(CELLS__COLUMNS, "cells 8 x 4").named("number-of-cells").range(NUMBER, 1, 200);
    part(CELLS__ROWS, "cells 8 x 4").named("number-of-cells").range(NUMBER, 1, 200);
    row(CELLS__SIZE, "size 156.75 mm x 156.75 mm").required();
    part(SIZE__WIDTH, "size 156.75 mm x 156.75 mm")
        .in(CELL_SIZE)
        .named("width-of-cell")
        .range(LENGTH, 5, 1000);
    part(SIZE__HEIGHT, "size 156.75 mm x 156.75 mm")
        .in(CELL_SIZE)
        .named("height-of-cell")
        .range(LENGTH, 5, 1000);
    row(CELLS__MARGIN, "margin 20 mm x 30 mm").required();
    part(SIZE__WIDTH, "margin 20 mm x 30 mm").in(MARGIN).named("margin").range(LENGTH, 0, 5000);
    part(SIZE__HEIGHT, "margin 20 mm x 30 mm").in(MARGIN).named("margin").range(LENGTH, 0, 5000);
    row(CELLS__THICKNESS, "thickness 0.18 mm")
        .named("thickness-of-cell")
        .range(LENGTH, 0.02, 2)
        .byDefault("0.18 mm");
    row(CELLS__MATERIAL, "material Silicon").byDefault("Silicon").from(LIBRARY);
    row(THIN_FILM__MARGIN, "margin 12 mm x 12 mm").required();
    row(THIN_FILM__TRANSPARENCY, "transparency 20 %").share().byDefault("0 %");
    row(THIN_FILM__CARRIER, "superstrate").as("superstrate").byDefault("superstrate").noEcho();
    row(THIN_FILM__CARRIER, "substrate").as("substrate").byDefault("superstrate").noEcho();
    row(BACK_FRAME__WIDTH, "width 40 mm")
        .named("width-of-frame")
        .range(LENGTH, 5, 200)
        .byDefault("40 mm");
    row(BACK_FRAME__DEPTH, "depth 40 mm")
        .named("depth-of-frame")
        .range(LENGTH, 5, 200)
        .byDefault("40 mm");
    row(BACK_FRAME__WALL, "wall 2 mm")
        .named("wall-of-frame")
        .range(LENGTH, 0.3, 20)
        .byDefault("2 mm")
        .from(ASSUMED);
    row(BACK_FRAME__MATERIAL, "material Aluminium")
        .byDefault("FrameAluminium")
        .from(LIBRARY)
        .noEcho();
    row(BACK_FRAME__ADHESIVE, "adhesive 2 mm").byDefault("2 mm").from(ASSUMED);
    row(BACK_FRAME__ABSORPTANCE, "absorptance 90 %")
        .share()
        .byDefault("0 %")
        .from(ASSUMED_SAFE)
        .noEcho();
    row(VENTILATED_MOUNTING__GAP, "gap 60 mm").range(LENGTH, 5, 1000).required();
    row(VENTILATED_MOUNTING__HEIGHT, "height 3 m").range(LENGTH, 0.05, 100, "m").required();
    row(VENTILATED_MOUNTING__OPENINGS, "openings 20 mm")
        .named("width-of-openings")
        .range(LENGTH, 0, 1000)
        .worded()
        .noEcho();
    row(VENTILATED_MOUNTING__EMISSIVITY, "emissivity 0.9")
        .named("emissivity-of-wall")
        .range(SHARE, 1, 100)
        .byDefault("0.9")
        .noEcho();
    part(INSULATING_MOUNTING__GLAZING, "mounting insulating Double");
  }
}
