package org.panetherm.stress;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.panetherm.glazing.GasModel;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.UValue;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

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
  public static List<Text> zoneTexts(Glazing glazing, Conditions conditions, List<LoadCase> cases) {
    List<Text> remarks = surroundings(conditions, cases);
    remarks.add(MethodRemarkText.SHADE_SHARE.of(Figure.of(100 * conditions.shadeShare())));
    if (!glazing.gaps().isEmpty()) {
      remarks.add(gapsText(conditions));
    }
    if (glazing.panes().stream().anyMatch(pane -> pane.plies().size() > 1)) {
      remarks.add(MethodRemarkText.LAMINATE_AS_ONE.of());
    }
    return remarks;
  }

  /**
   * A sentence if any glass gets hotter than the materials and the gas properties of a unit hold
   * for.
   */
  public static List<Text> overheatedTexts(List<CaseResult> results) {
    boolean hot =
        results.stream()
            .flatMap(result -> result.readings().stream())
            .anyMatch(
                reading ->
                    (reading.measure().equals(Measure.ZONE2_TEMPERATURE)
                            || reading.measure().equals(Measure.MAX_TEMPERATURE))
                        && reading.value() > HOTTEST);
    return hot ? List.of(MethodRemarkText.OVERHEATED.of(Figure.of(HOTTEST))) : List.of();
  }

  /** A run that ends in the sun, as under a constant climate, may end before its highest stress. */
  public static List<Text> unsettledTexts(CaseResult result) {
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
        .<Text>map(
            curve ->
                MethodRemarkText.STILL_RISING.of(
                    curve.part().phraseText(), result.loadCase().text()))
        .toList();
  }

  /** The surfaces and the air behind the glazing. */
  static List<Text> surroundings(Conditions conditions, List<LoadCase> cases) {
    var remarks = new ArrayList<Text>();
    remarks.add(
        MethodRemarkText.SURFACES.of(
            Figure.of(conditions.outsideCoefficient()), Figure.of(conditions.insideCoefficient())));
    remarks.addAll(roomTexts(cases));
    return remarks;
  }

  /** The air behind the glazing. */
  public static List<Text> roomTexts(List<LoadCase> cases) {
    var remarks = new ArrayList<Text>();
    Map<Double, Set<Text>> situations = new LinkedHashMap<>();
    for (LoadCase loadCase : cases) {
      if (loadCase.indoorAir() instanceof IndoorAir.Constant room) {
        situations
            .computeIfAbsent(room.value(), key -> new LinkedHashSet<>())
            .add(loadCase.situationText());
      }
    }
    if (!situations.isEmpty()) {
      List<Text> rooms = new ArrayList<>();
      situations.forEach(
          (celsius, when) ->
              rooms.add(
                  situations.size() > 1
                      ? MethodRemarkText.CELSIUS_WHEN.of(Figure.of(celsius), when)
                      : Text.spaced(Figure.of(celsius), "°C")));
      remarks.add(MethodRemarkText.ROOM.of(Text.and(rooms)));
    }
    if (cases.stream().anyMatch(loadCase -> loadCase.indoorAir() instanceof IndoorAir.Outdoor)) {
      remarks.add(MethodRemarkText.BUILDING_STAGE.of());
    }
    return remarks;
  }

  /** A room-side coating keeps heat in the inner pane, which the default coefficient ignores. */
  public static List<Text> roomSideCoatingTexts(Glazing glazing, Conditions conditions) {
    double emissivity = glazing.panes().get(glazing.panes().size() - 1).innerEmissivity();
    if (emissivity >= LOW_EMISSIVITY
        || conditions.insideCoefficient() != Conditions.usualInside(conditions.tilt())) {
      return List.of();
    }
    return List.of(
        MethodRemarkText.ROOM_SIDE_COATING.of(
            UValue.STANDARD, Figure.of(UValue.declared(glazing).insideCoefficient())));
  }

  /** How heat crosses the gaps. */
  public static Text gapsText(Conditions conditions) {
    if (conditions.gapConductance().isPresent()) {
      return MethodRemarkText.GAPS_STATED.of(Figure.of(conditions.gapConductance().getAsDouble()));
    }
    MethodRemarkText gas =
        conditions.gasModel() == GasModel.HELD_AT_10_C
            ? MethodRemarkText.GAS_AT_10_C
            : MethodRemarkText.GAS_AT_ITS_TEMPERATURE;
    return conditions.isTilted()
        ? MethodRemarkText.GAPS_TILTED.of(UValue.STANDARD, Figure.of(conditions.tilt()), gas)
        : MethodRemarkText.GAPS.of(UValue.STANDARD, gas);
  }

  @Deprecated
  public static List<String> zones(Glazing glazing, Conditions conditions, List<LoadCase> cases) {
    return Text.english(zoneTexts(glazing, conditions, cases));
  }

  public static List<String> overheated(List<CaseResult> results) {
    return Text.english(overheatedTexts(results));
  }

  public static List<String> unsettled(CaseResult result) {
    return Text.english(unsettledTexts(result));
  }

  @Deprecated
  public static List<String> room(List<LoadCase> cases) {
    return Text.english(roomTexts(cases));
  }

  @Deprecated
  public static List<String> roomSideCoating(Glazing glazing, Conditions conditions) {
    return Text.english(roomSideCoatingTexts(glazing, conditions));
  }

  @Deprecated
  public static String gaps(Conditions conditions) {
    return gapsText(conditions).english();
  }
}
