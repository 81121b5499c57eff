package org.panetherm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.panetherm.analysis.Declared;
import org.panetherm.report.DeclarationText;
import org.panetherm.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code panetherm declare}: prints the declaration of performance of a file's modules. */
@Command(name = "declare", customSynopsis = "panetherm declare FILE")
final class DeclareCommand implements Subcommand {
  private final Supplier<Engine> engines;

  @Parameters(paramLabel = "FILE")
  String file;

  DeclareCommand(Supplier<Engine> engines) {
    this.engines = engines;
  }

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    Path source = Sources.path(file);
    Declared declared = engines.get().declare().apply(source);
    try {
      DeclarationText.write(declared.declarations(), terminal.language(), terminal.out());
    } finally {
      terminal.report(declared.findings(), source);
    }
  }
}
