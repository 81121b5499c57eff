package org.panetherm.room;

import java.util.Optional;
import org.panetherm.room.wall.Element;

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
    Require.positive(area, RoomParameterText.GLAZING_AREA);
    Require.positive(uValue, RoomParameterText.GLAZING_U_VALUE);
    Require.that(uValue < 20, RoomErrorText.GLAZING_U_VALUE_TOO_HIGH);
    Require.share(transmittance, RoomParameterText.GLAZING_TRANSMITTANCE);
    Require.share(secondaryHeat, RoomParameterText.GLAZING_SECONDARY_HEAT);
    Require.share(transmittance + secondaryHeat, RoomParameterText.GLAZING_G_VALUE);
  }

  /** As a part of a room with the usual surfaces. */
  public Element.Opening opening() {
    return opening(Coefficients.USUAL);
  }

  /**
   * The direct sun radiates to the surfaces. The secondary heat leaves the inner pane by convection
   * and radiation, in the ratio of their coefficients. The U value, which holds for the usual outer
   * surface, takes the room's.
   */
  public Element.Opening opening(Coefficients surfaces) {
    // A single pane in a roof passes more heat than the convection of a wall allows.
    double needed = 1 / (1 / uValue - 1 / Element.OUTER_SURFACE - LEAST_RESISTANCE);
    double convection = Math.max(Element.WALL_CONVECTION, needed - surfaces.radiation());
    double gValue = transmittance + secondaryHeat;
    double toAir = secondaryHeat * convection / (convection + surfaces.radiation());
    double added = 1 / surfaces.outside() - 1 / Element.OUTER_SURFACE;
    return new Element.Opening(
        area,
        convection,
        uValue / (1 + uValue * added),
        orientation,
        gValue,
        gValue > 0 ? toAir / gValue : 0,
        Blind.NONE);
  }
}
