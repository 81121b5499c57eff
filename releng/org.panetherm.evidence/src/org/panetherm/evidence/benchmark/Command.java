package org.panetherm.evidence.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A whole process, and the exit status that shows it did its work. */
record Command(List<String> words, int status) implements Work {
  /** Checks a file within a heap of 1 GB. */
  static Command checkInOneGigabyte(String file) {
    return check(file, "1g");
  }

  /** Within a heap such as "512m". */
  static Command check(String file, String heap) {
    return new Command(
        List.of("env", "PANETHERM_JAVA_OPTIONS=-Xmx" + heap, "./panetherm", "check", file), 0);
  }

  static Command panetherm(String... arguments) {
    return new Command(Stream.concat(Stream.of("./panetherm"), Stream.of(arguments)).toList(), 0);
  }

  @Override
  public Sample run(Path checkout) throws IOException, InterruptedException {
    Path memory = Files.createTempFile("panetherm", ".memory");
    Path errors = Files.createTempFile("panetherm", ".errors");
    try {
      // GNU time reports the peak in KiB.
      var line = new ArrayList<>(List.of("time", "-q", "-f", "%M", "-o", memory.toString()));
      String script = checkout.resolve("panetherm").toString();
      words.forEach(word -> line.add(word.equals("./panetherm") ? script : word));
      var process =
          new ProcessBuilder(line).redirectOutput(Redirect.DISCARD).redirectError(errors.toFile());
      long start = System.nanoTime();
      int actual = process.start().waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (actual != status) {
        throw new IOException(
            text() + " ended with status " + actual + ":\n" + Files.readString(errors));
      }
      return new Sample(seconds, Double.parseDouble(Files.readString(memory)) / 1024);
    } finally {
      Files.delete(memory);
      Files.delete(errors);
    }
  }

  @Override
  public String text() {
    return "`"
        + String.join(" ", words).replaceFirst("^env \\S+=\\S+ ", "").replace(Scenario.FILES, "")
        + "`";
  }
}
