package org.panetherm.stress.spatial;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.panetherm.fem.sparse.SolverErrorText;
import org.panetherm.fem.sparse.SolverException;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.messages.MethodNameText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.text.Text;

/**
 * The 2D and 3D methods for windows and modules. Each shadow is calculated on a base mesh and on
 * one with cells of half the size, whose difference tells the mesh error.
 */
public final class FiniteElements implements StressMethod {
  public static final StressMethod STEADY_2D = new FiniteElements(2, false);
  public static final StressMethod TRANSIENT_2D = new FiniteElements(2, true);
  public static final StressMethod STEADY_3D = new FiniteElements(3, false);
  public static final StressMethod TRANSIENT_3D = new FiniteElements(3, true);

  private final int dimension;
  private final boolean overTime;

  private FiniteElements(int dimension, boolean overTime) {
    this.dimension = dimension;
    this.overTime = overTime;
  }

  @Override
  public String name() {
    return text().english();
  }

  @Override
  public Text text() {
    return (overTime ? MethodNameText.TRANSIENT : MethodNameText.STEADY).of(dimension);
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public boolean isTransient() {
    return overTime;
  }

  @Override
  public MethodResult calculate(
      Window window, Conditions conditions, List<LoadCase> cases, Progress progress) {
    MethodResult result =
        solved(cases, () -> new WindowRun(this, window, conditions, progress).calculate(cases));
    return new MethodResult(
        this,
        result.cases(),
        result.assumptionTexts(),
        Stream.concat(
                window.sections().stream()
                    .distinct()
                    .flatMap(section -> section.warnings().stream()),
                result.warningTexts().stream())
            .toList(),
        result.reservations());
  }

  @Override
  public boolean suitsNeighbours() {
    return true;
  }

  @Override
  public boolean suitsShapes() {
    return true;
  }

  @Override
  public boolean suitsModules() {
    return true;
  }

  @Override
  public MethodResult calculate(
      PvModule module, ModuleConditions conditions, List<LoadCase> cases, Progress progress) {

    return solved(cases, () -> new ModuleRun(this, module, conditions, progress).calculate(cases));
  }

  private MethodResult solved(List<LoadCase> cases, Supplier<MethodResult> run) {
    cases.forEach(loadCase -> loadCase.requireSuits(overTime));
    try {
      return run.get();
    } catch (SolverException e) {
      throw tooLarge(e.text());
    } catch (OutOfMemoryError e) {
      // The solver foresees only its factor. All that the run held is free again here.
      throw tooLarge(SolverErrorText.OUT_OF_MEMORY.of());
    }
  }

  private CalculationException tooLarge(Text reason) {
    return new CalculationException(StressErrorText.MODEL_TOO_LARGE.of(text(), reason));
  }
}
