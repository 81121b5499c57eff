package org.panetherm.ide.advice;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.StoredResults;
import org.panetherm.ide.advice.Failure.Answer;
import org.panetherm.stress.Progress;

/** An editor's searches for advice: each runs once, in the background. Safe for several threads. */
public final class Consultations {
  /** Runs a search in the background, with a progress of the editor's. */
  @FunctionalInterface
  public interface Runner {
    void run(Failure failure, Consumer<Progress> search);
  }

  private final Runner runner;
  private final Map<Failure, CompletableFuture<Answer>> searches = new ConcurrentHashMap<>();

  public Consultations(Runner runner) {
    this.runner = runner;
  }

  /** The answer, if it is there. */
  public Optional<Answer> known(Failure failure) {
    return Optional.ofNullable(searches.get(failure))
        .filter(search -> !search.isCompletedExceptionally())
        .map(search -> search.getNow(null));
  }

  /** Starts the search unless it runs or has its answer. Cancelling the future stops it. */
  public synchronized CompletableFuture<Answer> ask(
      Analysis analysis, Failure failure, StoredResults earlier) {
    CompletableFuture<Answer> running = searches.get(failure);
    if (running != null && !running.isCompletedExceptionally()) {
      return running;
    }
    var search = new CompletableFuture<Answer>();
    searches.put(failure, search);
    runner.run(
        failure,
        progress -> {
          try {
            search.complete(failure.answer(analysis, earlier, until(search, progress)));
          } catch (RuntimeException | Error e) {
            search.completeExceptionally(e);
          }
        });
    return search;
  }

  /** Stops and forgets the searches for texts that are gone. */
  public synchronized void keepOnly(Collection<Failure> current) {
    for (Failure failure : List.copyOf(searches.keySet())) {
      if (!current.contains(failure)) {
        searches.remove(failure).cancel(false);
      }
    }
  }

  private static Progress until(CompletableFuture<Answer> search, Progress progress) {
    return new Progress() {
      @Override
      public void worked(double share) {
        progress.worked(share);
      }

      @Override
      public boolean isCancelled() {
        return search.isCancelled() || progress.isCancelled();
      }
    };
  }
}
