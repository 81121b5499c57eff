package org.panetherm.dsl.spec;

import static org.panetherm.dsl.spec.SpecText.*;
import static org.panetherm.dsl.units.Kind.*;
import static org.panetherm.model.assembly.AssemblyPackage.Literals.*;

import java.util.List;

/** The properties of outlines, holes and edges, and of the obstacles that shade the glass. */
final class ShapeSpecs extends SpecTable {
  ShapeSpecs() {
    outlines();
    obstacles();
  }

  private void outlines() {
    row(WINDOW__OUTLINE, "outline circle 1.2 m").worded();
    part(CIRCLE_OUTLINE__DIAMETER, "outline circle 1.2 m").range(LENGTH, 0.05, 25, "m");
    part(SIZED_OUTLINE__SIZE, "outline arch 1 m x 2 m");
    row(POLYGON_OUTLINE__CORNERS, "corner 0 m x 2 m").byDefault(THREE_CORNERS);
    part(OUTLINE_CORNER__X, "corner 0 m x 2 m").named("x-of-corner").range(LENGTH, -25, 25, "m");
    part(OUTLINE_CORNER__Y, "corner 0 m x 2 m").named("y-of-corner").range(LENGTH, -25, 25, "m");
    row(OUTLINE_CORNER__RADIUS, "radius 50 mm").range(LENGTH, 0, 12500).worded().noEcho();
    row(TRIANGLE_OUTLINE__APEX, "apex 0 m").range(LENGTH, 0, 25, "m").worded().noEcho();
    row(TRAPEZOID_OUTLINE__TOP, "top 0.6 m")
        .named("top-side")
        .range(LENGTH, 0.001, 25, "m")
        .byDefault(ONE_SHORT_SIDE)
        .noEcho();
    row(TRAPEZOID_OUTLINE__OFFSET, "offset 0 m").range(LENGTH, 0, 25, "m").worded().noEcho();
    row(TRAPEZOID_OUTLINE__LEFT, "left 0.6 m")
        .named("left-side")
        .range(LENGTH, 0.001, 25, "m")
        .byDefault(ONE_SHORT_SIDE)
        .noEcho();
    row(TRAPEZOID_OUTLINE__RIGHT, "right 0.6 m")
        .named("right-side")
        .range(LENGTH, 0.001, 25, "m")
        .byDefault(ONE_SHORT_SIDE)
        .noEcho();
    row(ARCH_OUTLINE__RISE, "rise 300 mm").range(LENGTH, 1, 12500).worded().noEcho();
    row(GLASS_OUTLINE__RADIUS, "radius 50 mm").range(LENGTH, 0, 12500).byDefault("0 mm").noEcho();
    String notch = "notch 200 mm x 100 mm at 0 mm x 0 mm";
    row(GLASS_OUTLINE__NOTCHES, notch).byDefault(NONE);
    part(NOTCH__WIDTH, notch).named("width-of-rectangle").range(LENGTH, 0.001, 25, "m");
    part(NOTCH__HEIGHT, notch).named("height-of-rectangle").range(LENGTH, 0.001, 25, "m");
    part(NOTCH__X, notch).named("x-of-rectangle").range(LENGTH, -25, 25, "m");
    part(NOTCH__Y, notch).named("y-of-rectangle").range(LENGTH, -25, 25, "m");
    row(NOTCH__RADIUS, "radius 20 mm").range(LENGTH, 0, 12500).byDefault("0 mm").noEcho();
    String hole = "hole 12 mm at 300 mm x 500 mm";
    row(WINDOW__HOLES, hole).byDefault(NONE);
    part(DRILLED_HOLE__DIAMETER, hole).range(LENGTH, 1, 5000);
    part(DRILLED_HOLE__X, hole).named("x-of-centre").range(LENGTH, 0, 25, "m");
    part(DRILLED_HOLE__Y, hole).named("y-of-centre").range(LENGTH, 0, 25, "m");
    row(WINDOW__EDGES, "edge left, right free").worded();
    part(EDGE_SUPPORT__SIDES, "edge left, right free");
    part(EDGE_SUPPORT__FREE, "edge top free");
    part(EDGE_SUPPORT__FRAME, "edge top frame Timber");
    part(OUTLINE_SIDE__EDGE, "edge top free");
    part(OUTLINE_SIDE__NUMBER, "edge 2 free").named("number-of-side").range(NUMBER, -1000, 1000);
  }

  private void obstacles() {
    for (var holder : List.of(WINDOW__OBSTACLES, SOLAR_MODULE__OBSTACLES)) {
      row(holder, "balcony { … }").as("balcony");
      row(holder, "building { … }").as("building");
      row(holder, "prism { … }").as("prism");
      row(holder, "horizon 10 °").as("horizon");
    }
    row(BALCONY__DEPTH, "depth 1.5 m").range(LENGTH, 0.01, 20, "m").required();
    row(BALCONY__DISTANCE, "distance 0.3 m")
        .named("distance-from-glass-edge")
        .range(LENGTH, 0, 100, "m")
        .byDefault("0 m");
    row(BALCONY__WIDTH, "width 4 m").range(LENGTH, 0.01, 1000, "m").byDefault(WITHOUT_END);
    row(BALCONY__OFFSET, "offset 1 m").range(LENGTH, -1000, 1000, "m").byDefault("0 m");
    row(BALCONY__PARAPET, "parapet 0.9 m").range(LENGTH, 0.01, 20, "m").byDefault(NONE);
    row(BUILDING__DISTANCE, "distance 15 m").range(LENGTH, 0.1, 2000, "m").required();
    row(BUILDING__HEIGHT, "height 12 m").range(LENGTH, 0.1, 1000, "m").required();
    row(BUILDING__WIDTH, "width 20 m").range(LENGTH, 0.1, 2000, "m").byDefault(WITHOUT_END);
    row(BUILDING__OFFSET, "offset 5 m").range(LENGTH, -2000, 2000, "m").byDefault("0 m");
    row(BUILDING__DEPTH, "depth 12 m")
        .range(LENGTH, 0.1, 2000, "m")
        .byDefault("12 m")
        .from(ASSUMED);
    row(PRISM__CORNERS, "corner 0 m x 2 m").byDefault(THREE_CORNERS);
    part(PLAN_CORNER__X, "corner 0 m x 2 m").named("x-of-corner").range(LENGTH, -2000, 2000, "m");
    part(PLAN_CORNER__Y, "corner 0 m x 2 m").named("y-of-corner").range(LENGTH, -2000, 2000, "m");
    row(PRISM__BOTTOM, "bottom -1 m")
        .named("bottom-of-prism")
        .range(LENGTH, -1000, 1000, "m")
        .required();
    row(PRISM__TOP, "top 3 m").named("top-of-prism").range(LENGTH, -1000, 1000, "m").required();
    part(SKYLINE__ELEVATION, "horizon 10 °").range(ANGLE, 0, 89);
    row(SKYLINE__MARKS, "elevation 10 ° at 180 °").named("elevation");
    part(SKYLINE_MARK__ELEVATION, "elevation 10 ° at 180 °").range(ANGLE, 0, 89);
    part(SKYLINE_MARK__AZIMUTH, "elevation 10 ° at 180 °").range(ANGLE, 0, 360);
  }
}
