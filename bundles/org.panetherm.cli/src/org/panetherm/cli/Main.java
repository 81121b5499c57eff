package org.panetherm.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.analysis.plugin.Origin;
import org.panetherm.stress.Progress;

/** Starts the {@code panetherm} command. */
public final class Main {
  private Main() {}

  /** Runs one command and ends the process with its status. */
  public static void main(String[] args) {
    // Spares picocli the loading of converters that no option needs.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    Terminal terminal =
        new Terminal(
            new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
    // A plugin's stray line would spoil the results, or the language server's protocol.
    System.setOut(System.err);
    CompletableFuture<Void> language = startLanguage(List.of(args));
    Function<Extensions, Engine> engine =
        extensions -> {
          language.join();
          Analysis analysis = Analysis.with(extensions);
          if (Panetherm.commandAmong(List.of(args)).equals(Optional.of("check"))
              && extensions.plugins().stream().allMatch(Origin::isBuiltIn)) {
            CompletableFuture.runAsync(() -> runAhead(analysis));
          }
          return Engine.of(analysis, terminal.language());
        };
    System.exit(Panetherm.run(terminal, engine, args).code);
  }

  /** While the user's file is validated, another core loads the code that will calculate it. */
  private static void runAhead(Analysis analysis) {
    analysis.check(
        Path.of("sample.glaz"),
        file -> "glazing G { pane 4 mm  gap 16 mm  pane 4 mm }",
        Progress.NONE);
  }

  /**
   * The language takes longest to start. Where it will be needed, it starts beside picocli and the
   * registry of extensions.
   */
  private static CompletableFuture<Void> startLanguage(List<String> args) {
    boolean needed =
        args.size() > 1
            && List.of("check", "format", "declare", "export")
                .contains(Panetherm.commandAmong(args).orElse(""))
            && !args.contains("--help")
            && !args.contains("-h");
    return needed
        ? CompletableFuture.runAsync(Plugins::startLanguage)
        : CompletableFuture.completedFuture(null);
  }
}
