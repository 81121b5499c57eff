package org.panetherm.cli;

import org.panetherm.analysis.Analysis;
import org.panetherm.lsp.GlazServer;
import java.util.Objects;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
/** Hands standard input and output to the language server. */
@Command(name = "lsp", description = "Serve an editor by the Language Server Protocol, over standard input and output.")
final class LspCommand implements Subcommand {
  /** Some clients add it of their own accord. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Override
  public void run(Terminal terminal) {
    // A library's stray line would break the protocol.
    System.setOut(System.err);
    if (!GlazServer.serve(Analysis.create(), cache(), System.in, terminal.out())) {
      // The protocol prescribes status 1.
      terminal.raise(Status.FAILED);
    }
  }

  private static Path cache() {
    return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA").map(System::getenv).filter(Objects::nonNull).map(Path::of).filter(Path::isAbsolute).findFirst()
        .orElse(Path.of(System.getProperty("user.home"), ".cache")).resolve("panetherm");
  }
}
