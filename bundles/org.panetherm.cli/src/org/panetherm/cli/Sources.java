package org.panetherm.cli;

import java.io.IOException;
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
import org.panetherm.dsl.Finding;
import org.panetherm.report.Message;

/** Turns the files and folders on the command line into a list of files, each once. */
final class Sources {
  /** A file to work on, or a path with the reason why it gave none. */
  record Source(Path path, Optional<Finding> problem) {
    static Source failed(Path path, String code, String message) {
      return new Source(path, Optional.of(Problems.error(path, code, message)));
    }
  }

  private Sources() {}

  /** Keeps the order of the arguments, and sorts the files of each folder. */
  static List<Source> find(List<String> arguments) throws Refusal {
    if (arguments.isEmpty()) {
      throw new Refusal("Name a .glaz file or a folder. Write '.' for the current folder.");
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
      throw new Refusal("A file name is empty. Write '.' for the current folder.");
    }
    try {
      return Path.of(argument);
    } catch (InvalidPathException invalid) {
      throw new Refusal(
          "'"
              + argument
              + "' cannot be a file name here. For letters outside ASCII, use a UTF-8 locale, such"
              + " as LC_ALL=C.UTF-8.");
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
      return List.of(Source.failed(folder, "no-files", "There is no .glaz file in this folder."));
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
            Source.failed(path, "unreadable", "Cannot be read: " + Problems.reason(failure) + "."));
      }
      return FileVisitResult.CONTINUE;
    }

    private boolean isHidden(Path path) {
      return !path.equals(root) && path.getFileName().toString().startsWith(".");
    }
  }
}
