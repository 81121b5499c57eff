package org.panetherm.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.input.CheckPlan;
import org.panetherm.analysis.input.CheckReader;
import org.panetherm.analysis.input.Exposure;
import org.panetherm.analysis.input.Setup;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Facing;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Place;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Check;
import org.panetherm.room.RoomException;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.FiniteElements;
import org.panetherm.stress.spatial.ModuleSnapshot;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.WindowSnapshot;

/** Finds the governing case among those that a choice leaves, and takes its snapshot. */
record ExportRun(GlazResource file, Catalogue catalogue, ExportChoice choice, Progress progress) {
  /** The rest of the work is the snapshot. */
  private static final double SEARCH_SHARE = 0.6;

  /** A pane in one case. Its load is its utilisation or, without a rule, its stress. */
  private record Candidate(
      FiniteElements method,
      Shadow shadow,
      CaseResult result,
      int pane,
      double load,
      List<String> warnings) {}

  Exported export(List<Path> inputs) {
    List<Finding> findings = new ArrayList<>(FileRun.validate(file, catalogue).findings());
    if (findings.stream().anyMatch(Finding::isError)) {
      return Exported.failed(findings);
    }
    Optional<Check> check = Optional.empty();
    try {
      check = Optional.of(check());
      if (check.get().getSchedule() != null) {
        throw new CalculationException(
            "An export holds one window, and this check has a schedule. Write a check of one position.");
      }
      CheckPlan plan = new CheckReader(check.get(), catalogue).plan();
      Candidate worst =
          candidates(plan).stream().max(Comparator.comparingDouble(Candidate::load)).orElseThrow();
      for (String warning : worst.warnings) {
        if (findings.stream().noneMatch(known -> known.message().equals(warning))) {
          findings.add(Place.of(check.get()).finding(Severity.WARNING, Codes.CALCULATION, warning));
        }
      }
      Snapshot snapshot = snapshot(plan.setup(), worst);
      return new Exported(title(check.get(), plan, worst), Optional.of(snapshot), inputs, findings);
    } catch (CalculationException | ClimateException | RoomException e) {
      findings.add(
          check.isPresent()
              ? Place.of(check.get()).finding(Severity.ERROR, Codes.CALCULATION, e.getMessage())
              : new Finding(
                  Severity.ERROR, Codes.CALCULATION, e.getMessage(), file.path(), 0, 0, 0, 0));
      return Exported.failed(findings);
    }
  }

  private Check check() {
    List<Check> checks =
        file.model().getDefinitions().stream()
            .filter(Check.class::isInstance)
            .map(Check.class::cast)
            .toList();
    if (checks.isEmpty()) {
      throw new CalculationException("There is no check to export in this file.");
    }
    List<Check> chosen =
        checks.stream()
            .filter(check -> choice.check().equals(Optional.of(check.getName())))
            .toList();
    if (chosen.isEmpty()) {
      chosen = narrow("check", choice.check(), checks, Check::getName);
    }
    if (chosen.size() > 1) {
      throw new CalculationException(
          "Choose the check to export, one of: " + names(chosen, Check::getName) + ".");
    }
    return chosen.get(0);
  }

  private static Snapshot snapshot(Setup setup, Candidate worst) {
    LoadCase loadCase = worst.result.loadCase();
    if (setup instanceof Setup.OfModule of) {
      return ModuleSnapshot.of(
          worst.method, of.module(), of.conditions(), loadCase, worst.shadow, worst.pane);
    }
    var of = (Setup.OfWindow) setup;
    return WindowSnapshot.of(
        worst.method, of.window(), of.conditions(), loadCase, worst.shadow, worst.pane);
  }

  private static Setup under(Shadow shadow, Setup setup) {
    var modelling =
        new Modelling(List.of(shadow), setup.modelling().accuracy(), setup.modelling().reduced());
    if (setup instanceof Setup.OfModule of) {
      ModuleConditions all = of.conditions();
      return new Setup.OfModule(
          of.module(),
          new ModuleConditions(
              all.frontCoefficient(),
              all.edgeCoefficient(),
              all.mounting(),
              all.shadeShare(),
              all.atMaximumPower(),
              modelling));
    }
    var of = (Setup.OfWindow) setup;
    return new Setup.OfWindow(of.window(), of.conditions().with(modelling));
  }

  private List<Candidate> candidates(CheckPlan plan) {
    if (!plan.setup().modelling().projections().isEmpty()) {
      throw new CalculationException(
          "An export holds one fixed shadow, and that of a reveal, an overhang or a fin moves. Take a window without them, and write the shadow that governs as 'shadow polygon'.");
    }
    List<Integer> panes =
        narrow(
            "pane",
            choice.pane(),
            IntStream.range(0, plan.setup().specimen().glasses().size()).boxed().toList(),
            pane -> Integer.toString(pane + 1));
    List<Candidate> candidates = new ArrayList<>();
    for (FiniteElements method : methods(plan)) {
      for (Shadow shadow : shadows(plan.setup().shadows())) {
        MethodResult results =
            under(shadow, plan.setup())
                .calculate(
                    method,
                    cases(plan, method),
                    progress.scaled(
                        SEARCH_SHARE
                            / methods(plan).size()
                            / shadows(plan.setup().shadows()).size()
                            / cases(plan, method).size()));
        for (CaseResult result : results.cases()) {
          for (int pane : panes) {
            candidates.add(
                new Candidate(
                    method,
                    shadow,
                    result,
                    pane,
                    result.panes().get(pane).edgeStress() / strength(plan, pane),
                    results.warnings()));
          }
        }
      }
    }
    return candidates;
  }

  private static double strength(CheckPlan plan, int pane) {
    return plan.resistance()
        .map(
            use ->
                use.rule()
                    .strength(plan.setup().specimen().glasses().get(pane), use.overrides())
                    .value())
        .orElse(1.0);
  }

  /** As in a verdict, only the methods of the highest dimension count. */
  private List<FiniteElements> methods(CheckPlan plan) {
    List<StressMethod> chosen =
        narrow("method", choice.method(), plan.methods(), StressMethod::name);
    int highest = chosen.stream().mapToInt(StressMethod::dimension).max().orElseThrow();
    List<FiniteElements> methods = new ArrayList<>();
    for (StressMethod method : chosen.stream().filter(one -> one.dimension() == highest).toList()) {
      if (!(method instanceof FiniteElements meshed)) {
        throw new CalculationException(
            "The method "
                + method.name()
                + " has no mesh to export. Use a 2D or 3D method, such as 'method 3D steady'.");
      }
      methods.add(meshed);
    }
    return methods;
  }

  private List<Shadow> shadows(List<Shadow> shadows) {
    return choice.shadow().filter(word -> word.matches("\\d+")).isPresent()
        ? narrow(
            "shadow",
            choice.shadow(),
            shadows,
            shadow -> Integer.toString(shadows.indexOf(shadow) + 1))
        : narrow("shadow", choice.shadow(), shadows, shadow -> shadow.shape().label());
  }

  private List<LoadCase> cases(CheckPlan plan, StressMethod method) {
    if (plan.exposure() instanceof Exposure.Recorded) {
      throw new CalculationException(
          "A run over a weather file cannot be exported. Export a check with a site or a constant climate.");
    }
    List<LoadCase> facing =
        narrow(
            "calculated facing",
            choice.facing(),
            plan.loadCases(method),
            one -> one.facing().map(Facing::label).orElse("none"));
    return narrow(method.name() + " situation", choice.situation(), facing, LoadCase::situation);
  }

  /** Case does not matter, and a hyphen stands for a space. */
  private static <T> List<T> narrow(
      String noun, Optional<String> wanted, List<T> all, Function<T, String> name) {
    if (wanted.isEmpty()) {
      return all;
    }
    List<T> chosen =
        all.stream()
            .filter(
                one ->
                    name.apply(one)
                        .replace(' ', '-')
                        .equalsIgnoreCase(wanted.get().replace(' ', '-')))
            .toList();
    if (chosen.isEmpty()) {
      throw new CalculationException(
          "There is no "
              + noun
              + " '"
              + wanted.get()
              + "' to export. Write one of: "
              + names(all, name)
              + ".");
    }
    return chosen;
  }

  private static <T> String names(List<T> all, Function<T, String> name) {
    return all.stream()
        .map(name)
        .map(text -> text.replace(' ', '-'))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static String title(Check check, CheckPlan plan, Candidate worst) {
    return "Check "
        + check.getName()
        + ", "
        + worst.method.name()
        + ", "
        + worst.result.loadCase().label()
        + ", shadow "
        + worst.shadow.labelOn(plan.setup().specimen().width(), plan.setup().specimen().height())
        + worst
            .result
            .panes()
            .get(worst.pane)
            .time()
            .map(
                time ->
                    String.format(
                        Locale.ROOT,
                        ", at %02d:%02d, the worst moment of %s",
                        time.toHours(),
                        time.toMinutesPart(),
                        worst.result.panes().get(worst.pane).part().phrase()))
            .orElse("");
  }
}
