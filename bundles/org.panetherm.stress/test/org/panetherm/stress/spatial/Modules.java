package org.panetherm.stress.spatial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.VentilatedGap;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Field;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.Absorption;
import org.panetherm.stress.bipv.BackFrame;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.shadow.Shadow;

/** Small modules and short ways to calculate them. */
final class Modules {
  static final double WIDTH = 0.6;
  static final double HEIGHT = 0.4;
  static final LoadCase SUN = Fixtures.steady(1000, -10);
  static final Shadow NONE = Shadow.of(Shadow.Shape.NONE);
  static final Part FRONT = Part.glass(0);
  static final Part BACK = Part.glass(1);
  static final Ply PLY = new Ply(Fixtures.GLASS, 0.004);
  static final PvModule.Backing GLASS = new PvModule.Backing.Glass(PLY);

  /** Thermobruch report, table 12-1. */
  static final Material SILICON = new Material("silicon", 149, 2330, 703);

  static final Interlayer SILICONE =
      new Interlayer(new Material("silicone", 0.2, 970, 1500), 0.001);
  static final BackFrame FRAME =
      new BackFrame(0.04, 0.04, 0.002, new Material("aluminium", 238, 2700, 900), SILICONE, 0.9);
  static final Absorber CELLS = new Absorber.Cells(3, 2, 0.15, 0.15, 0.03, 0.03, 0.00018, SILICON);
  static final PvModule PLAIN = module(CELLS);
  static final PvModule FRAMED =
      new PvModule(
          WIDTH, HEIGHT, PLY, SILICONE, GLASS, CELLS, Absorption.DRAFT, Optional.of(FRAME));

  /** Absorbs alike from edge to edge. */
  static final PvModule COVERED = module(new Absorber.ThinFilm(0, 0, 0, false));

  static final Mounting FACADE =
      new Mounting.Ventilated(new VentilatedGap(0.06, 3, 0.03, 0.02), 0.9);
  static final Mounting UNIT = new Mounting.Insulating(Fixtures.TRIPLE, Conditions.DRAFT);

  private Modules() {}

  static PvModule module(Absorber absorber) {
    return module(WIDTH, HEIGHT, absorber);
  }

  static PvModule module(double width, double height, Absorber absorber) {
    return new PvModule(
        width, height, PLY, SILICONE, GLASS, absorber, Absorption.DRAFT, Optional.empty());
  }

  static Modelling draft(Shadow shadow) {
    return new Modelling(List.of(shadow), Accuracy.DRAFT, true);
  }

  static ModuleConditions usual(Shadow shadow) {
    return mounted(Mounting.USUAL, draft(shadow));
  }

  static ModuleConditions mounted(Mounting mounting, Modelling modelling) {
    return new ModuleConditions(10.5, 4, mounting, 0, false, modelling);
  }

  /** No heat crosses the edge, so that a uniform module has a uniform temperature. */
  static ModuleConditions endless(Mounting mounting, Modelling modelling) {
    return new ModuleConditions(10.5, 0, mounting, 0, false, modelling);
  }

  static CaseResult solve(StressMethod method, PvModule module, ModuleConditions conditions) {
    return solve(method, module, conditions, SUN);
  }

  static CaseResult solve(
      StressMethod method, PvModule module, ModuleConditions conditions, LoadCase loadCase) {
    return method.calculate(module, conditions, List.of(loadCase), Progress.NONE).cases().get(0);
  }

  /** At the edge, in MPa. */
  static double stress(CaseResult result) {
    return result.value(Part.MODULE, Measure.EDGE_STRESS).orElseThrow() / 1e6;
  }

  static double hottest(CaseResult result, Part part) {
    return result.value(part, Measure.MAX_TEMPERATURE).orElseThrow();
  }

  /** Between the centres of a field's boxes. */
  static double at(Field field, double x, double y) {
    var grid = new Grid(centres(field.xLines()), centres(field.yLines()));
    float[] values = field.values();
    int row = field.xLines().length - 1;
    double[] nodal = new double[values.length];
    for (int box = 0; box < values.length; box++) {
      nodal[grid.node(box % row, box / row)] = values[box];
    }
    return grid.valueAt(nodal, x, y);
  }

  private static Axis centres(double[] lines) {
    return new Axis(
        IntStream.range(1, lines.length).mapToDouble(i -> (lines[i - 1] + lines[i]) / 2).toArray());
  }
}
