package org.panetherm.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.panetherm.analysis.Analysis;
import org.panetherm.lsp.GlazServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Hands standard input and output to the language server. */
@Command(name = "lsp")
final class LspCommand implements Subcommand {
  /** Some clients add it of their own accord. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  private final Plugins plugins;

  LspCommand(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public void run(Terminal terminal) {

    if (!GlazServer.serve(
        Analysis.with(plugins.extensions()),
        cache(),
        terminal.language(),
        System.in,
        terminal.out())) {
      // The protocol prescribes status 1.
      terminal.raise(Status.FAILED);
    }
  }

  private static Path cache() {
    String chosen = System.getenv("PANETHERM_CACHE");
    if (chosen != null && !chosen.isEmpty()) {
      return Path.of(chosen);
    }
    return Optional.ofNullable(System.getenv("XDG_CACHE_HOME"))
        .map(Path::of)
        .filter(Path::isAbsolute)
        .orElse(Path.of(System.getProperty("user.home"), ".cache"))
        .resolve("panetherm");
  }
}
