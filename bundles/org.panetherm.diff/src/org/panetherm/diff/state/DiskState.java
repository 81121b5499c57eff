package org.panetherm.diff.state;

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
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.panetherm.diff.DiffException;
import org.panetherm.dsl.TextReader;
import org.panetherm.text.Text;

/** A file or folder as it is now, under the name that the user gave it. */
public record DiskState(String name, Path path) implements State {
  static boolean isGlaz(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".glaz");
  }

  @Override
  public Text label() {
    return isFolder() ? StateText.FOLDER.of(name) : StateText.FILE.of(name);
  }

  @Override
  public boolean exists() {
    return Files.exists(path);
  }

  @Override
  public boolean isFolder() {
    return Files.isDirectory(path);
  }

  @Override
  public TextReader reader() {
    return TextReader.DISK;
  }

  @Override
  public List<Path> files() throws DiffException {
    if (!isFolder()) {
      return List.of(path);
    }
    List<Path> found = new ArrayList<>();
    try {
      Files.walkFileTree(
          path,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (!isHidden(file) && isGlaz(file.toString())) {
                found.add(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure)
                throws IOException {
              if (isHidden(file) || failure instanceof FileSystemLoopException) {
                return FileVisitResult.CONTINUE;
              }
              throw failure;
            }
          });
    } catch (IOException e) {
      throw new DiffException(StateText.FOLDER_UNREADABLE.of(e, label()), e);
    }
    return found.stream().sorted().toList();
  }

  private boolean isHidden(Path file) {
    return !file.equals(path) && file.getFileName().toString().startsWith(".");
  }

  public static Path resolve(Path base, String name) throws DiffException {
    try {
      return base.resolve(name).normalize();
    } catch (InvalidPathException e) {
      throw new DiffException(StateText.INVALID_NAME.of(name), e);
    }
  }
}
