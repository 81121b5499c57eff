package org.panetherm.stress.spatial.load;

import java.util.List;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.bipv.JunctionBox;

/**
 * A back of one region, with a further one for each junction box. A box puts its resistance before
 * the air. Its heat is carried as a rise of that air's temperature, which gives the same flux.
 */
final class BoxedBoundary extends ModuleBackBoundary {
  private final ModuleBackBoundary bare;
  private final List<JunctionBox> boxes;

  BoxedBoundary(ModuleBackBoundary bare, List<JunctionBox> boxes) {
    super(1 + boxes.size());
    this.bare = bare;
    this.boxes = boxes;
  }

  @Override
  public void moveTo(LoadCase loadCase, int step) {
    bare.moveTo(loadCase, step);
    coefficients[0] = bare.coefficients[0];
    temperatures[0] = bare.temperatures[0];
    for (int i = 1; i < coefficients.length; i++) {
      JunctionBox box = boxes.get(i - 1);
      double heat = loadCase.climate().irradiance(step) > 0 ? box.heat() : 0;
      coefficients[i] = 1 / (1 / coefficients[0] + box.resistance());
      temperatures[i] = temperatures[0] + heat / (box.width() * box.height() * coefficients[i]);
    }
  }
}
