package org.panetherm.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.analysis.check.CheckPlan;
import org.panetherm.analysis.check.CheckReader;
import org.panetherm.analysis.check.CheckResults;
import org.panetherm.analysis.check.CheckValidator;
import org.panetherm.analysis.check.ResistanceValidator;
import org.panetherm.analysis.exposure.ClearSkyValidator;
import org.panetherm.analysis.exposure.ClimateValidator;
import org.panetherm.analysis.exposure.Exposure;
import org.panetherm.analysis.exposure.ObstacleReader;
import org.panetherm.analysis.exposure.SurroundingsValidator;
import org.panetherm.analysis.frame.FrameResults;
import org.panetherm.analysis.frame.FrameValidator;
import org.panetherm.analysis.glazing.CutValidator;
import org.panetherm.analysis.glazing.OpticsValidator;
import org.panetherm.analysis.glazing.UValueResults;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.input.FaultLocator;
import org.panetherm.analysis.module.ModuleValidator;
import org.panetherm.analysis.near.NearValidator;
import org.panetherm.analysis.reservation.InputDoubts;
import org.panetherm.analysis.room.RoomValidator;
import org.panetherm.analysis.room.SimulationResults;
import org.panetherm.analysis.schedule.ScheduleRun;
import org.panetherm.analysis.schedule.ScheduleValidator;
import org.panetherm.analysis.study.StudyValidator;
import org.panetherm.climate.ClimateException;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Frame;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.Simulation;
import org.panetherm.model.results.FileResult;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.room.RoomException;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.text.Text;

/** Validates one file and calculates its subjects. One that fails does not stop the others. */
final class FileRun {
  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparing(Finding::file).thenComparingInt(Finding::offset);

  private final GlazResource file;
  private final Catalogue catalogue;
  private final Validation validation;
  private final List<Finding> findings;
  private final Map<Definition, ScheduleRun> schedules = new HashMap<>();

  FileRun(GlazResource file, Catalogue catalogue) {
    this.file = file;
    this.catalogue = catalogue;
    validation = validate(file, catalogue);
    findings = new ArrayList<>();
    for (Definition definition : file.model().getDefinitions()) {
      if (definition instanceof Check check
          && check.getSchedule() != null
          && validation.isSound(check)) {
        planSchedule(check);
      }
    }
    findings.addAll(validation.findings());
    catalogue
        .problemTexts()
        .forEach(
            problem ->
                findings.add(
                    new Finding(Severity.WARNING, Codes.PLUGIN, problem, file.path(), 0, 0, 0, 0)));
  }

  private void planSchedule(Check check) {
    try {
      var run = new ScheduleRun(check, catalogue, validation, validators(catalogue));
      schedules.put(check, run);
      findings.addAll(Schedules.findings(check, Severity.ERROR, run.problems()));
    } catch (CalculationException | ClimateException | RoomException e) {
      findings.add(new FaultLocator(check, catalogue).error(e));
    }
  }

  static Validation validate(GlazResource file, Catalogue catalogue) {
    return new Validation(file, validators(catalogue));
  }

  private static List<Validator> validators(Catalogue catalogue) {
    return Stream.concat(
            Stream.<Validator>of(
                new OpticsValidator(),
                new FrameValidator(),
                new CutValidator(),
                new ObstacleReader(),
                new NearValidator(),
                new ModuleValidator(),
                new RoomValidator(),
                new ClimateValidator(catalogue),
                new ClearSkyValidator(catalogue),
                new SurroundingsValidator(catalogue),
                new CheckValidator(catalogue),
                new ScheduleValidator(),
                new StudyValidator(),
                new ResistanceValidator(catalogue)),
            catalogue.validators().stream())
        .toList();
  }

  List<Finding> findings() {
    return findings.stream().distinct().sorted(BY_PLACE).toList();
  }

  /**
   * Takes over the earlier results that still hold. A quick run leaves out the methods with a mesh.
   */
  Outcome calculate(
      Path named,
      StoredResults earlier,
      boolean quick,
      Progress progress,
      Consumer<SubjectResult> calculated) {
    String environment =
        Inputs.digest(
            Version.build()
                + catalogue.extensions().stamp()
                + catalogue.library().stream()
                    .map(LibraryFile::text)
                    .collect(Collectors.joining()));
    FileResult results = ResultsFactory.eINSTANCE.createFileResult();
    List<Definition> sound =
        file.model().getDefinitions().stream().filter(validation::isSound).toList();
    long checks = sound.stream().filter(Check.class::isInstance).count();
    for (Definition definition : sound) {
      try {
        var inputs = new Inputs(definition, environment + dependence(definition));
        Progress own = progress.scaled(definition instanceof Check ? 1.0 / checks : 0);
        Optional<SubjectResult> kept = earlier.matching(inputs);
        kept.ifPresent(subject -> own.worked(1));
        kept.or(() -> calculate(definition, quick, own))
            .ifPresent(
                subject -> {
                  subject.setFingerprint(inputs.fingerprint());
                  Annotations.attach(subject);
                  results.getSubjects().add(subject);
                  if (definition instanceof Simulation) {
                    reportWarnings(definition, subject);
                  } else if (definition instanceof Check) {
                    reportWarnings(definition, subject);
                    if (kept.isEmpty()) {
                      calculated.accept(subject);
                    }
                  }
                });
      } catch (CalculationException | ClimateException | RoomException e) {
        findings.add(new FaultLocator(definition, catalogue).error(e));
      }
    }
    return new Outcome(named, results, findings());
  }

  /** What can change with a definition that the check does not refer to, or that no row can use. */
  private String dependence(Definition definition) {
    if (!(definition instanceof Check check)) {
      return "";
    }
    return new InputDoubts(check, validation).uncheckedLeaves()
        + (schedules.containsKey(check) ? schedules.get(check).problems().toString() : "");
  }

  private Optional<SubjectResult> calculate(
      Definition definition, boolean quick, Progress progress) {
    if (definition instanceof Glazing glazing) {
      return Optional.of(UValueResults.of(glazing));
    }
    if (definition instanceof Simulation simulation) {
      return quick && !simulation.getClimate().getWeather().isEmpty()
          ? Optional.empty()
          : Optional.of(SimulationResults.of(simulation, catalogue));
    }
    if (definition instanceof Frame frame && !frame.getPieces().isEmpty()) {
      return Optional.of(FrameResults.of(frame));
    }
    if (!(definition instanceof Check check)) {
      return Optional.empty();
    }
    Optional<SubjectResult> result = calculate(check, quick, progress);
    result.ifPresent(new InputDoubts(check, validation)::addTo);
    return result;
  }

  private Optional<SubjectResult> calculate(Check check, boolean quick, Progress progress) {
    if (check.getSchedule() != null) {
      return Optional.ofNullable(schedules.get(check))
          .flatMap(run -> run.calculate(quick, progress));
    }
    CheckPlan whole = new CheckReader(check, catalogue).plan();
    List<StressMethod> methods =
        whole.methods().stream().filter(method -> !quick || method.dimension() < 2).toList();
    if (methods.isEmpty() || quick && whole.exposure() instanceof Exposure.Recorded) {
      return Optional.empty();
    }
    boolean partial = methods.size() < whole.methods().size();
    CheckPlan plan = partial ? whole.partial(methods) : whole;
    SubjectResult result =
        new CheckResults(check, plan, catalogue)
            .of(plan.calculate(progress.scaled(1.0 / plan.caseCount())));
    result.setPartial(partial);
    return Optional.of(result);
  }

  private void reportWarnings(Definition check, SubjectResult result) {
    if (check instanceof Check listed && listed.getSchedule() != null) {
      List<Text> problems =
          result.getPositions().stream()
              .filter(one -> one.getProblem() != null)
              .map(ResultText.POSITION_PROBLEM::of)
              .toList();
      findings.addAll(Schedules.findings(listed, Severity.ERROR, problems));
      findings.addAll(Schedules.findings(listed, Severity.WARNING, Schedules.warningTexts(result)));
    }
    var causes = new FaultLocator(check, catalogue);
    List<Text> known = validation.findings().stream().map(Finding::text).toList();
    for (Text warning : ResultText.WARNINGS.allOf(result)) {
      // Validation has placed some of them already.
      if (!known.contains(warning)) {
        findings.add(causes.warning(warning));
      }
    }
  }
}
