package org.panetherm.stress.spatial.load;

import java.util.List;
import java.util.Optional;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.fem.heat.HeatModel;
import org.panetherm.fem.heat.ImplicitStep;
import org.panetherm.stress.IndoorAir;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.near.Column;

/**
 * What acts on a window's heat model at each step of a load case. The panes' temperatures in the
 * sun (zone 2) and in the shade (zone 3) come from the 1D balance: Thermobruch report, 16.11.2 and
 * 16.12.2. It belongs to one thread.
 */
public final class WindowInputs {
  public static final int SUNLIT = 0;
  public static final int SHADED = 1;

  /**
   * The first inputs. For each zone, what each face of {@link WindowLoading#faces} would gain at 0
   * °C follows.
   */
  public static final int SUN = 0;

  public static final int OUTDOOR = 1;
  public static final int ROOM = 2;

  /**
   * A sunny winter day, for which a model is factored. It is fixed, so that no load case changes
   * another's result.
   */
  public static final LoadCase TYPICAL =
      new LoadCase(
          Optional.empty(), "", ClimateSeries.steady(new ClimateState(800, 0)), IndoorAir.DRAFT);

  public final LoadCase loadCase;
  private final WindowLoading loading;
  private final List<Column> columns;
  private final int[] faces;
  private final int links;
  private ImplicitStep.Load earlier;
  private ImplicitStep.Load load;
  private int step = -1;

  WindowInputs(WindowLoading loading, LoadCase loadCase) {
    this.loading = loading;
    this.loadCase = loadCase;
    columns = loading.columns();
    faces = loading.faces().toArray();
    links = loading.lastLink() - loading.firstLink() + 1;
  }

  /** The number of a gap's conductance in a zone. */
  public int coefficient(int gap, int zone) {
    return zone * links + gap + 1 - loading.firstLink();
  }

  /** The number of the input to a gap's outer (0) or inner (1) face in a zone. */
  public int input(int gap, int zone, int side) {
    return ROOM + 1 + zone * faces.length + 2 * gap + 1 + side - loading.firstLink();
  }

  /** Moves to the next step, if there is one. */
  public boolean next() {
    if (step + 1 == loadCase.climate().size()) {
      return false;
    }
    step++;
    earlier = load;
    load =
        new ImplicitStep.Load(
            new double[columns.size() * links],
            new double[ROOM + 1 + columns.size() * faces.length]);
    load.inputs()[SUN] = loadCase.climate().irradiance(step);
    load.inputs()[OUTDOOR] = loadCase.climate().outdoor(step);
    load.inputs()[ROOM] = loadCase.indoor(step);
    for (int zone = 0; zone < columns.size(); zone++) {
      Column column = columns.get(zone);
      column.moveTo(loadCase, step, loadCase.climate().startsAnew(step));
      for (int i = 0; i < links; i++) {
        load.coefficients()[zone * links + i] = column.coefficient(loading.firstLink() + i);
      }
      for (int i = 0; i < faces.length; i++) {
        load.inputs()[ROOM + 1 + zone * faces.length + i] =
            column.supply(faces[i] / 2, faces[i] % 2 == 1);
      }
    }
    return true;
  }

  public int step() {
    return step;
  }

  public ImplicitStep.Load load() {
    return load;
  }

  /** Takes a heat model from its state of the step before to this one. */
  public double[] apply(HeatModel model, double[] state) {
    return loadCase.climate().startsAnew(step)
        ? model.settle(load.coefficients(), load.inputs())
        : ImplicitStep.advance(model, state, loadCase.secondsTo(step), earlier, load);
  }

  /** Of a pane's centre. The hottest zone stands for the sun, the coldest for the shade. */
  public double temperature(int pane, int zone) {
    double found = columns.get(zone).temperature(pane);
    for (Column column : columns) {
      found =
          zone == SUNLIT
              ? Math.max(found, column.temperature(pane))
              : Math.min(found, column.temperature(pane));
    }
    return found;
  }
}
