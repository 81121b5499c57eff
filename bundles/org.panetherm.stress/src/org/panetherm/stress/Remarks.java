package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.Figures;
import org.panetherm.glazing.GasModel;
import org.panetherm.glazing.UValue;

/** The assumptions and warnings that several methods share. */
final class Remarks {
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
