package org.panetherm.dsl;

import static org.panetherm.dsl.PropertyTable.property;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.units.Kind;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The kinds and ranges for the tilt, and for what casts a shadow on a window. */
final class PlacementProperties {
  static final List<Property> ROWS =
      List.of(
          tilt(Literals.WINDOW__TILT),
          tilt(Literals.SOLAR_MODULE__TILT),
          property(Literals.WINDOW__REVEAL, "reveal", "reveal { depth 200 mm }"),
          property(Literals.WINDOW__OVERHANG, "overhang", "overhang { depth 800 mm }"),
          property(Literals.PROJECTION__DEPTH, "depth", "depth 200 mm")
              .required()
              .measures(Kind.LENGTH, 1, 20000, "mm"),
          property(Literals.PROJECTION__DISTANCE, "distance from the glass edge", "distance 50 mm")
              .measures(Kind.LENGTH, 0, 20000, "mm"),
          property(Literals.PROJECTION__EXTENSION, "extension", "extension 500 mm")
              .measures(Kind.LENGTH, 0, 50000, "mm"));

  private PlacementProperties() {}

  private static Property tilt(EStructuralFeature feature) {
    return property(feature, "tilt from the horizontal", "tilt 30 °")
        .measures(Kind.ANGLE, 0, 90, "°");
  }
}
