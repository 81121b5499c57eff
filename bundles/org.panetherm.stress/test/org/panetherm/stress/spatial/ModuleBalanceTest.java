package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.panetherm.stress.spatial.Modules.FRAMED;
import static org.panetherm.stress.spatial.Modules.HEIGHT;
import static org.panetherm.stress.spatial.Modules.PLAIN;
import static org.panetherm.stress.spatial.Modules.SUN;
import static org.panetherm.stress.spatial.Modules.WIDTH;
import static org.panetherm.stress.spatial.Modules.usual;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.body.ModuleBoxes;
import org.panetherm.stress.spatial.body.ModulePlan;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;
import org.panetherm.stress.spatial.solve.ModuleModel;

/** What a module absorbs, stores and gives off, against sums from its dimensions. */
class ModuleBalanceTest {
  /** Over the lower left cell and the margins beside it. It is not symmetric, so all is meshed. */
  private static final Shadow CORNER = Windows.polygon(0, 0, 0.2, 0, 0.2, 0.2, 0, 0.2);

  private static final double AREA = WIDTH * HEIGHT;
  private static final double PERIMETER = 2 * (WIDTH + HEIGHT);
  private static final double CELL = 0.15 * 0.15;

  /** In W: 5 % of the sunlit area, and 90 % more on five cells. */
  private static final double ABSORBED = 1000 * (0.05 * (AREA - 0.04) + 0.9 * 5 * CELL);

  private static ModuleModel model(PvModule module, boolean layered) {
    return new ModuleModel(
        module,
        usual(CORNER),
        CORNER.on(WIDTH, HEIGHT),
        layered ? ModulePlan.Kind.VOLUME : ModulePlan.Kind.PLATE,
        Resolution.of(Accuracy.DRAFT),
        false,
        () -> {});
  }

  private static ModuleBoxes boxes(ModuleModel model) {
    return (ModuleBoxes) model.body;
  }

  private static double integral(SparseMatrix weights, double[] values) {
    return Arrays.stream(weights.times(values)).sum();
  }

  private static double[] ones(ModuleModel model) {
    double[] ones = new double[boxes(model).grid().mesh().nodeCount()];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static void assertBalance(
      ModuleModel model, double absorbed, double edgeArea, double backArea) {
    var conduction = new Conduction(boxes(model).grid().mesh());
    SparseMatrix front = boxes(model).front(conduction);
    SparseMatrix edge = boxes(model).edge(conduction);
    SparseMatrix back = boxes(model).back(conduction, cell -> 1);
    assertEquals(AREA, integral(front, ones(model)), 1e-9);
    assertEquals(edgeArea, integral(edge, ones(model)), 1e-9);
    assertEquals(backArea, integral(back, ones(model)), 1e-9);

    ModuleBackBoundary behind = ModuleBackBoundary.of(model.plan.module, model.plan.conditions);
    behind.moveTo(SUN, 0);
    double[] state = model.heat.settle(behind.coefficients, ModuleModel.inputs(SUN, 0, behind));
    double[] rise = Arrays.stream(model.heat.temperatures(state)).map(t -> t + 10).toArray();
    assertEquals(
        absorbed,
        10.5 * integral(front, rise) + 4 * integral(edge, rise) + 4 * integral(back, rise),
        1e-6 * absorbed);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aModuleGivesOffWhatItAbsorbs(boolean layered) {
    assertBalance(model(PLAIN, layered), ABSORBED, PERIMETER * 0.009, AREA);
  }

  @Test
  void soDoesOneWithAFrame() {
    // The adhesive is 40 mm wide. The sun reaches all of the 30 mm margin, and the six gaps
    // between cells in the next 10 mm. The shadow takes its corner and 20 mm of two gaps.
    double margin = AREA - (WIDTH - 0.06) * (HEIGHT - 0.06) - (0.04 - 0.17 * 0.17);
    double gaps = 0.01 * (4 * 0.045 + 2 * 0.04 - 2 * 0.02);
    assertBalance(
        model(FRAMED, true),
        ABSORBED + 1000 * 0.95 * 0.9 * (margin + gaps),
        PERIMETER * 0.05,
        AREA + (PERIMETER - 8 * 0.04) * 0.041);
  }

  @Test
  void eachLayerStoresHeatByItsOwnMaterial() {
    double cells = 6 * CELL * 0.00018;
    double ring = AREA - (WIDTH - 0.08) * (HEIGHT - 0.08);
    double hollow = 0.036 * 0.036 * (PERIMETER - 4 * 0.04);
    double expected =
        0.008 * AREA * 2500 * 720
            + (0.001 * (AREA + ring) - cells) * 970 * 1500
            + cells * 2330 * 703
            + (0.04 * ring - hollow) * 2700 * 900
            + hollow * 1.23 * 1008;
    ModuleModel model = model(FRAMED, true);
    SparseMatrix capacity =
        new Conduction(boxes(model).grid().mesh()).capacity(boxes(model)::capacity);
    assertEquals(expected, integral(capacity, ones(model)), 1e-9 * expected);
  }
}
