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
import org.panetherm.analysis.check.CheckPlan;
import org.panetherm.analysis.check.CheckReader;
import org.panetherm.analysis.check.Setup;
import org.panetherm.analysis.exposure.Exposure;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.input.ExportRunText;
import org.panetherm.analysis.input.FaultLocator;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Facing;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Check;
import org.panetherm.room.RoomException;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.FiniteElements;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.export.ModuleSnapshot;
import org.panetherm.stress.spatial.export.WindowSnapshot;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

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
      List<Text> warnings) {}

  Exported export(List<Path> inputs) {
    List<Finding> findings = new ArrayList<>(FileRun.validate(file, catalogue).findings());
    if (findings.stream().anyMatch(Finding::isError)) {
      return Exported.failed(findings);
    }
    Optional<Check> check = Optional.empty();
    try {
      check = Optional.of(check());
      if (check.get().getSchedule() != null) {
        throw new CalculationException(ExportRunText.EXPORT_OF_SCHEDULE.of());
      }
      CheckPlan plan = new CheckReader(check.get(), catalogue).plan();
      Candidate worst =
          candidates(plan).stream().max(Comparator.comparingDouble(Candidate::load)).orElseThrow();
      for (Text warning : worst.warnings) {
        if (findings.stream().noneMatch(known -> known.text().equals(warning))) {
          findings.add(new FaultLocator(check.get(), catalogue).warning(warning));
        }
      }
      Snapshot snapshot = snapshot(plan.setup(), worst);
      return new Exported(
          title(check.get(), plan, worst, snapshot), Optional.of(snapshot), inputs, findings);
    } catch (CalculationException | ClimateException | RoomException e) {
      findings.add(
          check.isPresent()
              ? new FaultLocator(check.get(), catalogue).error(e)
              : new Finding(
                  Severity.ERROR,
                  FaultLocator.code(Text.of(e)),
                  Text.of(e),
                  file.path(),
                  0,
                  0,
                  0,
                  0));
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
      throw new CalculationException(ExportRunText.NO_CHECK_TO_EXPORT.of());
    }
    List<Check> chosen =
        checks.stream()
            .filter(check -> choice.check().equals(Optional.of(check.getName())))
            .toList();
    if (chosen.isEmpty()) {
      chosen = narrow(ExportRunText.CHECK.of(), choice.check(), checks, Check::getName);
    }
    if (chosen.size() > 1) {
      throw new CalculationException(
          ExportRunText.CHECK_NOT_CHOSEN.of(names(chosen, Check::getName)));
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
    var modelling = setup.modelling().under(List.of(shadow));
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
              modelling,
              all.tilt()));
    }
    var of = (Setup.OfWindow) setup;
    return new Setup.OfWindow(of.window(), of.conditions().with(modelling));
  }

  private List<Candidate> candidates(CheckPlan plan) {
    if (plan.setup().modelling().casts()) {
      throw new CalculationException(ExportRunText.EXPORT_OF_MOVING_SHADOW.of());
    }
    List<Integer> panes =
        narrow(
            ExportRunText.PANE.of(),
            choice.pane(),
            IntStream.range(0, plan.setup().specimen().glasses().size()).boxed().toList(),
            pane -> Integer.toString(pane + 1));
    List<Candidate> candidates = new ArrayList<>();
    for (FiniteElements method : methods(plan)) {
      for (Shadow shadow : shadows(plan.setup().shadows())) {
        if (!shadow.course().isEmpty() && !(method.isTransient() && isOnSheets(plan, method))) {
          throw new CalculationException(ExportRunText.EXPORT_OF_TIMED_BAND.of(method.text()));
        }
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
                    results.warningTexts()));
          }
        }
      }
    }
    return candidates;
  }

  private static boolean isOnSheets(CheckPlan plan, FiniteElements method) {
    return method.dimension() == 3 && plan.setup().modelling().reduced();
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
        narrow(ExportRunText.METHOD.of(), choice.method(), plan.methods(), StressMethod::name);
    int highest = chosen.stream().mapToInt(StressMethod::dimension).max().orElseThrow();
    List<FiniteElements> methods = new ArrayList<>();
    for (StressMethod method : chosen.stream().filter(one -> one.dimension() == highest).toList()) {
      if (!(method instanceof FiniteElements meshed)) {
        throw new CalculationException(ExportRunText.NO_MESH_TO_EXPORT.of(method.name()));
      }
      methods.add(meshed);
    }
    return methods;
  }

  private List<Shadow> shadows(List<Shadow> shadows) {
    return choice.shadow().filter(word -> word.matches("\\d+")).isPresent()
        ? narrow(
            ExportRunText.SHADOW.of(),
            choice.shadow(),
            shadows,
            shadow -> Integer.toString(shadows.indexOf(shadow) + 1))
        : narrow(
            ExportRunText.SHADOW.of(), choice.shadow(), shadows, shadow -> shadow.shape().label());
  }

  private List<LoadCase> cases(CheckPlan plan, StressMethod method) {
    if (plan.exposure() instanceof Exposure.Recorded) {
      throw new CalculationException(ExportRunText.EXPORT_OF_WEATHER_FILE.of());
    }
    List<LoadCase> facing =
        narrow(
            ExportRunText.FACING.of(),
            choice.facing(),
            plan.loadCases(method),
            one -> one.facing().map(Facing::label).orElse("none"));
    return narrow(
        ExportRunText.SITUATION.of(method.name()), choice.situation(), facing, LoadCase::situation);
  }

  /** Case does not matter, and a hyphen stands for a space. */
  private static <T> List<T> narrow(
      Text noun, Optional<String> wanted, List<T> all, Function<T, String> name) {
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
          ExportRunText.UNKNOWN_CHOICE.of(noun, wanted.get(), names(all, name)));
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

  private static Text title(Check check, CheckPlan plan, Candidate worst, Snapshot snapshot) {
    Specimen specimen = plan.setup().specimen();
    Text ofCase =
        ExportRunText.TITLE.of(
            check.getName(),
            worst.method.text(),
            worst.result.loadCase().text(),
            worst.shadow.textOn(specimen.width(), specimen.height()));
    PaneStress pane = worst.result.panes().get(worst.pane);
    // The exported model may peak a step away from the one that was searched.
    Text title =
        pane.time()
            .map(searched -> worst.result.loadCase().climate().time(snapshot.moment()))
            .map(
                time ->
                    String.format(Locale.ROOT, "%02d:%02d", time.toHours(), time.toMinutesPart()))
            .<Text>map(
                time -> ExportRunText.TITLE_AT_TIME.of(ofCase, time, pane.part().phraseText()))
            .orElse(ofCase);
    if (!snapshot.freePanes().isEmpty()) {
      return ExportRunText.TITLE_OF_PLATES.of(title);
    }
    return isOnSheets(plan, worst.method)
        ? ExportRunText.TITLE_OF_VOLUME.of(
            title, Figure.fixed(pane.edgeStress() / 1e6, 1), pane.part().phraseText())
        : title;
  }
}
