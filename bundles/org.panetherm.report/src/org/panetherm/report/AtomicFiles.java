package org.panetherm.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Rewrites a file so that a crash or a full disk leaves either the old content or the new. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Creates a file, or replaces it. */
  static void write(Path file, byte[] content) throws IOException {
    if (Files.exists(file)) {
      replace(file, content);
      return;
    }
    // Unlike a temporary file of the JDK, this one gets the usual permissions.
    Path temporary = file.resolveSibling(".panetherm" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(temporary, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Keeps the file's permissions. For a symbolic link, rewrites the file that it points to. */
  public static void replace(Path file, byte[] content) throws IOException {
    Path target = file.toRealPath();
    // A rename would get past the file's own write protection.
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path temporary = Files.createTempFile(target.getParent(), ".panetherm", ".tmp");
    try {
      // The copy takes over permissions and, where the system allows it, owner and group.
      Files.copy(
          target,
          temporary,
          StandardCopyOption.REPLACE_EXISTING,
          StandardCopyOption.COPY_ATTRIBUTES);
      Files.write(
          temporary, content, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
