package org.panetherm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.dsl.TextReader;
import org.panetherm.stress.Progress;

/** One run of the command line in this process. */
record Run(int status, String out, String err) {
  static final Path EXAMPLES = Path.of("../../examples");
  static final Path PASSING = EXAMPLES.resolve("darmstadt.glaz");
  static final Path FAILING = EXAMPLES.resolve("darmstadt-annealed.glaz");
  static final Engine ENGINE = Engine.of(Analysis.create(), Locale.ENGLISH);

  /** The results of the project's own files, which many tests check. */
  private static final Map<Path, StoredResults> CALCULATED = new HashMap<>();

  static Run of(Object... args) {
    return run(extensions -> remembering(Analysis.with(extensions)), args);
  }

  /** Makes the next check of each file calculate it anew. */
  static void forgetResults() {
    CALCULATED.clear();
  }

  private static Engine remembering(Analysis analysis) {
    Engine plain = Engine.of(analysis, Locale.ENGLISH);
    Function<Path, Outcome> check =
        file -> {
          Path key = file.toAbsolutePath().normalize();
          if (!key.startsWith(Release.ROOT.toAbsolutePath().normalize())) {
            return plain.check().apply(file);
          }
          StoredResults earlier = CALCULATED.getOrDefault(key, StoredResults.NONE);
          Outcome outcome = analysis.check(file, TextReader.DISK, earlier, Progress.NONE);
          CALCULATED.computeIfAbsent(key, first -> StoredResults.of(outcome));
          return outcome;
        };
    return new Engine(check, plain.format(), plain.export(), plain.declare());
  }

  /** Runs a command on all examples that need no plugin. */
  static Run onExamples(String... command) {
    try {
      return of(Stream.concat(Stream.of(command), plainExamples().stream()).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> plainExamples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files
          .filter(file -> file.toString().endsWith(".glaz") || Files.isDirectory(file))
          .filter(
              file ->
                  !file.endsWith("plugin")
                      && !file.endsWith("breakages") // the validation page runs those
                      && !file.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    }
  }

  static Run with(Supplier<Engine> engine, Object... args) {
    return run(extensions -> engine.get(), args);
  }

  /** In a Java process of its own, whose arguments follow the class path. */
  static Run inProcess(Path folder, String input, String... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Surefire's path ends in an empty entry, which would stand for the working folder.
    String classes =
        String.join(
            File.pathSeparator, System.getProperty("java.class.path").split(File.pathSeparator));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classes));
    command.addAll(List.of(args));
    Path err = folder.resolve("stderr.txt");
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile()).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  private static Run run(Function<Extensions, Engine> engine, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
    Status status = Panetherm.run(new Terminal(out, err), engine, words);
    return new Run(status.code, out.toString(UTF_8), err.toString(UTF_8));
  }
}
