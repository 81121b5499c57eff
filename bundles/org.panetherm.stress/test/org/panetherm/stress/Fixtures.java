package org.panetherm.stress;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.Site;
import org.panetherm.glazing.Emissivity;
import org.panetherm.glazing.Gap;
import org.panetherm.glazing.Gas;
import org.panetherm.glazing.GasModel;
import org.panetherm.glazing.GasProperties;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Spacer;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The window of the Thermobruch report, chapter 17, and parts for others. */
public final class Fixtures {
  /** EN 673:2011, table 1, at 10 and 20 °C. */
  static final Gas AIR =
      new Gas(
          "air",
          List.of(
              new GasProperties(10, 1.232, 1.761e-5, 0.02496, 1008),
              new GasProperties(20, 1.189, 1.811e-5, 0.02576, 1008)));

  static final Gas ARGON =
      new Gas(
          "argon",
          List.of(
              new GasProperties(10, 1.699, 2.164e-5, 0.01684, 519),
              new GasProperties(20, 1.640, 2.228e-5, 0.01734, 519)));
  static final Gas ARGON_90 =
      Gas.mixture(List.of(new Gas.Share(ARGON, 0.9), new Gas.Share(AIR, 0.1)));
  public static final Material GLASS =
      new Material(
          "glass",
          1,
          2500,
          720,
          OptionalDouble.of(70e9),
          OptionalDouble.of(0.2),
          OptionalDouble.of(9e-6));
  public static final Material PVB =
      new Material(
          "PVB",
          0.2,
          1070,
          1100,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  /** Normal emissivity 0.03 on faces 3 and 5. */
  public static final Glazing TRIPLE =
      glazing(
          pane(0.0741, 0.837),
          pane(0.0857, Emissivity.corrected(0.03)),
          pane(0.0464, Emissivity.corrected(0.03)));

  static final Glazing DOUBLE = glazing(pane(0.3, 0.837), pane(0.1, 0.037));
  static final Site DARMSTADT = new Site(49.86, 8.68);

  private Fixtures() {}

  static Pane pane(double absorptance, double outerEmissivity) {
    return new Pane(
        List.of(new Ply(GLASS, 0.004)),
        List.of(),
        OptionalDouble.of(absorptance),
        outerEmissivity,
        0.837);
  }

  /** With 16 mm of argon and a spacer of 0.28 W/(m·K) between each two panes. */
  public static Glazing glazing(Pane... panes) {
    return new Glazing(
        List.of(panes),
        Collections.nCopies(panes.length - 1, new Gap(0.016, ARGON_90)),
        Optional.of(spacer(0.28)));
  }

  static Spacer spacer(double conductivity) {
    return new Spacer(conductivity, 0.007, 1079, 992, 0.003, PVB);
  }

  /** A steady state with the room at 20 °C. */
  public static LoadCase steady(double sun, double outdoor) {
    return loadCase(ClimateSeries.steady(new ClimateState(sun, outdoor)), IndoorAir.DRAFT);
  }

  static LoadCase loadCase(ClimateSeries climate, IndoorAir air) {
    return new LoadCase(Optional.empty(), "test", climate, air);
  }

  static Conditions fixedGaps(double conductance) {
    return new Conditions(10, 8, 0.1, OptionalDouble.of(conductance), GasModel.HELD_AT_10_C);
  }

  static MethodResult calculate(
      StressMethod method, Glazing glazing, Conditions conditions, LoadCase loadCase) {
    return method.calculate(
        new Window(glazing, 1, 2), conditions, List.of(loadCase), Progress.NONE);
  }

  static CaseResult solve(
      StressMethod method, Glazing glazing, Conditions conditions, LoadCase loadCase) {
    return calculate(method, glazing, conditions, loadCase).cases().get(0);
  }

  static double value(CaseResult result, int pane, Measure measure) {
    return result.value(Part.pane(pane), measure).orElseThrow();
  }

  /** Whether one of the sentences holds the words. */
  /** Whether a text has a message with this key, whose first arguments are these. */
  public static boolean mentions(List<Text> texts, Key key, Object... first) {
    return texts.stream()
        .flatMap(text -> text.find(key).stream())
        .anyMatch(
            message ->
                message.arguments().subList(0, first.length).equals(key.of(first).arguments()));
  }
}
