package org.panetherm.evidence.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** The long run: {@code releng/fuzz [INPUTS [SEED]]}. It ends with 1 if it finds a defect. */
public final class Fuzz {
  static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Path FOUND = Path.of("releng/org.panetherm.evidence/target/fuzz");

  private Fuzz() {}

  /** Runs in the project's folder, and prints a row for each reader. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length > 2 || !String.join("", args).matches("\\d{0,18}")) {
      System.err.println("Usage: releng/fuzz [INPUTS [SEED]]");
      System.exit(2);
    }
    long inputs = args.length > 0 ? Long.parseLong(args[0]) : 1_000_000;
    long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
    int found = 0;
    System.out.println(
        "| Reader | Inputs | Accepted | Defects | Seconds |\n| --- | ---: | ---: | ---: | ---: |");
    for (Target target : Targets.all(new Samples(Path.of("")))) {
      long start = System.nanoTime();
      Fuzzer.Tally tally =
          Fuzzer.run(target, seed, Math.toIntExact(inputs * target.perMille() / 1000), PATIENCE);
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %d | %.0f |%n",
          target.name(),
          tally.tried(),
          tally.accepted(),
          tally.defects().size(),
          (System.nanoTime() - start) / 1e9);
      for (Fuzzer.Defect defect : tally.defects()) {
        Path file = Files.createDirectories(FOUND).resolve(seed + "-" + ++found);
        System.err.println(Files.write(file, defect.input()));
        defect.cause().printStackTrace();
      }
    }
    System.exit(found == 0 ? 0 : 1);
  }
}
