package org.panetherm.stress.spatial.solve;

import java.util.function.Supplier;
import org.panetherm.glazing.Ply;
import org.panetherm.stress.Field;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Part;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.spatial.Lazy;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.body.ModuleBody;

/**
 * Follows one glass of a module through a load case, as a pane whose sunlit zone is its hottest
 * place, and whose other zones are its coldest.
 */
public final class GlassHistory {
  /** The courses of the pane's trace. */
  public static final int HOTTEST = 2;

  public static final int COLDEST = 3;

  public final PaneHistory pane;
  public final int elements;
  private final Part part;
  private final ModuleBody body;
  private final GlassPlate plate;
  private double hottest = Double.NEGATIVE_INFINITY;

  /** Its values are calculated when they are asked for. */
  private record Moment(
      double[] edge,
      Supplier<Response> whole,
      double coldest,
      Supplier<Field> cut,
      Supplier<double[]> all)
      implements WindowModel.Moment {
    @Override
    public Response response() {
      return whole.get();
    }

    @Override
    public double rim(int zone) {
      return coldest;
    }

    @Override
    public Field section() {
      return cut.get();
    }
  }

  GlassHistory(ModuleBody body, int glass, GlassPlate plate, LoadCase loadCase) {
    this.body = body;
    this.plate = plate;
    part = Part.glass(glass);
    elements = body.elements();
    pane =
        PaneHistory.of(
            plate,
            glass,
            body.plan().module.plies().get(glass).material().stressPerKelvin(),
            loadCase);
  }

  /**
   * Takes a moment at a share of the way from the step before.
   *
   * @param own the temperatures of this glass
   * @param all those of the body
   */
  void add(
      int step,
      double within,
      double[] edge,
      double[] own,
      Supplier<Response> whole,
      Supplier<double[]> all) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (double value : own) {
      // Math.min and max are many times slower. A NaN here shows in the edge stress too.
      if (value < lowest) {
        lowest = value;
      }
      if (value > highest) {
        highest = value;
      }
    }
    hottest = Math.max(hottest, highest);
    var moment =
        new Moment(edge, new Lazy<>(whole)::get, lowest, () -> body.section(part, all.get()), all);
    pane.add(step, within, moment, highest, lowest);
  }

  /** The plate at its worst moment, as data for another program. */
  public Snapshot.FreePane snapshot() {
    PvModule module = body.plan().module;
    Ply ply = module.plies().get(part.index());
    GlassPlate own = plate.onTriangles(body, part.index());
    return ((TriangleMap) own.map())
        .snapshot(
            part.text(),
            part.index() == 0 ? ply.thickness() / 2 : module.thickness() - ply.thickness() / 2,
            ply.material(),
            own.nodal().apply(((Moment) pane.worst()).all.get()));
  }

  /** Over the whole run. */
  public double highestTemperature() {
    return hottest;
  }
}
