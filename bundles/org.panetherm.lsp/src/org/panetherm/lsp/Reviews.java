package org.panetherm.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.Finding;
import org.panetherm.ide.advice.Consultations;
import org.panetherm.ide.advice.Failure;
import org.panetherm.stress.Progress;

/**
 * Keeps the diagnostics and hints of the open files current. It belongs to the session's thread.
 */
final class Reviews {
  /** Keystrokes that follow each other more closely share one pass. */
  private static final long PAUSE_MILLISECONDS = 40;

  /** What is known of an open file. Either pass may still be missing. */
  private static final class State {
    Review quick;
    Review full;
    boolean outdated = true;

    /** What the last calculation was started on. */
    Texts calculating;

    Calculation calculation = new Calculation();

    boolean dependsOn(Path file) {
      return quick == null || quick.texts().includes(file);
    }

    StoredResults last() {
      return full == null ? StoredResults.NONE : full.results();
    }
  }

  /** The handle by which a calculation in the background is cancelled. */
  private static final class Calculation implements Progress {
    volatile boolean cancelled;

    @Override
    public void worked(double cases) {
      // The hints tell that a result is still to come.
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }
  }

  private final Analysis analysis;
  private final Workspace workspace;
  private final Client client;
  private final ScheduledExecutorService session;
  private final Executor background;
  private final Consultations consultations;
  private final Map<Path, State> states = new LinkedHashMap<>();
  private Map<Path, Set<Diagnostic>> published = Map.of();
  private Future<?> nextPass = CompletableFuture.completedFuture(null);

  Reviews(
      Analysis analysis,
      Workspace workspace,
      Client client,
      ScheduledExecutorService session,
      Executor background,
      Consultations consultations) {
    this.analysis = analysis;
    this.workspace = workspace;
    this.client = client;
    this.session = session;
    this.background = background;
    this.consultations = consultations;
  }

  void opened(Path file) {
    states.computeIfAbsent(file, unused -> new State()).outdated = true;
    saved(file);
  }

  void edited(Path file) {
    states.values().forEach(state -> state.outdated |= state.dependsOn(file));
    nextPass.cancel(false);
    nextPass = session.schedule(this::update, PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
  }

  /** Mistakes show first. A calculation goes on if it is for the very same texts. */
  void saved(Path file) {
    states.values().forEach(state -> state.outdated |= state.dependsOn(file));
    update();
    states.forEach(
        (path, state) -> {
          if (state.dependsOn(file)
              && (state.calculating == null
                  || !state.calculating.sawTheSameAs(state.quick.texts()))) {
            calculate(path, state);
          }
        });
  }

  void closed(Path file) {
    Optional.ofNullable(states.remove(file)).ifPresent(state -> state.calculation.cancelled = true);
    saved(file);
    publish(Set.of());
    consultations.keepOnly(failures());
  }

  void cancelAll() {
    consultations.keepOnly(List.of());
    nextPass.cancel(false);
    states.values().forEach(state -> state.calculation.cancelled = true);
  }

  Optional<Review> current(Path file) {
    update();
    return Optional.ofNullable(states.get(file)).map(state -> state.quick);
  }

  /** The failing panes of all open files. */
  List<Failure> failures() {
    update();
    return states.values().stream().flatMap(state -> state.quick.failures().stream()).toList();
  }

  StoredResults results(Path file) {
    return states.get(file).last();
  }

  private void calculate(Path file, State state) {
    state.calculation.cancelled = true;
    var calculation = new Calculation();
    state.calculation = calculation;
    state.calculating = state.quick.texts();
    Texts texts = workspace.snapshot();
    StoredResults last = state.last();
    CompletableFuture.supplyAsync(
            () -> Review.full(analysis, file, texts, last, calculation), background)
        .thenAcceptAsync(
            review -> {
              if (!calculation.cancelled) {
                state.full = review;
                state.outdated = true;
                update();
              }
            },
            session);
  }

  private void update() {
    Set<Path> reviewed = new HashSet<>();
    states.forEach(
        (file, state) -> {
          if (state.outdated) {
            state.outdated = false;
            state.quick = Review.quick(analysis, file, workspace.snapshot(), state.last());
            reviewed.add(file);
          }
        });
    if (!reviewed.isEmpty()) {
      publish(reviewed);
      consultations.keepOnly(failures());
      client.refreshHints();
    }
  }

  /** A file shows what any open file has found in it, each finding once. */
  private void publish(Set<Path> reviewed) {
    Map<Path, Set<Diagnostic>> now = new HashMap<>();
    states.forEach(
        (source, state) -> {
          Texts texts = state.quick.texts();
          List<Finding> findings = new ArrayList<>(state.quick.findings());
          if (state.full != null && state.full.texts().sawTheSameAs(texts)) {
            findings.addAll(state.full.findings());
          }
          for (Finding finding : findings) {
            now.computeIfAbsent(
                    finding.file().isAbsolute() ? finding.file() : source,
                    unused -> new LinkedHashSet<>())
                .add(Protocol.diagnostic(finding, source, texts, client.language));
          }
        });
    Stream.of(reviewed, now.keySet(), published.keySet())
        .flatMap(Set::stream)
        .distinct()
        .filter(
            file -> reviewed.contains(file) || !Objects.equals(now.get(file), published.get(file)))
        .forEach(
            file ->
                client.publish(workspace.uri(file), List.copyOf(now.getOrDefault(file, Set.of()))));
    published = now;
  }
}
