package org.panetherm.ide;

import java.nio.file.Path;

/**
 * A stretch of a user's file, whose path is absolute, or of a library file, whose path is its bare
 * name.
 */
public record Location(Path file, Span span) {
  public boolean isInLibrary() {
    return !file.isAbsolute();
  }
}
