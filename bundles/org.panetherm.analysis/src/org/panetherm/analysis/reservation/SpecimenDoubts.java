package org.panetherm.analysis.reservation;

import java.util.List;
import org.panetherm.analysis.check.Setup;
import org.panetherm.glazing.Pane;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Reservation;
import org.panetherm.stress.Window;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.frame.Contour;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.stress.spatial.result.ModuleRemarks;

/** What the calculation leaves out of a window or a module, on the unsafe side. */
record SpecimenDoubts(Setup setup, int dimension, List<Reservation> found) {
  /** Above it, a face changes the coefficient of its side by under 3 %. */
  private static final double LOW_EMISSIVITY = 0.8;

  void add() {
    if (setup instanceof Setup.OfWindow one) {
      addIf(ignoresLowEmissivity(one.window(), one.conditions()), DoubtText.LOW_EMISSIVITY_IGNORED);
      Contour contour = one.window().contour();
      addIf(dimension < 2 && !contour.holes().isEmpty(), DoubtText.HOLE_IGNORED);
      addIf(dimension < 2 && contour.outline().isConcave(), DoubtText.INNER_CORNER_IGNORED);
      addIf(
          dimension > 1 && !contour.outline().innerCorners().isEmpty(),
          DoubtText.INNER_CORNER_SHARP);
    } else if (setup instanceof Setup.OfModule one) {
      add(one.module(), one.conditions());
    }
  }

  /**
   * Only a lower coefficient allows for such a face inside: the building stage raises it. Outside,
   * the wind decides, so any value of the user's own counts.
   */
  private static boolean ignoresLowEmissivity(Window window, Conditions conditions) {
    boolean usualInside =
        conditions.insideCoefficient() >= Conditions.usualInside(conditions.tilt());
    boolean usualOutside = conditions.outsideCoefficient() == Conditions.DRAFT.outsideCoefficient();
    return usualInside && hasLowEmissivity(window, Neighbour.Side.INSIDE)
        || usualOutside && hasLowEmissivity(window, Neighbour.Side.OUTSIDE);
  }

  private static boolean hasLowEmissivity(Window window, Neighbour.Side side) {
    int face = side == Neighbour.Side.INSIDE ? 2 * window.glasses().size() : 1;
    for (Neighbour one : window.neighbours()) {
      if (one instanceof Neighbour.Sheet sheet
              && sheet.side() == side
              && sheet.emissivity() < LOW_EMISSIVITY
          || one instanceof Neighbour.Film film
              && film.face() == face
              && film.emissivity().orElse(1) < LOW_EMISSIVITY
          || one instanceof Neighbour.Leaf leaf
              && leaf.side() == side
              && isLowTowards(side, leaf.glazing().panes())) {
        return true;
      }
    }
    return isLowTowards(side, window.glasses());
  }

  private static boolean isLowTowards(Neighbour.Side side, List<Pane> panes) {
    return (side == Neighbour.Side.INSIDE
            ? panes.get(panes.size() - 1).innerEmissivity()
            : panes.get(0).outerEmissivity())
        < LOW_EMISSIVITY;
  }

  private void add(PvModule module, ModuleConditions conditions) {
    addIf(conditions.atMaximumPower(), DoubtText.OPEN_CIRCUIT_LEFT_OUT);
    addIf(conditions.mounting() instanceof Mounting.Insulating, DoubtText.UNIT_NOT_CHECKED);
    addIf(dimension == 2 && module.frame().isPresent(), DoubtText.MODULE_FRAME_IGNORED);
    addIf(
        dimension == 3 && ModuleRemarks.sunlitAdhesive(module).isPresent(),
        DoubtText.MODULE_FRAME_WARMS_EDGE);
    addIf(ModuleRemarks.isStiff(module), DoubtText.STIFF_ENCAPSULANT);
  }

  private void addIf(boolean holds, DoubtText doubt) {
    if (holds) {
      found.add(doubt.reservation());
    }
  }
}
