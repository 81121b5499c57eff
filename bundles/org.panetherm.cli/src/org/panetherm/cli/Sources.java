package org.panetherm.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.report.Message;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;

/** Turns the files and folders on the command line into a list of files, each once. */
final class Sources {
  /** A file to work on, or a path with the reason why it gave none. */
  record Source(Path path, Optional<Finding> problem) {
    static Source failed(Path path, String code, Text message) {
      return new Source(path, Optional.of(Problems.error(path, code, message)));
    }

    static Source unchecked(Path path, String plugin) {
      Text message = TerminalText.NOT_CHECKED.of(plugin);
      return new Source(
          path, Optional.of(Problems.about(path, Finding.Severity.WARNING, Codes.PLUGIN, message)));
    }
  }

  private Sources() {}

  /**
   * The same for a check. Files among the sources of a plugin cannot be checked without it. If they
   * are only met beneath a named folder, each gets a warning in place of errors.
   */
  static List<Source> find(List<String> arguments, Supplier<Extensions> extensions) throws Refusal {
    List<Source> sources = find(arguments);
    Set<Path> named = new HashSet<>();
    for (String argument : arguments) {
      named.add(identity(path(argument)));
    }
    return sources.stream()
        .map(
            source ->
                source.problem().isPresent()
                    ? source
                    : pluginAround(source.path(), named)
                        .filter(
                            plugin ->
                                extensions.get().plugins().stream()
                                    .noneMatch(loaded -> loaded.plugin().equals(plugin)))
                        .map(plugin -> Source.unchecked(source.path(), plugin))
                        .orElse(source))
        .toList();
  }

  /** The plugin in whose sources a file lies, unless the file or a folder of these was named. */
  private static Optional<String> pluginAround(Path file, Set<Path> named) {
    for (Path place = file;
        place != null && !named.contains(identity(place));
        place = place.getParent()) {
      if (Files.isRegularFile(place.resolve("plugin.xml"))) {
        try (InputStream in = Files.newInputStream(place.resolve(JarFile.MANIFEST_NAME))) {
          return Optional.ofNullable(
                  new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"))
              .map(name -> name.replaceFirst(";.*", "").strip());
        } catch (IOException noPlugin) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  /** Keeps the order of the arguments, and sorts the files of each folder. */
  static List<Source> find(List<String> arguments) throws Refusal {
    if (arguments.isEmpty()) {
      throw new Refusal(CallText.NO_FILE.of());
    }
    List<Source> sources = new ArrayList<>();
    for (String argument : arguments) {
      Path path = path(argument);
      sources.addAll(
          Files.isDirectory(path) ? inFolder(path) : List.of(new Source(path, Optional.empty())));
    }
    Set<Path> seen = new HashSet<>();
    return sources.stream().filter(source -> seen.add(identity(source.path()))).toList();
  }

  static Path path(String argument) throws Refusal {
    // An unset shell variable must not come to mean the whole working folder.
    if (argument.isEmpty()) {
      throw new Refusal(CallText.EMPTY_NAME.of());
    }
    try {
      return Path.of(argument);
    } catch (InvalidPathException invalid) {
      throw new Refusal(CallText.INVALID_NAME.of(argument));
    }
  }

  private static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.toAbsolutePath();
    }
  }

  private static List<Source> inFolder(Path folder) {
    Walk walk = new Walk(folder);
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
    } catch (IOException failure) {
      walk.visitFileFailed(folder, failure);
    }
    if (walk.found.isEmpty()) {
      return List.of(Source.failed(folder, "no-files", TerminalText.NO_FILES.of()));
    }
    walk.found.sort(Comparator.comparing(source -> Message.display(source.path())));
    return walk.found;
  }

  /** Collects the .glaz files beneath a folder, apart from hidden ones. */
  private static final class Walk extends SimpleFileVisitor<Path> {
    private final Path root;
    private final List<Source> found = new ArrayList<>();

    Walk(Path root) {
      this.root = root;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (!isHidden(file) && file.toString().toLowerCase(Locale.ROOT).endsWith(".glaz")) {
        found.add(new Source(file, Optional.empty()));
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path path, IOException failure) {
      // A link back to a parent leads only to files that are found anyway.
      if (!isHidden(path) && !(failure instanceof FileSystemLoopException)) {
        found.add(
            Source.failed(
                path, "unreadable", TerminalText.UNREADABLE.of(Problems.reason(failure))));
      }
      return FileVisitResult.CONTINUE;
    }

    private boolean isHidden(Path path) {
      return !path.equals(root) && path.getFileName().toString().startsWith(".");
    }
  }
}
