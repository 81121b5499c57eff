package org.panetherm.stress.spatial;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.frame.Frame.Corner;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shadow;

/** Framed windows and short ways to calculate them. */
final class Windows {
  static final LoadCase WINTER = Fixtures.steady(900, -10);
  static final Shadow HORIZONTAL = Shadow.of(Shadow.Shape.HORIZONTAL);

  /** A block of softwood that covers 15 mm of the glass. */
  static final Frame BLOCK = block(0.13, 500, 1600);

  static final Window TRIPLE = window(Fixtures.TRIPLE, 1, 2);
  static final Window SINGLE = window(panes(1), 1, 2);

  private Windows() {}

  static Frame block(double conductivity, double density, double heatCapacity) {
    OptionalDouble none = OptionalDouble.empty();
    var material = new Material("block", conductivity, density, heatCapacity, none, none, none);
    return new Frame(
        "Block",
        0.2,
        List.of(
            new Frame.Piece(
                new Frame.Substance.Solid(material),
                List.of(
                    new Corner(-0.06, -0.02, false),
                    new Corner(0.015, -0.02, false),
                    new Corner(0.015, 0, false),
                    new Corner(0, 0, false),
                    new Corner(0, 0, true),
                    new Corner(0.015, 0, true),
                    new Corner(0.015, 0.02, true),
                    new Corner(-0.06, 0.02, true)))));
  }

  /** Copies of the example's coated middle pane. */
  static Glazing panes(int count) {
    return Fixtures.glazing(
        Collections.nCopies(count, Fixtures.TRIPLE.panes().get(1)).toArray(Pane[]::new));
  }

  /** Uncoated panes that absorb 30 % each. */
  static Glazing dark(int count) {
    var pane =
        new Pane(
            List.of(new Ply(Fixtures.GLASS, 0.004)),
            List.of(),
            OptionalDouble.of(0.3),
            0.837,
            0.837);
    return Fixtures.glazing(Collections.nCopies(count, pane).toArray(Pane[]::new));
  }

  static Window window(Glazing glazing, double width, double height) {
    return new Window(glazing, width, height, Optional.of(BLOCK));
  }

  static Shadow polygon(double... coordinates) {
    return new Shadow(
        Shadow.Shape.POLYGON,
        OptionalDouble.empty(),
        false,
        false,
        Polygon.of(coordinates).corners());
  }

  static Conditions draft(Shadow... shadows) {
    return Conditions.DRAFT.with(new Modelling(List.of(shadows), Accuracy.DRAFT, true));
  }

  static LoadCase loadCase(ClimateSeries climate) {
    return new LoadCase(Optional.empty(), "test", climate, IndoorAir.DRAFT);
  }

  static MethodResult calculate(
      StressMethod method, Window window, Conditions conditions, LoadCase loadCase) {
    return method.calculate(window, conditions, List.of(loadCase), Progress.NONE);
  }

  static CaseResult solve(
      StressMethod method, Window window, Conditions conditions, LoadCase loadCase) {
    return calculate(method, window, conditions, loadCase).cases().get(0);
  }

  /** The edge stress of each pane, in MPa. */
  static double[] stresses(CaseResult result) {
    return result.panes().stream().mapToDouble(pane -> pane.edgeStress() / 1e6).toArray();
  }

  static double value(CaseResult result, int pane, Measure measure) {
    return result.value(Part.pane(pane), measure).orElseThrow();
  }

  /** The same course of sun and air, in steps of a quarter of the length. */
  static ClimateSeries inQuarters(ClimateSeries day) {
    double[][] courses = new double[2][4 * day.size() - 3];
    for (int i = 0; i < courses[0].length; i++) {
      int next = (i + 3) / 4;
      double share = i % 4 / 4.0;
      courses[0][i] = (1 - share) * day.irradiance(i / 4) + share * day.irradiance(next);
      courses[1][i] = (1 - share) * day.outdoor(i / 4) + share * day.outdoor(next);
    }
    return new ClimateSeries(day.time(0), day.step().dividedBy(4), courses[0], courses[1]);
  }
}
