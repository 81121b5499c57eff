package org.panetherm.dsl;

import java.io.IOException;
import java.nio.file.Path;

/** Supplies the text of .glaz files. An editor answers with what is not saved yet. */
@FunctionalInterface
public interface TextReader {
  /** Reads from the disk. */
  TextReader DISK = file -> SourceText.read(file).text();

  /**
   * Returns the text of the file at this absolute path.
   *
   * @throws IOException with a sentence for the user
   */
  String read(Path file) throws IOException;
}
