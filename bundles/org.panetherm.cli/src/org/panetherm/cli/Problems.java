package org.panetherm.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.text.Text;

/** Puts what goes wrong around a file, rather than in it, into plain words. */
final class Problems {
  private Problems() {}

  /** An error that concerns a whole file or folder. */
  static Finding error(Path file, String code, Text message) {
    return about(file, Severity.ERROR, code, message);
  }

  static Finding about(Path file, Severity severity, String code, Text message) {
    return new Finding(severity, code, message, file.toAbsolutePath(), 0, 0, 0, 0);
  }

  static Text reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return TerminalText.PERMISSION_DENIED.of();
    }
    if (failure instanceof NoSuchFileException) {
      return TerminalText.DOES_NOT_EXIST.of();
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return Text.of(system.getReason());
    }
    return Text.of(failure);
  }
}
