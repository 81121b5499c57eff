package org.panetherm.lsp;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.WorkspaceFolder;

/** The client's folders and open texts. It belongs to the session's thread. */
final class Workspace {
  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Path, String> uris = new HashMap<>();
  private final Set<Path> folders = new HashSet<>();

  /** A document that is no file yet gets a made-up name in the working folder. */
  static Path path(String uri) {
    try {
      if (uri.startsWith("file:")) {
        return Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString())).normalize();
      }
    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
      System.err.println("panetherm: " + uri + " names no local file, so it is taken as unsaved.");
    }
    return Path.of(UUID.nameUUIDFromBytes(uri.getBytes(StandardCharsets.UTF_8)) + ".glaz")
        .toAbsolutePath()
        .normalize();
  }

  /** In the client's own spelling, if it has ever opened the file. */
  String uri(Path file) {
    return uris.getOrDefault(file, file.toUri().toString());
  }

  void addFolder(WorkspaceFolder folder) {
    folders.add(path(folder.getUri()));
  }

  void removeFolder(WorkspaceFolder folder) {
    folders.remove(path(folder.getUri()));
  }

  void open(String uri, String text) {
    uris.put(path(uri), uri);
    texts.put(path(uri), text);
  }

  void change(Path file, TextDocumentContentChangeEvent change) {
    texts.computeIfPresent(
        file,
        (unused, text) -> {
          if (change.getRange() == null) {
            return change.getText();
          }
          var lines = new Lines(text);
          return text.substring(0, lines.offset(change.getRange().getStart()))
              + change.getText()
              + text.substring(lines.offset(change.getRange().getEnd()));
        });
  }

  void close(Path file) {
    texts.remove(file);
  }

  Texts snapshot() {
    return new Texts(Map.copyOf(texts));
  }

  /** Where uses of a name are sought: in open files, the client's folders and beside a file. */
  Set<Path> filesAround(Path file) throws IOException {
    Set<Path> found = new TreeSet<>(texts.keySet());
    collect(file.getParent(), 1, found);
    for (Path folder : folders) {
      collect(folder, Integer.MAX_VALUE, found);
    }
    return found;
  }

  private static void collect(Path root, int depth, Set<Path> found) throws IOException {
    // With the dot, the walk enters a root that is a symbolic link.
    Path start = root.resolve(".");
    Files.walkFileTree(
        start,
        Set.of(),
        depth,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return !folder.equals(start) && folder.getFileName().toString().startsWith(".")
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.toString().endsWith(".glaz") && Files.isRegularFile(file)) {
              found.add(file.normalize());
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) {
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
