package org.panetherm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.panetherm.analysis.Analysis;

/** One run of the command line in this process. */
record Run(int status, String out, String err) {
  static final Path EXAMPLES = Path.of("../../examples");
  static final Path PASSING = EXAMPLES.resolve("darmstadt.glaz");
  static final Path FAILING = EXAMPLES.resolve("darmstadt-annealed.glaz");
  static final Engine ENGINE = Engine.of(Analysis.create());

  static Run of(Object... args) {
    return with(() -> ENGINE, args);
  }

  static Run with(Supplier<Engine> engine, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
    Status status = Panetherm.run(new Terminal(out, err), engine, words);
    return new Run(status.code, out.toString(UTF_8), err.toString(UTF_8));
  }
}
