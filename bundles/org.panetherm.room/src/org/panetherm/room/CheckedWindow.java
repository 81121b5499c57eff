package org.panetherm.room;

import java.util.Optional;

/**
 * The glazing of a check, as its room sees it.
 *
 * @param area of all such glass in the room, in m²
 * @param uValue in W/(m²·K)
 * @param transmittance the share of the sun that passes directly, τe of EN 410
 * @param secondaryHeat the share that the warmed panes give to the room, qi of EN 410
 */
public record CheckedWindow(
    double area,
    double uValue,
    double transmittance,
    double secondaryHeat,
    Optional<Orientation> orientation) {

  /** Of the panes themselves, in m²·K/W: 1 mm of glass. */
  private static final double LEAST_RESISTANCE = 0.001;

  public CheckedWindow {
    Require.positive(area, "The area of the glazing");
    Require.positive(uValue, "The U value of the glazing");
    Require.that(uValue < 20, "A room needs a glazing with a U value below 20 W/(m² K).");
    Require.share(transmittance, "The solar transmittance of the glazing");
    Require.share(secondaryHeat, "The secondary heat of the glazing");
    Require.share(transmittance + secondaryHeat, "The g value of the glazing");
  }

  /**
   * The direct sun radiates to the surfaces. The secondary heat leaves the inner pane by convection
   * and radiation, in the ratio of their coefficients.
   */
  public Element.Opening opening() {
    // A single pane in a roof passes more heat than the convection of a wall allows.
    double needed = 1 / (1 / uValue - 1 / Element.OUTER_SURFACE - LEAST_RESISTANCE);
    double convection = Math.max(Element.WALL_CONVECTION, needed - Element.RADIATION);
    double gValue = transmittance + secondaryHeat;
    double toAir = secondaryHeat * convection / (convection + Element.RADIATION);
    return new Element.Opening(
        area, convection, uValue, orientation, gValue, gValue > 0 ? toAir / gValue : 0, Blind.NONE);
  }
}
