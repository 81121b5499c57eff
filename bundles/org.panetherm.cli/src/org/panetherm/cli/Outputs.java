package org.panetherm.cli;

import java.nio.file.Path;
import java.util.Collection;
import org.panetherm.report.OutputFile;
import org.panetherm.report.OutputFile.NotWritten;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;

/** The file after {@code -o}. What keeps it from being written is a refusal of the call. */
final class Outputs {
  private Outputs() {}

  static OutputFile at(String name) throws Refusal {
    try {
      return OutputFile.at(Sources.path(name));
    } catch (NotWritten failure) {
      throw new Refusal(Text.of(failure));
    }
  }

  static void write(OutputFile file, byte[] content, Collection<Path> inputs) throws Refusal {
    try {
      file.write(content, inputs);
    } catch (NotWritten failure) {
      throw new Refusal(Text.of(failure));
    }
  }
}
