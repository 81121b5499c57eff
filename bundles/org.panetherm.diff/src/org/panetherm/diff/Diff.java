package org.panetherm.diff;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.Analysis;
import org.panetherm.diff.state.DiskState;
import org.panetherm.diff.state.RevisionNames;
import org.panetherm.diff.state.Revisions;
import org.panetherm.diff.state.State;
import org.panetherm.diff.state.StateText;
import org.panetherm.report.Message;
import org.panetherm.stress.Progress;

/**
 * Compares two states of a design, and calculates both. A state is named as on the command line: a
 * file, a folder, a git {@code REVISION} or {@code REVISION:PATH}. Nothing is written.
 *
 * <pre>{@code
 * new Diff(analysis, folder).compare("HEAD", "facade.glaz", Progress.NONE).text(false)
 * }</pre>
 */
public final class Diff {
  private final Analysis analysis;
  private final Path workingFolder;

  /** Relative paths count from the working folder. */
  public Diff(Analysis analysis, Path workingFolder) {
    this.analysis = analysis;
    this.workingFolder = workingFolder.toAbsolutePath().normalize();
  }

  /**
   * Compares two states. A revision without a path stands for the path that the other state names,
   * or else for the working folder. Mistakes within files are among the result's messages.
   *
   * @param progress hears of work that sums to 1
   * @throws java.util.concurrent.CancellationException if the progress is cancelled
   */
  public Comparison compare(String older, String newer, Progress progress) throws DiffException {
    return compare(older, newer, Optional.empty(), progress);
  }

  /** The same for one file or folder of two revisions, or of two folders. */
  public Comparison compare(String older, String newer, Optional<String> within, Progress progress)
      throws DiffException {
    if (older.isEmpty() || newer.isEmpty() || within.filter(String::isEmpty).isPresent()) {
      throw new DiffException(StateText.EMPTY_NAME.of());
    }
    // The state that says more about its place is opened first, and lends it to the other.
    boolean newerLeads = precision(newer) > precision(older);
    Path place = DiskState.resolve(workingFolder, within.orElse(""));
    try (State first = open(newerLeads ? newer : older, within, place);
        State second = open(newerLeads ? older : newer, within, first.path())) {
      if (first.exists() != second.exists()
          && !Revisions.real(first.path()).equals(Revisions.real(second.path()))
          && within.isEmpty()) {
        // One path on both sides may be new or deleted. Another path is more likely misspelt.
        throw new DiffException(StateText.MISSING.of((first.exists() ? second : first).label()));
      }
      return newerLeads ? compare(second, first, progress) : compare(first, second, progress);
    }
  }

  /**
   * The old and the new state that a range of git stands for: {@code A..B}, {@code A...B}, {@code
   * A^!} or {@code A^-}. Empty for any other name.
   */
  public List<String> endsOfRange(String argument) {
    return onDisk(argument).isPresent() || Revisions.pathColon(argument) >= 0
        ? List.of()
        : RevisionNames.endsOfRange(argument);
  }

  private int precision(String argument) {
    return onDisk(argument).isPresent() ? 2 : Revisions.pathColon(argument) >= 0 ? 1 : 0;
  }

  private Optional<Path> onDisk(String argument) {
    try {
      return Optional.of(workingFolder.resolve(argument).normalize()).filter(Files::exists);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private State open(String argument, Optional<String> within, Path place) throws DiffException {
    Optional<Path> path = onDisk(argument);
    if (within.isPresent()
        && (path.isPresent() ? !Files.isDirectory(path.get()) : precision(argument) > 0)) {
      throw new DiffException(StateText.PATH_TWICE.of(argument));
    }
    if (path.isEmpty()) {
      return Revisions.open(argument, place, workingFolder);
    }
    if (within.isEmpty()) {
      return new DiskState(argument, path.get());
    }
    Path part = DiskState.resolve(path.get(), within.get());
    if (!part.startsWith(path.get())) {
      throw new DiffException(StateText.NOT_WITHIN.of(within.get(), argument));
    }
    return new DiskState(Side.shown(part, workingFolder), part);
  }

  private Comparison compare(State older, State newer, Progress progress) throws DiffException {
    if (older.exists() && newer.exists() && older.isFolder() != newer.isFolder()) {
      throw new DiffException(StateText.FILE_AND_FOLDER.of(older.label(), newer.label()));
    }
    List<Path> oldFiles = older.exists() ? older.files() : List.of();
    List<Path> newFiles = newer.exists() ? newer.files() : List.of();
    if (oldFiles.isEmpty() && newFiles.isEmpty()) {
      throw new DiffException(StateText.NO_FILES.of(older.label(), newer.label()));
    }
    Progress each = progress.scaled(1.0 / (oldFiles.size() + newFiles.size()));
    var before = new Side(older, workingFolder);
    var after = new Side(newer, workingFolder);
    oldFiles.forEach(file -> before.calculate(file, analysis, Optional.empty(), each));
    newFiles.forEach(file -> after.calculate(file, analysis, Optional.of(before), each));
    List<Message> messages = new ArrayList<>(before.errors());
    messages.addAll(after.messages());
    var definitions = new DefinitionChanges(before, after);
    var results = new ResultChanges(before, after, definitions.renamed());
    messages.addAll(results.staleValues());
    return new Comparison(
        older.exists() ? older.label() : StateText.ABSENT.of(older.label()),
        newer.exists() ? newer.label() : StateText.ABSENT.of(newer.label()),
        definitions.changes(),
        results.effects(),
        after.failedChecks(),
        messages.stream().distinct().toList());
  }
}
