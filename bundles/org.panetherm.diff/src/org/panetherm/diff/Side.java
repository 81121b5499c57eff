package org.panetherm.diff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.StoredResults;
import org.panetherm.analysis.output.Reservations;
import org.panetherm.diff.state.State;
import org.panetherm.diff.state.StateText;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Message;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** A state once it is read and calculated: its definitions, results and messages. */
final class Side {
  /** Stands for the file where one file is compared with another, whatever their names. */
  static final String THE_FILE = "";

  private static final String LIBRARY = "the library";

  /** A result, the file that gave it, and a name such as "Facade/A-101". */
  record Subject(String file, String name, SubjectResult result, List<Reservation> reservations) {
    /** What pairs it with its predecessor, in the form of {@link Phrases#title}. */
    String title() {
      return Words.capitalised(result.getKind().getLiteral()) + " " + name;
    }

    Text text() {
      Key kind =
          switch (result.getKind()) {
            case CHECK -> EffectText.CHECK;
            case GLAZING -> EffectText.GLAZING;
            case FRAME -> EffectText.FRAME;
            case SIMULATION -> EffectText.SIMULATION;
          };
      return kind.of(name);
    }
  }

  private record Identity(Path file, EClass kind, String name) {}

  private final State state;
  private final Path workingFolder;
  private final Map<String, Outcome> outcomes = new LinkedHashMap<>();
  private final List<GlazResource> files = new ArrayList<>();

  Side(State state, Path workingFolder) {
    this.state = state;
    this.workingFolder = workingFolder;
  }

  /** Takes over those results of the other side whose inputs are the same. */
  void calculate(Path file, Analysis analysis, Optional<Side> other, Progress progress) {
    StoredResults earlier =
        other
            .map(side -> side.outcomes.get(key(file)))
            .map(StoredResults::of)
            .orElse(StoredResults.NONE);
    outcomes.put(key(file), analysis.check(file, state.reader(), earlier, progress));
    try {
      files.add(analysis.load(file, state.reader()));
    } catch (IOException alreadyAmongTheFindings) {
      return;
    }
  }

  /** A name for a file that is the same on both sides. */
  String key(Path file) {
    if (!file.isAbsolute()) {
      return LIBRARY;
    }
    if (file.equals(state.path())) {
      return THE_FILE;
    }
    Path base = state.isFolder() ? state.path() : state.path().getParent();
    return Message.display(base.getRoot().equals(file.getRoot()) ? base.relativize(file) : file);
  }

  /** A file's key in words. */
  static Text named(String key) {
    return switch (key) {
      case THE_FILE -> StateText.THIS_FILE.of();
      case LIBRARY -> StateText.LIBRARY.of();
      default -> Text.of(key);
    };
  }

  String file(EObject element) {
    return key(GlazResource.of(element).path());
  }

  /** Whether a definition stands in one of the compared files, rather than in an import. */
  boolean owns(Definition definition) {
    return outcomes.containsKey(file(definition));
  }

  /** The definitions of the compared files, and all that these use. */
  List<Definition> definitions() {
    Map<Identity, Definition> found = new LinkedHashMap<>();
    Deque<Definition> open = new ArrayDeque<>();
    files.forEach(file -> open.addAll(file.model().getDefinitions()));
    while (!open.isEmpty()) {
      Definition next = open.remove();
      var identity = new Identity(GlazResource.of(next).path(), next.eClass(), next.getName());
      if (next.getName() != null && found.putIfAbsent(identity, next) == null) {
        open.addAll(Uses.of(next));
      }
    }
    return List.copyOf(found.values());
  }

  List<Subject> subjects() {
    List<Subject> subjects = new ArrayList<>();
    outcomes.forEach(
        (file, outcome) ->
            outcome.results().getSubjects().forEach(one -> subjects.addAll(subjects(file, one))));
    return subjects;
  }

  /** A check with a schedule stands for its calculated positions. */
  private static List<Subject> subjects(String file, SubjectResult result) {

    if (result.getSchedule() == null) {
      return List.of(
          new Subject(
              file, result.getName(), result, Reservations.plain(result.getReservations())));
    }
    List<Subject> positions = new ArrayList<>();
    for (Position position : result.getPositions()) {
      if (position.getResult() != null) {
        positions.add(
            new Subject(
                file,
                Schedules.subjectName(position),
                position.getResult(),
                Reservations.plain(Standing.reservations(position))));
      }
    }
    return positions;
  }

  /** Whether an error may have kept something of this file from being read or calculated. */
  boolean hasErrors(String file) {
    return outcomes.containsKey(file) && outcomes.get(file).hasErrors();
  }

  long failedChecks() {
    return subjects().stream().filter(subject -> Effect.fails(subject.result())).count();
  }

  List<Message> messages() {
    return messages(findings());
  }

  /** Leaves out the warnings about a design that is past. */
  List<Message> errors() {
    return messages(findings().filter(Finding::isError));
  }

  private Stream<Finding> findings() {
    return outcomes.values().stream().flatMap(outcome -> outcome.findings().stream());
  }

  private List<Message> messages(Stream<Finding> findings) {
    Stream<Message> own =
        findings
            // In a folder, a file that only serves as an import is nothing to remark on.
            .filter(finding -> finding.offset() > 0 || !finding.code().equals(Codes.NO_EFFECT))
            .map(this::message);
    return Stream.concat(own, state.borrowed().stream().map(this::borrowed)).toList();
  }

  Message message(Finding finding) {
    return new Message(state.prefix() + shown(finding.file(), workingFolder), finding);
  }

  private Message borrowed(Path file) {
    Text text = StateText.OUTSIDE_REPOSITORY.of();
    return new Message(
        shown(file, workingFolder),
        new Finding(Severity.WARNING, "outside-repository", text, file, 0, 0, 0, 0));
  }

  static String shown(Path file, Path workingFolder) {
    return Message.display(file.startsWith(workingFolder) ? workingFolder.relativize(file) : file);
  }
}
