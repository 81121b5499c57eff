package org.panetherm.ide.completion;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.panetherm.ide.HoverText;
import org.panetherm.ide.Proposal;
import org.panetherm.ide.Source;
import org.panetherm.ide.Span;
import org.panetherm.text.Text;

/** Completes the path of an import or a data file from the folders on the disk. */
public final class ImportPaths {
  private ImportPaths() {}

  /** The span covers the path with its quotation marks, as far as it has any. */
  static List<Proposal> proposals(Source source, String typed, Span replaced, boolean ofData) {
    String folder =
        typed.substring(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1);
    List<Proposal> proposals = new ArrayList<>();
    for (Path entry : entries(source, folder, entry -> isGlaz(entry) != ofData)) {
      String path = folder + entry.getFileName();
      if (path.regionMatches(true, 0, typed, 0, typed.length())) {
        boolean isFolder = Files.isDirectory(entry);
        proposals.add(
            new Proposal(
                isFolder ? path + "/" : path,
                Proposal.Kind.FILE,
                (isFolder ? HoverText.FOLDER : HoverText.FILE).of(),
                Text.EMPTY,
                replaced,
                '"' + Templates.escape(path) + (isFolder ? "/$0\"" : "\"")));
      }
    }
    return proposals;
  }

  /** Returns the folders and the other .glaz files in a folder that counts from the file's. */
  public static List<Path> entries(Source source, String folder) {
    return entries(source, folder, ImportPaths::isGlaz);
  }

  private static boolean isGlaz(Path file) {
    return file.toString().endsWith(".glaz");
  }

  private static List<Path> entries(Source source, String folder, Predicate<Path> wanted) {
    Path file = source.file().path();
    if (source.file().isLibrary()) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(file.getParent().resolve(folder.replace('\\', '/')))) {
      return entries
          .filter(
              entry ->
                  !entry.normalize().equals(file)
                      && !entry.getFileName().toString().startsWith("."))
          .filter(entry -> wanted.test(entry) || Files.isDirectory(entry))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      return List.of();
    }
  }
}
