package org.panetherm.dsl.spec;

import static org.panetherm.dsl.spec.SpecText.*;
import static org.panetherm.dsl.units.Kind.*;
import static org.panetherm.model.assembly.AssemblyPackage.Literals.*;

/** The properties of glazings, their layers and their optical data. */
final class GlazingSpecs extends SpecTable {
  GlazingSpecs() {
    panes();
    gapsAndCoatings();
  }

  private void panes() {
    row(GLAZING__LAYERS, "pane 4 mm").as("pane").named("pane").required().worded();
    row(GLAZING__LAYERS, "laminate { … }").as("laminate");
    row(GLAZING__LAYERS, "gap 16 mm { argon 90 % }").as("gap").worded().from("EN 673");
    row(GLAZING__COATINGS, "coating on 3 { … }").worded().from("EN 673");
    row(GLAZING__SPACER, "spacer WarmEdge").worded().noEcho();
    row(GLAZING__DESIGNS, "design Roof { … }").worded().from("EN 673");
    row(LAMINATE__LAYERS, "ply 4 mm").as("ply").named("ply").required();
    row(LAMINATE__LAYERS, "interlayer 0.76 mm").as("interlayer");
    part(SLAB__THICKNESS, "pane 4 mm")
        .in(MONOLITHIC_PANE)
        .named("thickness-of-pane")
        .range(LENGTH, 0.5, 100);
    part(SLAB__THICKNESS, "ply 4 mm").in(PLY).named("thickness-of-ply").range(LENGTH, 0.5, 100);
    part(SLAB__THICKNESS, "interlayer 0.76 mm")
        .in(INTERLAYER)
        .named("thickness-of-interlayer")
        .range(LENGTH, 0.01, 10);
    part(SLAB__THICKNESS, "sealant 3 mm").named("depth-of-sealant").range(LENGTH, 0.5, 30);
    row(PANE__ABSORPTANCE, "absorptance 10 %").share().worded().noEcho();
    row(FINISHED__TREATMENT, "treatment toughened").byDefault("annealed").worded().noEcho();
    row(FINISHED__EDGE, "edge polished").byDefault("cut").worded().noEcho();
    row(FINISHED__ENAMELLED, "enamelled").worded().noEcho();
    row(SLAB__MATERIAL, "material Glass").worded().from(LIBRARY).noEcho();
    row(OPTICAL__SPECTRUM, "spectrum \"clear.csv\"").byDefault(NONE);
    row(OPTICAL__SOLAR, "solar { … }").byDefault(NONE).from("EN 410");
    row(OPTICAL__LIGHT, "light { … }").worded().from("EN 410");
    row(PANE__GLASS, "glass Clear").byDefault(NONE).noEcho();
    row(PANE__HOLES, "hole 12 mm at 300 mm x 500 mm").byDefault(NONE);
    row(PANE__FLIPPED, "flipped").worded().noEcho();
    row(PANE__RESCALED, "rescaled").worded().noEcho();
    row(GLASS__THICKNESS, "thickness 4 mm")
        .named("thickness-of-glass")
        .range(LENGTH, 0.5, 100)
        .worded()
        .noEcho();
    row(GLASS__FRONT_EMISSIVITY, "front emissivity 0.03")
        .range(SHARE, 0.1, 100)
        .byDefault(FILE_OR_UNCOATED)
        .noEcho();
    row(GLASS__BACK_EMISSIVITY, "back emissivity 0.03")
        .range(SHARE, 0.1, 100)
        .byDefault(FILE_OR_UNCOATED)
        .noEcho();
    row(BAND_VALUES__TRANSMITTANCE, "transmittance 85 %").share().required().noEcho();
    row(BAND_VALUES__REFLECTANCE, "reflectance 8 %").share().byDefault(THIS_OR_BOTH_SIDES).noEcho();
    row(BAND_VALUES__FRONT_REFLECTANCE, "front reflectance 8 %")
        .share()
        .byDefault(AS_REFLECTANCE)
        .noEcho();
    row(BAND_VALUES__BACK_REFLECTANCE, "back reflectance 8 %")
        .share()
        .byDefault(AS_REFLECTANCE)
        .noEcho();
  }

  private void gapsAndCoatings() {
    part(GAP__WIDTH, "gap 16 mm").named("width-of-gap").range(LENGTH, 1, 1000);
    row(GAP__SPACER, "spacer WarmEdge").worded().from(REPORT.of("16.10.2")).noEcho();
    part(GAP__SHARES, "argon 90 %").named("share-of-gas");
    part(GAS_SHARE__GAS, "argon 90 %");
    part(GAS_SHARE__SHARE, "argon 90 %").named("share-of-gas").share();
    part(COATING__POSITION, "coating on 3").named("position-of-coating").range(NUMBER, -1000, 1000);
    row(COATING__NORMAL_EMISSIVITY, "normal emissivity 0.03")
        .range(SHARE, 0.1, 100)
        .byDefault(ONE_EMISSIVITY)
        .noEcho();
    row(COATING__CORRECTED_EMISSIVITY, "corrected emissivity 0.037")
        .range(SHARE, 0.1, 100)
        .byDefault(ONE_EMISSIVITY)
        .noEcho();
    part(UVALUE_DESIGN__NAME, "design Roof");
    row(UVALUE_DESIGN__TILT, "tilt 30 °")
        .named("tilt-from-horizontal")
        .range(ANGLE, 0, 90)
        .byDefault("90 °")
        .from("EN 673")
        .noEcho();
    row(UVALUE_DESIGN__HEAT_FLOW, "heat flow down").byDefault("up").noEcho();
    row(UVALUE_DESIGN__OUTSIDE, "outside 25 W/(m² K)")
        .named("outside-coefficient")
        .range(CONDUCTANCE, 0.1, 200)
        .byDefault("25 W/(m² K)")
        .from("EN 673")
        .noEcho();
    row(UVALUE_DESIGN__WIND, "wind 4 m/s")
        .named("wind-speed")
        .range(SPEED, 0, 50)
        .byDefault(NONE)
        .from("EN ISO 6946")
        .noEcho();
    row(UVALUE_DESIGN__INSIDE, "inside 7.7 W/(m² K)")
        .named("inside-coefficient")
        .range(CONDUCTANCE, 0.1, 200)
        .worded()
        .from("EN 673")
        .noEcho();
    row(UVALUE_DESIGN__TEMPERATURE_DIFFERENCE, "temperature difference 15 K")
        .range(TEMPERATURE_DIFFERENCE, 0.1, 100)
        .byDefault("15 K")
        .from("EN 673")
        .noEcho();
    row(UVALUE_DESIGN__MEAN_TEMPERATURE, "mean temperature 10 °C")
        .range(TEMPERATURE, -50, 80)
        .byDefault("10 °C")
        .from("EN 673")
        .noEcho();
  }
}
