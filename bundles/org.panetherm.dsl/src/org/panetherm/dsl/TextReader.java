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

  /**
   * Returns a data file at this absolute path, as it is saved. A reader that notes what results
   * depend on overrides this too.
   *
   * @throws IOException with a sentence for the user
   */
  default DataFile readData(Path file) throws IOException {
    return DataFile.read(file);
  }
}
