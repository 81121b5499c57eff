package org.panetherm.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.panetherm.ide.advice.Failure;
import org.panetherm.ide.advice.Failure.Answer;
import org.panetherm.text.Text;
import org.panetherm.ui.live.Buffers;
import org.panetherm.ui.live.Searches;

/**
 * Offers advice as quick fixes. A quick search gets a moment to answer. Else one proposal starts
 * the search, and the list opens again when that has ended.
 */
record AdviceFixes(ISourceViewer viewer, Path file, int caret) {
  private static final long PATIENCE_MILLIS = 500;

  List<ICompletionProposal> proposals() {
    List<Failure> failures =
        Searches.failures().stream()
            .filter(failure -> failure.isOnLines(file, caret, caret))
            .filter(failure -> failure.holdsFor(this::read))
            .toList();
    awaitBriefly(
        failures.stream()
            .filter(failure -> !failure.slow())
            .map(Searches::ask)
            .toArray(CompletableFuture<?>[]::new));
    return failures.stream().flatMap(this::proposals).toList();
  }

  private String read(Path path) throws IOException {
    return path.equals(file) ? viewer.getDocument().get() : Buffers.READER.read(path);
  }

  private static void awaitBriefly(CompletableFuture<?>[] searches) {
    try {
      CompletableFuture.allOf(searches).get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      // The proposal that searches stands in, and reports a failure.
    }
  }

  private Stream<ICompletionProposal> proposals(Failure failure) {
    Optional<Answer> answer = Searches.known(failure);
    if (answer.isEmpty()) {
      return Stream.of(
          new FixProposal(failure.question().english(), null, text -> search(failure)));
    }
    if (answer.get().remedies().isEmpty()) {
      return Stream.of(new FixProposal(answer.get().conclusion().english(), null, text -> {}));
    }
    return answer.get().remedies().stream()
        .map(
            remedy ->
                FixProposal.of(
                    remedy.fix(),
                    remedy.details().isEmpty()
                        ? null
                        : String.join("\n", Text.english(remedy.details())),
                    viewer,
                    file,
                    failure.reader()));
  }

  private void search(Failure failure) {
    Display display = Display.getCurrent();
    Searches.ask(failure)
        .whenComplete(
            (answer, stopped) -> {
              if (answer != null && !display.isDisposed()) {
                display.asyncExec(this::reopen);
              } else if (answer == null && !(stopped instanceof CancellationException)) {
                ILog.get().error("The search for advice failed.", stopped);
              }
            });
  }

  /** Whoever has moved on is not disturbed. */
  private void reopen() {
    StyledText widget = viewer.getTextWidget();
    if (widget != null
        && widget.isFocusControl()
        && viewer.getSelectedRange().x == caret
        && viewer instanceof ITextOperationTarget target) {
      target.doOperation(ISourceViewer.QUICK_ASSIST);
    }
  }
}
