package org.panetherm.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.input.CheckPlan;
import org.panetherm.analysis.input.CheckReader;
import org.panetherm.analysis.input.CheckValidator;
import org.panetherm.analysis.input.FrameValidator;
import org.panetherm.analysis.input.ModuleValidator;
import org.panetherm.analysis.input.ResistanceValidator;
import org.panetherm.analysis.output.CheckResults;
import org.panetherm.analysis.output.FrameResults;
import org.panetherm.analysis.output.UValueResults;
import org.panetherm.climate.ClimateException;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validation;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Frame;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.FileResult;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Progress;

/** Validates one file and calculates its subjects. One that fails does not stop the others. */
final class FileRun {
  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparing(Finding::file).thenComparingInt(Finding::offset);

  private final GlazResource file;
  private final Catalogue catalogue;
  private final Validation validation;
  private final List<Finding> findings;

  FileRun(GlazResource file, Catalogue catalogue) {
    this.file = file;
    this.catalogue = catalogue;
    validation = validate(file, catalogue);
    findings = new ArrayList<>(validation.findings());
  }

  static Validation validate(GlazResource file, Catalogue catalogue) {
    return new Validation(
        file,
        List.of(
            new FrameValidator(),
            new ModuleValidator(),
            new CheckValidator(catalogue),
            new ResistanceValidator(catalogue)));
  }

  Outcome calculate(Path named, Progress progress) {
    FileResult results = ResultsFactory.eINSTANCE.createFileResult();
    List<Definition> sound =
        file.model().getDefinitions().stream().filter(validation::isSound).toList();
    long checks = sound.stream().filter(Check.class::isInstance).count();
    for (Definition definition : sound) {
      try {
        if (definition instanceof Glazing glazing) {
          results.getSubjects().add(UValueResults.of(glazing));
        } else if (definition instanceof Frame frame && !frame.getPieces().isEmpty()) {
          results.getSubjects().add(FrameResults.of(frame));
        } else if (definition instanceof Check check) {
          results.getSubjects().add(calculate(check, progress.scaled(1.0 / checks)));
        }
      } catch (CalculationException | ClimateException e) {
        report(definition, Severity.ERROR, e.getMessage());
      }
    }
    return new Outcome(named, results, findings.stream().distinct().sorted(BY_PLACE).toList());
  }

  private SubjectResult calculate(Check check, Progress progress) {
    CheckPlan plan = new CheckReader(check, catalogue).plan();
    Progress perCase = progress.scaled(1.0 / plan.caseCount());
    SubjectResult result = new CheckResults(check, plan, catalogue).of(plan.calculate(perCase));
    for (String warning : result.getWarnings()) {
      // Validation has given some of them a closer place.
      if (validation.findings().stream().noneMatch(known -> known.message().equals(warning))) {
        report(check, Severity.WARNING, warning);
      }
    }
    return result;
  }

  private void report(Definition subject, Severity severity, String message) {
    findings.add(Place.of(subject).finding(severity, Codes.CALCULATION, message));
  }
}
