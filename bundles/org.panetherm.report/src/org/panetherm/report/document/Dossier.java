package org.panetherm.report.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Declared;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.analysis.Studied;
import org.panetherm.analysis.Studies;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.TextReader;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Project;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.Study;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Message;
import org.panetherm.stress.Progress;
import org.panetherm.stress.declaration.Declaration;

/**
 * All that a report says of one file.
 *
 * @param digests the SHA-256 of every file that was read
 */
record Dossier(
    Outcome outcome,
    Optional<Project> project,
    List<Declaration> declarations,
    List<StudyResult> studies,
    List<Finding> findings,
    Map<Path, String> digests) {

  static Dossier of(
      Analysis analysis, Path file, TextReader reader, StoredResults earlier, Progress progress) {
    var sources = new SourceFiles(reader);
    Optional<GlazResource> source = load(analysis, file, sources);
    List<Definition> definitions =
        source.stream().flatMap(one -> one.model().getDefinitions().stream()).toList();
    boolean modules = definitions.stream().anyMatch(Dossier::hasModule);
    boolean varied = definitions.stream().anyMatch(Study.class::isInstance);
    double share = 1.0 / (1 + (modules ? 1 : 0) + (varied ? 1 : 0));
    Outcome outcome = analysis.check(file, sources, earlier, progress.scaled(share));
    Set<Finding> findings = new LinkedHashSet<>(outcome.findings());
    List<Declaration> declarations = List.of();
    if (modules) {
      Declared declared = analysis.declare(file, sources, progress.scaled(share));
      declarations = declared.declarations();
      // A file of modules alone has nothing to check, but something to declare.
      findings.removeIf(finding -> finding.code().equals(Codes.NO_EFFECT) && finding.length() == 0);
      findings.addAll(declared.findings());
    }
    List<StudyResult> studies = List.of();
    if (varied) {
      Studied studied = new Studies(analysis).run(file, sources, progress.scaled(share));
      studies = studied.studies();
      findings.addAll(studied.findings());
    }
    Optional<Project> project =
        definitions.stream().filter(Project.class::isInstance).map(Project.class::cast).findFirst();
    return new Dossier(
        outcome, project, declarations, studies, List.copyOf(findings), sources.digests());
  }

  private static Optional<GlazResource> load(Analysis analysis, Path file, TextReader reader) {
    try {
      return Optional.of(analysis.load(file, reader));
    } catch (IOException unreadable) {
      return Optional.empty(); // The check meets it too, and makes a finding of it.
    }
  }

  private static boolean hasModule(Definition definition) {
    return definition instanceof SolarModule
        || definition instanceof Check check && check.getModule() != null;
  }

  List<SubjectResult> subjects(SubjectKind kind) {
    return outcome.results().getSubjects().stream().filter(one -> one.getKind() == kind).toList();
  }

  /** One of the project's details, or nothing. */
  String detail(Function<Project, String> property) {
    return project.map(property).map(String::strip).orElse("");
  }

  /** With those of the positions of schedules. */
  Stream<CaseResult> cases(SubjectKind kind) {
    return subjects(kind).stream()
        .flatMap(subject -> Stream.concat(Stream.of(subject), subject.getCalculations().stream()))
        .flatMap(subject -> subject.getCases().stream());
  }

  /** Whether any thermal stress was calculated. */
  boolean hasStresses() {
    return !subjects(SubjectKind.CHECK).isEmpty() || !studies.isEmpty();
  }

  List<Finding> errors() {
    return findings.stream().filter(Finding::isError).toList();
  }

  boolean isComplete() {
    return errors().isEmpty()
        && subjects(SubjectKind.CHECK).stream()
            .allMatch(check -> new Schedule(check).missing() == 0);
  }

  /** Of the contents of all inputs, wherever they lie. */
  String fingerprint() {
    return SourceFiles.digest(String.join("\n", digests.values()));
  }

  /** From the folder of the checked file, so that the document tells nothing of the machine. */
  String name(Path file) {
    Path folder = outcome.file().toAbsolutePath().normalize().getParent();
    Path target = file.toAbsolutePath().normalize();
    return Message.display(
        folder.getRoot().equals(target.getRoot())
            ? folder.relativize(target)
            : target.getFileName());
  }
}
