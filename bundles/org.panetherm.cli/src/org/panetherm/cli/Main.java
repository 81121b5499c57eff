package org.panetherm.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.panetherm.analysis.Analysis;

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
    Supplier<Engine> engine = engine(List.of(args));
    System.exit(Panetherm.run(terminal, engine, args).code);
  }

  /** The language takes longest to start. Where it will be needed, it starts beside picocli. */
  private static Supplier<Engine> engine(List<String> args) {
    Supplier<Engine> engine = () -> Engine.of(Analysis.create());
    boolean needed =
        args.size() > 1
            && List.of("check", "format").contains(args.get(0))
            && !args.contains("--help")
            && !args.contains("-h");
    return needed ? CompletableFuture.supplyAsync(engine)::join : engine;
  }
}
