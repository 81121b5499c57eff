package org.panetherm.lsp;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.panetherm.analysis.Analysis;
import org.panetherm.ide.EditorText;
import org.panetherm.ide.advice.Consultations;
import org.panetherm.ide.advice.Failure;
import org.panetherm.ide.advice.Failure.Answer;
import org.panetherm.text.Text;

/**
 * Offers advice as quick fixes. A request waits briefly for a quick search. Else it gets a command
 * that searches, because editors ask at every move of the caret.
 */
final class AdviceActions {
  static final String COMMAND = "panetherm.advise";
  private static final long PATIENCE_SECONDS = 3;

  private final Analysis analysis;
  private final Session session;
  private final Consultations consultations;

  AdviceActions(Analysis analysis, Session session, Consultations consultations) {
    this.analysis = analysis;
    this.session = session;
    this.consultations = consultations;
  }

  CompletableFuture<List<Either<Command, CodeAction>>> at(CodeActionParams params) {
    return session
        .ask(
            () ->
                CompletableFuture.allOf(
                    failuresAt(params).stream()
                        .filter(failure -> !failure.slow())
                        .map(this::search)
                        .toArray(CompletableFuture<?>[]::new)))
        .thenCompose(
            searches ->
                searches
                    .exceptionally(stopped -> null)
                    .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS))
        .thenCompose(
            waited ->
                session.ask(() -> failuresAt(params).stream().flatMap(this::actions).toList()));
  }

  /** Completes when the search has ended, and tells the user. */
  CompletableFuture<Object> execute(ExecuteCommandParams params) {
    List<String> arguments =
        Stream.ofNullable(params.getArguments())
            .flatMap(List::stream)
            .map(
                one ->
                    one instanceof JsonElement json && json.isJsonPrimitive()
                        ? json.getAsString()
                        : "")
            .toList();
    return session
        .ask(
            () ->
                session.reviews.failures().stream()
                    .filter(failure -> arguments(failure).equals(arguments))
                    .findFirst()
                    .map(this::search)
                    .orElseGet(() -> CompletableFuture.failedFuture(new CancellationException())))
        .thenCompose(search -> search)
        .handle(
            (answer, stopped) -> {
              session.client.show(answer == null ? excuse(stopped.getCause()) : message(answer));
              return null;
            });
  }

  private static Text message(Answer answer) {
    return answer.remedies().isEmpty() ? answer.conclusion() : EditorText.ADVICE_READY.of();
  }

  private static Text excuse(Throwable cause) {
    if (cause instanceof CancellationException) {
      return EditorText.ADVICE_OUTDATED.of();
    }
    cause.printStackTrace();
    return EditorText.ADVICE_FAILED.of();
  }

  private CompletableFuture<Answer> search(Failure failure) {
    return consultations.ask(analysis, failure, session.reviews.results(failure.check().file()));
  }

  private List<Failure> failuresAt(CodeActionParams params) {
    Path file = Workspace.path(params.getTextDocument().getUri());
    Texts texts = session.workspace.snapshot();
    return session.reviews.failures().stream()
        .filter(failure -> failure.texts().containsKey(file) && failure.holdsFor(texts))
        .filter(
            failure ->
                failure.isOnLines(
                    file,
                    texts.lines(file).offset(params.getRange().getStart()),
                    texts.lines(file).offset(params.getRange().getEnd())))
        .toList();
  }

  private Stream<Either<Command, CodeAction>> actions(Failure failure) {
    Optional<Answer> answer = consultations.known(failure);
    List<CodeAction> actions = new ArrayList<>();
    for (Failure.Remedy remedy : answer.map(Answer::remedies).orElse(List.of())) {
      var action = new CodeAction(remedy.fix().title().in(session.client.language));
      action.setEdit(
          Protocol.changes(
              remedy.fix().edits(),
              session.workspace,
              file -> new Lines(failure.texts().get(file))));
      actions.add(action);
    }
    if (actions.isEmpty()) {
      var action =
          new CodeAction(
              answer
                  .map(Answer::conclusion)
                  .orElse(failure.question())
                  .in(session.client.language));
      action.setCommand(new Command(action.getTitle(), COMMAND, List.copyOf(arguments(failure))));
      actions.add(action);
    }
    actions.forEach(action -> action.setKind(CodeActionKind.QuickFix));
    return actions.stream().map(Either::forRight);
  }

  private List<String> arguments(Failure failure) {
    return List.of(
        session.workspace.uri(failure.check().file()), failure.checkName(), failure.part());
  }
}
