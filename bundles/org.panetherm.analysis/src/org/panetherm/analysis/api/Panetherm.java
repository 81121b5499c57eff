package org.panetherm.analysis.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.dsl.TextReader;

/**
 * Checks files and assemblies, with the numbers of the command line. An instance is safe for
 * several threads. It is slow to create, so keep it.
 */
public final class Panetherm {
  private static final Monitor SILENT = done -> {};

  private final Analysis analysis;

  private Panetherm(Analysis analysis) {
    this.analysis = analysis;
  }

  /**
   * Loads what is built in, the plugins on the class path, and the plugin jars in these folders.
   *
   * @throws IllegalArgumentException if a folder or a plugin cannot be loaded
   */
  public static Panetherm create(Path... pluginFolders) {
    Analysis analysis =
        Analysis.with(Extensions.load(Panetherm.class.getClassLoader(), List.of(pluginFolders)));
    // Going on without a plugin's validator would pass what it is there to refuse.
    List<String> problems = analysis.catalogue().problems();
    if (!problems.isEmpty()) {
      throw new IllegalArgumentException(String.join("\n", problems));
    }
    return new Panetherm(analysis);
  }

  /**
   * Runs the checks of a .glaz file, and gives each of its glazings a U value.
   *
   * @throws CheckException if the file cannot be read, has an error, or cannot be calculated
   */
  public Results check(Path file) throws CheckException {
    return check(file, SILENT);
  }

  /**
   * As {@link #check(Path)}, with progress and cancelling.
   *
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public Results check(Path file, Monitor monitor) throws CheckException {
    return run(file, TextReader.DISK, Optional.empty(), monitor);
  }

  /**
   * Checks an assembly as a file with its {@linkplain Assembly#text() text} would be checked.
   *
   * @throws CheckException if the assembly has an error, or cannot be calculated
   */
  public Results check(Assembly assembly) throws CheckException {
    return check(assembly, SILENT);
  }

  /**
   * As {@link #check(Assembly)}, with progress and cancelling.
   *
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public Results check(Assembly assembly, Monitor monitor) throws CheckException {
    Path standIn = Path.of("(assembly in code)").toAbsolutePath().normalize();
    TextReader reader = file -> file.equals(standIn) ? assembly.text() : TextReader.DISK.read(file);
    return run(standIn, reader, Optional.of(standIn), monitor);
  }

  private Results run(Path file, TextReader reader, Optional<Path> standIn, Monitor monitor)
      throws CheckException {
    var progress = new MonitoredProgress(Objects.requireNonNull(monitor, "monitor"));
    progress.checkCancelled();
    Outcome outcome = analysis.check(file, reader, progress);
    progress.finish();
    Results results = Copies.of(outcome, standIn);
    if (outcome.hasErrors()) {
      throw new CheckException(results);
    }
    return results;
  }
}
