package org.panetherm.lsp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Version;
import org.panetherm.dsl.library.LibraryFile;

/** Read-only copies of the library's files, since an editor can only be led to a real file. */
final class LibraryCopies {
  private final Analysis analysis;
  private final Path folder;

  LibraryCopies(Analysis analysis, Path cache) {
    this.analysis = analysis;
    folder = cache.toAbsolutePath().normalize().resolve("library-" + Version.number());
  }

  /** The library file that a path is the copy of. */
  Optional<LibraryFile> original(Path copy) {
    return analysis.catalogue().library().stream()
        .filter(file -> folder.resolve(file.name()).equals(copy))
        .findFirst();
  }

  /** Writes the copy of a file, given by its bare name, unless it is there and intact. */
  Path copy(Path name) throws IOException {
    Path copy = folder.resolve(name);
    byte[] content = original(copy).orElseThrow().text().getBytes(StandardCharsets.UTF_8);
    if (Files.exists(copy) && Arrays.equals(content, Files.readAllBytes(copy))) {
      return copy;
    }
    Path unfinished = Files.createTempFile(Files.createDirectories(folder), "copy", ".tmp");
    try {
      Files.write(unfinished, content);
      // Windows does not replace a file that is read-only.
      copy.toFile().setWritable(true);
      Files.move(unfinished, copy, StandardCopyOption.ATOMIC_MOVE);
      copy.toFile().setReadOnly();
    } finally {
      Files.deleteIfExists(unfinished);
    }
    return copy;
  }
}
