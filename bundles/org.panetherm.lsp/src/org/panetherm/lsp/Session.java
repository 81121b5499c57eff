package org.panetherm.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.panetherm.analysis.Analysis;
import org.panetherm.ide.advice.Consultations;
import org.panetherm.stress.Progress;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;

/**
 * One client's state. A single thread takes notifications and requests in their order, and another
 * runs the slow methods.
 */
final class Session {
  /** Answers a request. */
  @FunctionalInterface
  interface Answer<T> {
    T to(Question question) throws IOException, Refusal;
  }

  final Client client;
  final Workspace workspace = new Workspace();
  final Reviews reviews;
  final LibraryCopies library;
  final AdviceActions advice;

  private final Analysis analysis;
  private final Set<CompletableFuture<?>> unanswered = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
  private final ExecutorService searching = Executors.newCachedThreadPool();
  private final ExecutorService background = Executors.newSingleThreadExecutor();

  Session(Analysis analysis, Path cache, Locale language) {
    client = new Client(language);
    this.analysis = analysis;
    library = new LibraryCopies(analysis, cache);
    var consultations =
        new Consultations(
            (failure, search) -> searching.execute(() -> search.accept(Progress.NONE)));
    reviews = new Reviews(analysis, workspace, client, thread, background, consultations);
    advice = new AdviceActions(analysis, this, consultations);
  }

  void tell(Runnable task) {
    CompletableFuture.runAsync(task, thread)
        .exceptionally(
            defect -> {
              defect.printStackTrace();
              return null;
            });
  }

  /** A request that is cancelled before its turn is skipped. */
  <T> CompletableFuture<T> ask(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, thread);
  }

  <T> CompletableFuture<T> ask(TextDocumentIdentifier document, Answer<T> answer) {
    return ask(
        () -> {
          try {
            return answer.to(
                new Question(
                    analysis,
                    workspace,
                    library,
                    Workspace.path(document.getUri()),
                    client.language));
          } catch (IOException | Refusal e) {
            throw new ResponseErrorException(
                new ResponseError(
                    ResponseErrorCode.RequestFailed, Text.of(e).in(client.language), null));
          }
        });
  }

  /** For an answer that takes several turns of the thread, so that the end does not cut it off. */
  <T> CompletableFuture<T> awaited(CompletableFuture<T> answer) {
    unanswered.add(answer);
    answer.whenComplete((result, failure) -> unanswered.remove(answer));
    return answer;
  }

  /** Answers what has been asked, and stops calculating. */
  void end() {
    CompletableFuture.allOf(unanswered.toArray(CompletableFuture<?>[]::new))
        .exceptionally(failure -> null)
        .join();
    CompletableFuture.runAsync(reviews::cancelAll, thread).join();
    searching.shutdown();
    background.shutdown();
    thread.shutdown();
  }
}
