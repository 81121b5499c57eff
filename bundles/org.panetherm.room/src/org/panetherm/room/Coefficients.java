package org.panetherm.room;

import org.panetherm.room.wall.Element;

/**
 * The surface coefficients that all parts of a room share, in W/(m²·K).
 *
 * @param radiation between inner surfaces
 * @param outside convection and radiation together on an outer surface
 */
public record Coefficients(double radiation, double outside) {
  /** Those of the test cases of VDI 6007-1. */
  public static final Coefficients USUAL =
      new Coefficients(Element.RADIATION, Element.OUTER_SURFACE);

  public Coefficients {
    Require.positive(radiation, RoomParameterText.RADIATION);
    Require.positive(outside, RoomParameterText.OUTSIDE_COEFFICIENT);
  }

  /** Refuses an opening whose U value leaves no resistance for the window itself. */
  public void admit(Element element) {
    Require.that(
        !(element instanceof Element.Opening opening) || opening.resistance(this) > 0,
        RoomErrorText.OPENING_U_VALUE_TOO_HIGH);
  }
}
