package org.panetherm.dsl.spec;

import static org.panetherm.dsl.spec.SpecText.*;
import static org.panetherm.dsl.units.Kind.*;
import static org.panetherm.model.assembly.AssemblyPackage.Literals.*;

/** The properties of materials, gases, spacers and frames. */
final class MaterialSpecs extends SpecTable {
  MaterialSpecs() {
    row(MATERIAL__CONDUCTIVITY, "conductivity 1 W/(m K)")
        .range(CONDUCTIVITY, 0.001, 500)
        .required()
        .noEcho();
    row(MATERIAL__DENSITY, "density 2500 kg/m³").range(DENSITY, 0.1, 25000).required().noEcho();
    row(MATERIAL__HEAT_CAPACITY, "heat capacity 720 J/(kg K)")
        .range(HEAT_CAPACITY, 50, 20000)
        .required()
        .noEcho();
    row(MATERIAL__ELASTIC_MODULUS, "elastic modulus 70 GPa")
        .range(STRESS, 0.01, 1e6)
        .byDefault(GLASS_NEEDS_IT)
        .noEcho();
    row(MATERIAL__POISSON_RATIO, "poisson ratio 0.2")
        .named("poissons-ratio")
        .range(NUMBER, 0, 0.499)
        .byDefault(GLASS_NEEDS_IT)
        .noEcho();
    row(MATERIAL__EXPANSION, "expansion 9e-6 /K")
        .range(EXPANSION, 1e-8, 0.001)
        .byDefault(GLASS_NEEDS_IT)
        .noEcho();
    row(GAS__HEAT_CAPACITY, "heat capacity 519 J/(kg K)")
        .range(HEAT_CAPACITY, 50, 20000)
        .required()
        .noEcho();
    row(GAS__STATES, "at 10 °C { … }")
        .named("properties-at-a-temperature")
        .required()
        .worded()
        .from("EN 673");
    part(GAS_STATE__TEMPERATURE, "at 10 °C").range(TEMPERATURE, -100, 200);
    row(GAS_STATE__DENSITY, "density 1.699 kg/m³").range(DENSITY, 0.01, 20).required().noEcho();
    row(GAS_STATE__VISCOSITY, "viscosity 2.164e-5 kg/(m s)")
        .range(VISCOSITY, 1e-6, 1e-4)
        .required()
        .noEcho();
    row(GAS_STATE__CONDUCTIVITY, "conductivity 0.01684 W/(m K)")
        .range(CONDUCTIVITY, 0.001, 1)
        .required()
        .noEcho();
    row(SPACER__CONDUCTIVITY, "conductivity 0.28 W/(m K)")
        .range(CONDUCTIVITY, 0.01, 500)
        .required()
        .noEcho();
    row(SPACER__HEIGHT, "height 7 mm")
        .range(LENGTH, 1, 30)
        .byDefault(AS_WARM_EDGE)
        .from(LIBRARY)
        .noEcho();
    row(SPACER__DENSITY, "density 1079 kg/m³")
        .range(DENSITY, 10, 25000)
        .byDefault(AS_WARM_EDGE)
        .from(LIBRARY)
        .noEcho();
    row(SPACER__HEAT_CAPACITY, "heat capacity 992 J/(kg K)")
        .range(HEAT_CAPACITY, 50, 20000)
        .byDefault(AS_WARM_EDGE)
        .from(LIBRARY)
        .noEcho();
    row(SPACER__SEALANT, "sealant 3 mm").byDefault("3 mm").worded();
    row(FRAME__ABSORPTANCE, "absorptance 20 %").share().byDefault("20 %").noEcho();
    row(FRAME__PIECES, "rectangle Softwood { … }").as("rectangle");
    row(FRAME__PIECES, "polygon Softwood { … }").as("polygon");
    row(FRAME__PIECES, "cavity rectangle unventilated { … }")
        .as("cavity")
        .worded()
        .from("EN ISO 10077-2");
    part(PIECE__MATERIAL, "rectangle Softwood { … }");
    part(PIECE__AIR, "cavity rectangle still { … }");
    row(RECTANGLE_PIECE__U, "u -95 mm to 15 mm").required();
    row(RECTANGLE_PIECE__Z, "z outer -20 mm to inner 20 mm").required();
    row(POLYGON_PIECE__CORNERS, "corner 15 mm x outer -4 mm").byDefault(THREE_CORNERS);
    part(SPAN__FROM, "u -95 mm to 15 mm").named("coordinate-u").range(LENGTH, -500, 500);
    part(SPAN__TO, "u -95 mm to 15 mm").named("coordinate-u").range(LENGTH, -500, 500);
    part(PIECE_CORNER__U, "corner 15 mm x outer -4 mm")
        .named("coordinate-u")
        .range(LENGTH, -500, 500);
    part(PIECE_CORNER__Z, "corner 15 mm x outer -4 mm").named("coordinate-z");
    part(LEVEL_SPAN__FROM, "z outer -20 mm to inner 20 mm").named("coordinate-z");
    part(LEVEL_SPAN__TO, "z outer -20 mm to inner 20 mm").named("coordinate-z");
    part(LEVEL__FACE, "outer -4 mm");
    part(LEVEL__OFFSET, "outer -4 mm").named("coordinate-z").range(LENGTH, -500, 500);
  }
}
