package org.panetherm.stress;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.glazing.Figures;
import org.panetherm.glazing.GasModel;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.UValue;

/** The assumptions and warnings that several methods share. */
public final class Remarks {
  /** A rise in Pa over the last step, above which a run has ended too early. */
  private static final double STILL_RISING = 1000;

  /** In °C. */
  private static final double HOTTEST = 120;

  /** Above this corrected emissivity, a coating changes the inside coefficient by under 3 %. */
  private static final double LOW_EMISSIVITY = 0.8;

  private Remarks() {}

  /** What the heat balance of the sunlit and the shaded zone takes for granted. */
  public static List<String> zones(Glazing glazing, Conditions conditions, List<LoadCase> cases) {
    List<String> remarks = surroundings(conditions, cases);
    remarks.add(
        "The shadow gets " + Figures.text(100 * conditions.shadeShare()) + " % of the sun.");
    if (!glazing.gaps().isEmpty()) {
      remarks.add(gaps(conditions));
    }
    if (glazing.panes().stream().anyMatch(pane -> pane.plies().size() > 1)) {
      remarks.add("A laminate counts as one pane of its whole thickness.");
    }
    return remarks;
  }

  /**
   * A sentence if any glass gets hotter than the materials and the gas properties of a unit hold
   * for.
   */
  public static List<String> overheated(List<CaseResult> results) {
    boolean hot =
        results.stream()
            .flatMap(result -> result.readings().stream())
            .anyMatch(
                reading ->
                    (reading.measure().equals(Measure.ZONE2_TEMPERATURE)
                            || reading.measure().equals(Measure.MAX_TEMPERATURE))
                        && reading.value() > HOTTEST);
    return hot
        ? List.of(
            "The glass gets hotter than "
                + Figures.text(HOTTEST)
                + " °C. Sealants, interlayers and insulation may fail first, and the fixed surface coefficients no longer hold.")
        : List.of();
  }

  /** A run that ends in the sun, as under a constant climate, may end before its highest stress. */
  public static List<String> unsettled(CaseResult result) {
    int last = result.loadCase().climate().size() - 1;
    Stream<Curve> curves =
        result.loadCase().climate().irradiance(last) == 0
                || result.loadCase().climate().timeline().isPresent()
            ? Stream.empty()
            : result.curves().stream();
    return curves
        .filter(
            curve ->
                curve.measure() == Measure.EDGE_STRESS
                    && curve.value(last) >= result.panes().get(curve.part().index()).edgeStress()
                    && curve.value(last) - curve.value(last - 1) > STILL_RISING)
        .map(
            curve ->
                "The stress of "
                    + curve.part().phrase()
                    + " is still rising when the run ends ("
                    + result.loadCase().label()
                    + "). Calculate the steady state too.")
        .toList();
  }

  /** The surfaces and the air behind the glazing. */
  static List<String> surroundings(Conditions conditions, List<LoadCase> cases) {
    var remarks = new ArrayList<String>();
    remarks.add(
        "Surface coefficients: "
            + Figures.text(conditions.outsideCoefficient())
            + " W/(m² K) outside, "
            + Figures.text(conditions.insideCoefficient())
            + " W/(m² K) inside.");
    remarks.addAll(room(cases));
    return remarks;
  }

  /** The air behind the glazing. */
  public static List<String> room(List<LoadCase> cases) {
    var remarks = new ArrayList<String>();
    Map<Double, Set<String>> situations = new LinkedHashMap<>();
    for (LoadCase loadCase : cases) {
      if (loadCase.indoorAir() instanceof IndoorAir.Constant room) {
        situations
            .computeIfAbsent(room.value(), key -> new LinkedHashSet<>())
            .add(loadCase.situation());
      }
    }
    if (!situations.isEmpty()) {
      remarks.add(
          situations.entrySet().stream()
              .map(
                  room ->
                      Figures.text(room.getKey())
                          + " °C"
                          + (situations.size() > 1
                              ? " (" + String.join(", ", room.getValue()) + ")"
                              : ""))
              .collect(Collectors.joining(" and ", "The room is at ", ".")));
    }
    if (cases.stream().anyMatch(loadCase -> loadCase.indoorAir() instanceof IndoorAir.Outdoor)) {
      remarks.add("Building stage: outdoor air on both sides.");
    }
    return remarks;
  }

  /** A room-side coating keeps heat in the inner pane, which the default coefficient ignores. */
  public static List<String> roomSideCoating(Glazing glazing, Conditions conditions) {
    double emissivity = glazing.panes().get(glazing.panes().size() - 1).innerEmissivity();
    if (emissivity >= LOW_EMISSIVITY
        || conditions.insideCoefficient() != Conditions.usualInside(conditions.tilt())) {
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

  /** How heat crosses the gaps. */
  public static String gaps(Conditions conditions) {
    if (conditions.gapConductance().isPresent()) {
      return "Every gap has the stated conductance of "
          + Figures.text(conditions.gapConductance().getAsDouble())
          + " W/(m² K).";
    }
    return "Gaps follow "
        + UValue.STANDARD
        + (conditions.isTilted()
            ? " for a tilt of "
                + Figures.text(conditions.tilt())
                + "° and the way that heat flows in each,"
            : "")
        + " at their actual temperatures, with the gas properties "
        + (conditions.gasModel() == GasModel.HELD_AT_10_C
            ? "of 10 °C."
            : "of those temperatures, extrapolated beyond the gas's table.");
  }
}
