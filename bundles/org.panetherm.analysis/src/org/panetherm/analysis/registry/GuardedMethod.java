package org.panetherm.analysis.registry;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.climate.DesignDay;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Curve;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Reading;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.text.Text;

/** A plugin's method, whose failures and nonsense become a message that names the plugin. */
public record GuardedMethod(
    Extension<StressMethod> extension,
    Text text,
    int dimension,
    boolean isTransient,
    boolean suitsModules,
    boolean suitsNeighbours,
    boolean suitsShapes,
    List<DesignDay> designDays)
    implements StressMethod {
  /** In Pa: far above what any glass on earth meets. */
  private static final double HIGHEST_STRESS = 1e10;

  /** In Pa/K. Glass has about 600 000; a stress in MPa, which would pass any verdict, gives 0.6. */
  private static final double LOWEST_PER_KELVIN = 10;

  /** Asks once for all that describes the method. */
  public static StressMethod of(Extension<StressMethod> extension) {

    StressMethod guarded =
        extension.call(
            method ->
                new GuardedMethod(
                    extension,
                    Objects.requireNonNull(method.text()),
                    method.dimension(),
                    method.isTransient(),
                    method.suitsModules(),
                    method.suitsNeighbours(),
                    method.suitsShapes(),
                    List.copyOf(method.designDays())));
    extension.require(
        guarded.dimension() >= 0 && guarded.dimension() <= 3 && !guarded.designDays().isEmpty(),
        PluginText.DIMENSION_OR_DAY_MISSING.of());
    extension.require(
        extension.name().matches("([123]D|\\p{L}[\\p{L}\\d_-]*)( \\p{L}[\\p{L}\\d_-]*)?"),
        PluginText.INVALID_METHOD_NAME.of());
    return guarded;
  }

  @Override
  public String name() {
    return extension.name();
  }

  @Override
  public MethodResult calculate(
      Window window, Conditions conditions, List<LoadCase> cases, Progress progress) {
    return checked(
        run(method -> method.calculate(window, conditions, List.copyOf(cases), progress), progress),
        cases,
        window.glasses().size(),
        Part::pane);
  }

  @Override
  public MethodResult calculate(
      PvModule module, ModuleConditions conditions, List<LoadCase> cases, Progress progress) {
    return checked(
        run(method -> method.calculate(module, conditions, List.copyOf(cases), progress), progress),
        cases,
        module.glasses().size(),
        Part::glass);
  }

  /** A method that stops because it is cancelled has not failed. */
  private MethodResult run(Function<StressMethod, MethodResult> calculation, Progress progress) {
    try {
      return extension.call(calculation);
    } catch (CalculationException e) {
      progress.checkCancelled();
      throw e;
    }
  }

  private MethodResult checked(
      MethodResult result, List<LoadCase> cases, int panes, IntFunction<Part> part) {
    // Inside the call, so that a null anywhere in the result is laid at the plugin's door.
    Optional<Text> fault =
        extension.call(
            method -> fault(result, cases, IntStream.range(0, panes).mapToObj(part).toList()));
    fault.ifPresent(found -> extension.require(false, found));
    List<Text> assumptions = new ArrayList<>(result.assumptionTexts());
    assumptions.add(PluginText.credit(extension));
    return new MethodResult(
        this, result.cases(), assumptions, result.warningTexts(), result.reservations());
  }

  private static Optional<Text> fault(MethodResult result, List<LoadCase> cases, List<Part> parts) {
    if (!result.cases().stream().map(CaseResult::loadCase).toList().equals(cases)) {
      return Optional.of(PluginText.CASES_MISSING.of());
    }
    for (CaseResult one : result.cases()) {
      if (!one.panes().stream().map(PaneStress::part).toList().equals(parts)) {
        return Optional.of(PluginText.PANES_MISSING.of());
      }
      for (PaneStress pane : one.panes()) {
        if (!(pane.edgeStress() >= 0 && pane.edgeStress() < HIGHEST_STRESS)
            || !Double.isFinite(pane.temperatureDifference())
            || pane.time().filter(Duration::isNegative).isPresent()
            || pane.spot().filter(spot -> !Double.isFinite(spot.meshError())).isPresent()) {
          return Optional.of(PluginText.IMPOSSIBLE_STRESS.of(pane.part().phraseText()));
        }
        if (pane.edgeStress() > 0
            && pane.edgeStress() < LOWEST_PER_KELVIN * pane.temperatureDifference()) {
          return Optional.of(PluginText.STRESS_NOT_IN_PASCALS.of(pane.part().phraseText()));
        }
        if (!one.value(pane.part(), Measure.EDGE_STRESS)
            .equals(OptionalDouble.of(pane.edgeStress()))) {
          return Optional.of(PluginText.EDGE_STRESS_NOT_LISTED.of(pane.part().phraseText()));
        }
      }
      for (Reading reading : one.readings()) {
        int limit = reading.part().kind() == Part.Kind.GAP ? parts.size() - 1 : parts.size();
        if (!Double.isFinite(reading.displayValue())
            || reading.measure().name().isBlank()
            || reading.part().index() < 0
            || reading.part().index() >= limit) {
          return Optional.of(PluginText.IMPOSSIBLE_READING.of());
        }
      }
      if (one.curves().stream().mapToInt(Curve::size).anyMatch(size -> size < 2)) {
        return Optional.of(PluginText.CURVE_OF_ONE_STEP.of());
      }
    }
    return Optional.empty();
  }
}
