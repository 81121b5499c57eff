package org.panetherm.evidence.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

/** The short run, and proof that the fuzzer notices each kind of defect. */
class FuzzTest {
  static final Samples SAMPLES = new Samples(Path.of("../.."));

  @Test
  void noDamagedFileBreaksAReader() throws InterruptedException {
    for (Target target : Targets.all(SAMPLES)) {
      Fuzzer.Tally tally =
          Fuzzer.run(target, 673, Math.max(150, 5 * target.perMille()), Fuzz.PATIENCE);
      for (Fuzzer.Defect defect : tally.defects()) {
        throw new AssertionError(
            target.name() + ":\n" + new String(defect.input(), StandardCharsets.UTF_8),
            defect.cause());
      }
      assertTrue(tally.accepted() < tally.tried(), target.name());
      assertTrue(tally.accepted() > 0 || target.name().endsWith("first rows"), target.name());
    }
  }

  @Test
  void aSeedRepeatsItsInputs() {
    byte[] sample = SAMPLES.named("check.glaz");
    assertArrayEquals(
        new Mutations(new SplittableRandom(1)).of(sample, sample),
        new Mutations(new SplittableRandom(1)).of(sample, sample));
  }

  @Test
  void noticesACrashAndAnExceptionInAMessage() throws InterruptedException {
    assertEquals(1, defects(input -> input[1] == 0, Fuzz.PATIENCE).size());
    assertEquals(
        1,
        defects(
                input -> {
                  throw new IOException(new IllegalStateException());
                },
                Fuzz.PATIENCE)
            .size());
    assertEquals(
        List.of(),
        defects(
            input -> {
              throw new IOException("It is empty.");
            },
            Fuzz.PATIENCE));
  }

  @Test
  void noticesAHang() throws InterruptedException {
    var gate = new Semaphore(0);
    var found =
        defects(
            input -> {
              gate.acquireUninterruptibly();
              return true;
            },
            Duration.ofMillis(50));
    gate.release(3);
    assertEquals("It hangs.", found.get(0).cause().getMessage());
  }

  private static List<Fuzzer.Defect> defects(Target.Reader reader, Duration patience)
      throws InterruptedException {
    return Fuzzer.run(new Target("", 0, mutations -> new byte[0], reader), 1, 3, patience)
        .defects();
  }
}
