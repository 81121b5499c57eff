package org.panetherm.stress;

import java.util.List;
import org.panetherm.climate.DesignDay;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.spatial.FiniteElements;
import org.panetherm.text.Text;

/**
 * A way to calculate the thermal stress of each pane, at the extension point {@code
 * org.panetherm.analysis.methods}. Values are in SI and °C. Each pane's edge stress must also stand
 * among the readings of its case. Implementations hold no state: several threads call them, those
 * of fewer than two dimensions also while a user types.
 */
public interface StressMethod {
  /** The methods that ship with the product. */
  static List<StressMethod> builtIn() {
    return List.of(
        OneDimensional.STEADY,
        OneDimensional.TRANSIENT,
        FiniteElements.STEADY_2D,
        FiniteElements.TRANSIENT_2D,
        FiniteElements.STEADY_3D,
        FiniteElements.TRANSIENT_3D,
        NfDtu39.STEADY,
        NfDtu39.SIMPLIFIED);
  }

  /** As a check names it, such as "1D steady". */
  String name();

  /** The name for a reader. */
  default Text text() {
    return Text.of(name());
  }

  /** 1 to 3, or 0 for a method that serves only for comparison. The highest decides a verdict. */
  int dimension();

  boolean isTransient();

  /** The design days that this method calculates. */
  default List<DesignDay> designDays() {
    return isTransient() ? DesignDay.TRANSIENT : DesignDay.STEADY;
  }

  /**
   * Gives one result for each load case, in their order.
   *
   * @throws CalculationException if the method does not hold for this input
   * @throws CancellationException if the progress is cancelled
   */
  MethodResult calculate(
      Window window, Conditions conditions, List<LoadCase> cases, Progress progress);

  /**
   * Whether it takes account of what stands near a window. One that does not is never given such a
   * window.
   */
  default boolean suitsNeighbours() {
    return false;
  }

  /**
   * Whether it takes account of a window's {@link Window#contour() contour}, the spacer of each
   * gap, a module's fittings, and shadows that move or have a soft border. One that does not is
   * never given them.
   */
  default boolean suitsShapes() {
    return false;
  }

  /** Whether it calculates photovoltaic modules too. */
  default boolean suitsModules() {
    return false;
  }

  /** The same for a module, with one stress for each of its glasses. */
  default MethodResult calculate(
      PvModule module, ModuleConditions conditions, List<LoadCase> cases, Progress progress) {
    throw new CalculationException(StressErrorText.METHOD_NOT_FOR_MODULES.of(text()));
  }
}
