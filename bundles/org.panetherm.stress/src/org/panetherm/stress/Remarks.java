package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.Figures;
import org.panetherm.glazing.GasModel;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.UValue;

/** The assumptions and warnings that several methods share. */
final class Remarks {
  /** Above this corrected emissivity, a coating changes the inside coefficient by under 3 %. */
  private static final double LOW_EMISSIVITY = 0.8;

  private Remarks() {}

  /** The surfaces and the air behind the glazing. */
  static List<String> surroundings(Conditions conditions, List<LoadCase> cases) {
    var remarks = new ArrayList<String>();
    remarks.add(
        "Surface coefficients: "
            + Figures.text(conditions.outsideCoefficient())
            + " W/(m² K) outside, "
            + Figures.text(conditions.insideCoefficient())
            + " W/(m² K) inside.");
    for (LoadCase loadCase : cases) {
      String air = null;
      if (loadCase.indoorAir() instanceof IndoorAir.Constant room) {
        air = "The room is at " + Figures.text(room.value()) + " °C.";
      } else if (loadCase.indoorAir() instanceof IndoorAir.Outdoor) {
        air = "Building stage: outdoor air on both sides.";
      }
      if (air != null && !remarks.contains(air)) {
        remarks.add(air);
      }
    }
    return remarks;
  }

  /** A room-side coating keeps heat in the inner pane, which the default coefficient ignores. */
  static List<String> roomSideCoating(Glazing glazing, Conditions conditions) {
    double emissivity = glazing.panes().get(glazing.panes().size() - 1).innerEmissivity();
    if (emissivity >= LOW_EMISSIVITY
        || conditions.insideCoefficient() != Conditions.DRAFT.insideCoefficient()) {
      return List.of();
    }
    return List.of(
        "The stress is calculated with the inside surface coefficient of uncoated glass. With the"
            + " room-side coating, "
            + UValue.STANDARD
            + " gives "
            + Figures.text(UValue.declared(glazing).insideCoefficient())
            + " W/(m² K), and the inner pane gets warmer in the sun. Set it with 'surfaces' to see the effect.");
  }

  static String gaps(Conditions conditions) {
    if (conditions.gapConductance().isPresent()) {
      return "Every gap has the stated conductance of "
          + Figures.text(conditions.gapConductance().getAsDouble())
          + " W/(m² K).";
    }
    return "Gaps follow "
        + UValue.STANDARD
        + " at their actual temperatures, with the gas properties "
        + (conditions.gasModel() == GasModel.HELD_AT_10_C
            ? "of 10 °C."
            : "of those temperatures, extrapolated beyond the gas's table.");
  }
}
