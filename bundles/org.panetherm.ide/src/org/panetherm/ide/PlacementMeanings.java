package org.panetherm.ide;

import static org.panetherm.ide.Meaning.of;

import java.util.List;
import org.panetherm.model.assembly.AssemblyPackage.Literals;

/** The tilt, and the properties of what casts a shadow on a window. */
final class PlacementMeanings {
  private static final String TILT =
      "The slope from the horizontal: 0° looks at the sky, 90° is a facade.";

  static final List<Meaning> ROWS =
      List.of(
          of(Literals.WINDOW, "tilt", TILT).byDefault("90°"),
          of(Literals.SOLAR_MODULE, "tilt", TILT).byDefault("90°"),
          of(
              Literals.WINDOW,
              "reveal",
              "The wall or kerb on all four sides. Its shadow follows the sun."),
          of(
              Literals.WINDOW,
              "overhang",
              "A slab above the glass, at right angles to it. Its shadow follows the sun."),
          of(
              Literals.WINDOW,
              "fin",
              "A slab 'left' or 'right' of the glass, seen from outside. Its shadow follows the sun."),
          of(
                  Literals.PROJECTION,
                  "depth",
                  "How far it stands out from the outer face of the glass.")
              .required(),
          of(
                  Literals.PROJECTION,
                  "distance",
                  "How far it lies beyond the glass edge, in the plane of the glass.")
              .byDefault("0 mm"),
          of(
                  Literals.PROJECTION,
                  "extension",
                  "How far it runs on past the glass, at each of its ends.")
              .byDefault("without end"));

  private PlacementMeanings() {}
}
