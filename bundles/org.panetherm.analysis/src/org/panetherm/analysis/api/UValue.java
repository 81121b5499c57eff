package org.panetherm.analysis.api;

import java.util.Optional;

/** The thermal transmittance at the centre of a glazing, after EN 673. */
public sealed interface UValue permits Copies.OfUValue {
  /** The name of the glazing. */
  String glazing();

  /** The name of the design conditions; empty for the declared value. */
  Optional<String> design();

  double wattsPerSquareMetreKelvin();

  /** Rounded as the standard asks. */
  double roundedWattsPerSquareMetreKelvin();
}
