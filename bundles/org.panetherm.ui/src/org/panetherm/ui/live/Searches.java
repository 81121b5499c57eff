package org.panetherm.ui.live;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.panetherm.analysis.StoredResults;
import org.panetherm.builder.Engine;
import org.panetherm.ide.advice.Consultations;
import org.panetherm.ide.advice.Failure;
import org.panetherm.ide.advice.Failure.Answer;

/** The searches for advice on the open texts. Each is a job that the user can cancel. */
public final class Searches {
  private static final Consultations CONSULTATIONS =
      new Consultations(
          (failure, search) ->
              Job.create(
                      "Finding advice for " + failure.part() + " in " + failure.checkName(),
                      (ICoreRunnable) monitor -> search.accept(LooseFile.progress(monitor)))
                  .schedule());

  private Searches() {}

  /** The failing panes of the open texts, as last previewed. For the UI thread. */
  public static List<Failure> failures() {
    return Sessions.snapshots()
        .flatMap(snapshot -> snapshot.failures().stream())
        .distinct()
        .toList();
  }

  public static Optional<Answer> known(Failure failure) {
    return CONSULTATIONS.known(failure);
  }

  public static CompletableFuture<Answer> ask(Failure failure) {
    StoredResults earlier =
        Sessions.snapshots()
            .filter(snapshot -> snapshot.failures().contains(failure))
            .map(Snapshot::last)
            .findFirst()
            .orElse(StoredResults.NONE);
    return CONSULTATIONS.ask(Engine.analysis(), failure, earlier);
  }

  static void dropOutdated() {
    CONSULTATIONS.keepOnly(failures());
  }
}
