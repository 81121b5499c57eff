package org.panetherm.analysis.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many threads at once, from the first use of any class, must get what one thread gets. */
class ThreadsTest {
  private static final int THREADS = 12;

  @Test
  void aColdStartOnManyThreadsGivesTheSerialResults(@TempDir Path folder) throws Exception {
    assertEquals(2 * THREADS + " alike\n", Programs.run(folder, Crowd.class.getName()));
  }

  /** Runs in a new JVM. Each thread first uses an instance of its own, and then a shared one. */
  static final class Crowd {
    private Crowd() {}

    public static void main(String[] arguments) throws Exception {
      var start = new CyclicBarrier(THREADS);
      var shared = new AtomicReference<Panetherm>();
      List<Callable<List<Results>>> calls = new ArrayList<>();
      for (int i = 0; i < THREADS; i++) {
        int number = i;
        calls.add(
            () -> {
              start.await();
              Panetherm own = Panetherm.create();
              shared.compareAndSet(null, own);
              return List.of(job(own, number), job(shared.get(), number));
            });
      }
      ExecutorService pool = Executors.newFixedThreadPool(THREADS);
      List<Future<List<Results>>> answers = pool.invokeAll(calls);
      pool.shutdown();
      int alike = 0;
      for (int i = 0; i < THREADS; i++) {
        Results serial = job(shared.get(), i);
        assertEquals(i % 4 == 3, serial.checks().isEmpty());
        for (Results parallel : answers.get(i).get()) {
          assertEquals(serial, parallel);
          alike++;
        }
      }
      System.out.println(alike + " alike");
    }

    private static Results job(Panetherm panetherm, int number) {
      GlazingSpec glazing =
          GlazingSpec.named("G").pane(PaneSpec.monolithicMm(4 + number).absorptance(0.3));
      CheckSpec check =
          CheckSpec.named("C", WindowSpec.named("W", glazing).sizeMm(800, 900).frame("Timber"))
              .site(50, 8)
              .facings("S")
              .situations("cold")
              .resistance("EN16612");
      try {
        return switch (number % 4) {
          case 0 -> panetherm.check(Path.of("../../examples/darmstadt.glaz"));
          case 1 -> panetherm.check(Assembly.of(check.methods("1D transient")));
          case 2 ->
              panetherm.check(
                  Assembly.of(check.methods("2D steady").accuracy(CheckSpec.Accuracy.DRAFT)));
          default -> panetherm.check(Assembly.of(check.methods("4D")));
        };
      } catch (CheckException e) {
        return e.partialResults();
      }
    }
  }
}
