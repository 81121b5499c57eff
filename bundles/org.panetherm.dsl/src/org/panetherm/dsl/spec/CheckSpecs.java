package org.panetherm.dsl.spec;

import static org.panetherm.dsl.spec.SpecText.*;
import static org.panetherm.dsl.units.Kind.*;
import static org.panetherm.model.assembly.AssemblyPackage.Literals.*;

/** The properties of checks and their rules. */
final class CheckSpecs extends SpecTable {
  CheckSpecs() {
    check();
    resistance();
  }

  private void check() {
    row(CHECK__WINDOW, "window Office").byDefault(WINDOW_OR_MODULE).noEcho();
    row(CHECK__MODULE, "module GlassGlass").byDefault(WINDOW_OR_MODULE).noEcho();
    row(CHECK__SITE, "site Darmstadt").byDefault(SITE_OR_CLIMATE).noEcho();
    row(CHECK__CLIMATE, "climate Winter").byDefault(SITE_OR_CLIMATE).noEcho();
    row(CHECK__FACINGS, "facing SE, S").named("facing").byDefault("all").worded();
    part(FACING__NAME, "facing S");
    part(FACING__AZIMUTH, "facing 200 °").range(ANGLE, 0, 360);
    row(CHECK__SITUATIONS, "situation cold, warm").named("situation").worded();
    row(CHECK__METHODS, "method 1D steady").named("method").byDefault("1D steady").worded();
    row(CHECK__SHADOWS, "shadow horizontal")
        .named("shadow")
        .byDefault("horizontal")
        .worded()
        .from(REPORT_ON_BANDS);
    part(SHADOW__SHAPE, "shadow horizontal");
    part(SHADOW__DEPTH, "shadow horizontal 400 mm")
        .named("depth-of-shadow")
        .range(LENGTH, 0, 25000);
    String moving = "shadow horizontal 1200 mm at 10 h to 200 mm at 11.5 h";
    part(SHADOW__TIME, moving).named("time-of-shadow").range(DURATION, 0, 24);
    part(SHADOW__STOPS, moving).named("shadow");
    part(SHADOW_STOP__DEPTH, moving).named("depth-of-shadow").range(LENGTH, 0, 25000);
    part(SHADOW_STOP__TIME, moving).named("time-of-shadow").range(DURATION, 0, 24);
    part(SHADOW__MIRRORED, "shadow L mirrored");
    part(SHADOW__INVERTED, "shadow L inverted");
    row(SHADOW__CORNERS, "corner 0 m x 2 m").byDefault(THREE_CORNERS);
    part(SHADOW_CORNER__X, "corner 0 m x 2 m").named("x-of-corner").range(LENGTH, -50, 50, "m");
    part(SHADOW_CORNER__Y, "corner 0 m x 2 m").named("y-of-corner").range(LENGTH, -50, 50, "m");
    row(CHECK__SOFT_BORDER, "soft border 20 mm")
        .range(LENGTH, 0, 500)
        .worded()
        .from(REPORT.of("16.11.1"));
    String place = "stress at 0 mm x 350 mm";
    row(CHECK__PLACES, place).byDefault(NONE);
    part(EDGE_PLACE__X, place).named("x-of-place").range(LENGTH, -1, 25, "m");
    part(EDGE_PLACE__Y, place).named("y-of-place").range(LENGTH, -1, 25, "m");
    row(CHECK__ACCURACY, "accuracy draft").byDefault("normal").noEcho();
    row(CHECK__HEAT_MODEL, "model full").byDefault("reduced").noEcho();
    row(CHECK__INDOOR, "indoor 20 °C").byDefault("20 °C").from(REPORT.of("16.9.2"));
    part(INDOOR__TEMPERATURE, "indoor 20 °C")
        .named("room-temperature")
        .range(TEMPERATURE, -60, 120);
    part(INDOOR__USE, "indoor Office");
    part(INDOOR__ROOM, "indoor room Studio");
    row(CHECK__BUILDING_STAGE, "building stage").worded().from(REPORT.of("11.5.1")).noEcho();
    row(CHECK__SURFACES, "surfaces { … }").worded();
    row(SURFACES__OUTSIDE, "outside 10.5 W/(m² K)")
        .named("outside-coefficient")
        .range(CONDUCTANCE, 0.1, 200)
        .byDefault("10.5 W/(m² K)")
        .from(REPORT.of("16.7.1"))
        .noEcho();
    row(SURFACES__INSIDE, "inside 7.7 W/(m² K)")
        .named("inside-coefficient")
        .range(CONDUCTANCE, 0.1, 200)
        .byDefault("7.7 W/(m² K)")
        .worded()
        .from(REPORT.of("16.9.1"))
        .noEcho();
    row(SURFACES__FRONT, "front 10.5 W/(m² K)")
        .named("front-coefficient")
        .range(CONDUCTANCE, 0.1, 200)
        .byDefault("10.5 W/(m² K)")
        .from(REPORT.of("15.4"))
        .noEcho();
    row(SURFACES__BACK, "back 4 W/(m² K)")
        .named("back-coefficient")
        .range(CONDUCTANCE, 0.1, 200)
        .byDefault("4 W/(m² K)")
        .noEcho();
    row(SURFACES__EDGE, "edge 4 W/(m² K)")
        .named("edge-coefficient")
        .range(CONDUCTANCE, 0, 200)
        .byDefault("4 W/(m² K)")
        .from(REPORT.of("15.4"))
        .noEcho();
    row(CHECK__SURROUNDINGS, "surroundings Reflections").worded();
    row(CHECK__SHADE_SHARE, "shade share 10 %")
        .named("shadow-share-of-sun")
        .share()
        .byDefault("10 %")
        .worded()
        .from(REPORT_ON_SHADE)
        .noEcho();
    row(CHECK__GAP_CONDUCTANCE, "gap conductance 1.3 W/(m² K)")
        .range(CONDUCTANCE, 0.05, 50)
        .worded()
        .from("EN 673")
        .noEcho();
    row(CHECK__GAS_PROPERTIES, "gas properties variable").byDefault("fixed").noEcho();
    row(CHECK__MOUNTING, "mounting free").byDefault("free").from(REPORT.of("6.2.4"));
    row(CHECK__OPERATION, "operation mpp").byDefault("open-circuit").noEcho();
    row(CHECK__RESISTANCE, "resistance EN16612").worded();
    row(CHECK__COUNTED_STRESS, "hours above 15 MPa").range(STRESS, 0.1, 500).worded().noEcho();
    row(CHECK__SCHEDULE, "schedule \"positions.csv\"").worded();
    row(CHECK__IGNORED_COLUMNS, "ignore columns \"Price\"").named("columns-to-ignore").worded();
  }

  private void resistance() {
    part(RESISTANCE_USE__RESISTANCE, "resistance EN16612").named("resistance-rule");
    part(RESISTANCE_USE__FACTORS, "k_mod 0.6").named("factor");
    row(RESISTANCE__FORMULA, "formula EN16612").byDefault(FORMULA_OR_LIMITS);
    part(RESISTANCE__FACTORS, "k_mod 0.6").named("factor");
    row(RESISTANCE__ALLOWABLES, "allowable annealed 20 MPa").byDefault(FORMULA_OR_LIMITS);
    part(ALLOWABLE__ENAMELLED, "allowable enamelled toughened 30 MPa");
    part(ALLOWABLE__TREATMENT, "allowable annealed 20 MPa");
    part(ALLOWABLE__LIMIT, "allowable annealed 20 MPa").named("allowable-value");
    part(FACTOR__NAME, "k_mod 0.6").named("factor");
    part(FACTOR__VALUE, "k_mod 0.6").named("factor");
  }
}
