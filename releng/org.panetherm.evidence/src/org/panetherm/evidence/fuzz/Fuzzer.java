package org.panetherm.evidence.fuzz;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import org.panetherm.climate.ClimateException;
import org.panetherm.glazing.CalculationException;

/** Feeds one reader on one thread. The calling thread is its watchdog. */
final class Fuzzer {
  private static final Pattern JAVA =
      Pattern.compile("\\w(Exception|Error)\\b|\\bjava\\.[a-z]+\\.");

  /** The first input that failed at one place in the code. */
  record Defect(byte[] input, Throwable cause) {}

  /** How many inputs were tried, and how many of them were free of errors. */
  record Tally(int tried, int accepted, List<Defect> defects) {}

  private final Target target;
  private final Map<String, Defect> defects = new ConcurrentSkipListMap<>();
  private volatile byte[] input;
  private volatile int tried;
  private volatile int accepted;
  private volatile boolean givenUp;

  private Fuzzer(Target target) {
    this.target = target;
  }

  /** An input that outlasts the patience is a hang, and ends the run of this target. */
  static Tally run(Target target, long seed, int count, Duration patience)
      throws InterruptedException {
    var fuzzer = new Fuzzer(target);
    var worker = new Thread(() -> fuzzer.feed(seed, count), "fuzz");
    worker.setDaemon(true);
    worker.start();
    while (worker.isAlive() && !fuzzer.givenUp) {
      int before = fuzzer.tried;
      worker.join(patience.toMillis());
      if (worker.isAlive() && fuzzer.tried == before) {
        var hang = new AssertionError("It hangs.");
        hang.setStackTrace(worker.getStackTrace());
        fuzzer.note(hang);
        fuzzer.givenUp = true;
      }
    }
    return new Tally(fuzzer.tried, fuzzer.accepted, new ArrayList<>(fuzzer.defects.values()));
  }

  /** A message must be a sentence for the user, and not a Java exception passed on. */
  static void requirePlain(String message) {
    if (message == null || message.isBlank() || JAVA.matcher(message).find()) {
      throw new AssertionError("This is no message for a user: " + message);
    }
  }

  private void feed(long seed, int count) {
    var mutations = new Mutations(new SplittableRandom(seed));
    while (tried < count && !givenUp) {
      input = target.inputs().apply(mutations);
      try {
        accepted += accepts() ? 1 : 0;
      } catch (RuntimeException | Error defect) {
        note(defect);
      }
      tried++;
    }
  }

  private boolean accepts() {
    try {
      return target.reader().read(input);
    } catch (IOException | ClimateException | CalculationException refusal) {
      requirePlain(refusal.getMessage());
      return false;
    }
  }

  private void note(Throwable cause) {
    String place =
        Arrays.stream(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.panetherm."))
            .limit(2)
            .toList()
            .toString();
    defects.putIfAbsent(cause.getClass().getName() + place, new Defect(input, cause));
  }
}
