package org.panetherm.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.ide.EditorText;
import org.panetherm.ide.Hint;
import org.panetherm.ide.Hints;
import org.panetherm.ide.advice.Failure;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.stress.Progress;
import org.panetherm.text.Text;

/** What one pass over a file read and found. A defect of ours becomes a finding on that file. */
record Review(
    Texts texts,
    List<Finding> findings,
    List<Hint> hints,
    StoredResults results,
    List<Failure> failures) {
  Review(Texts texts, List<Finding> findings, List<Hint> hints, StoredResults results) {
    this(texts, findings, hints, results, List.of());
  }

  /** Validates, and calculates what can follow typing. */
  static Review quick(Analysis analysis, Path file, Texts texts, StoredResults last) {
    try {
      GlazResource resource = analysis.load(file, texts);
      Outcome outcome = analysis.preview(resource, last);
      List<Finding> findings = new ArrayList<>(outcome.findings());
      findings.addAll(Hints.failedVerdicts(outcome));
      return new Review(
          texts,
          findings,
          Hints.of(resource, outcome, last),
          last,
          Failure.of(analysis, resource, outcome));
    } catch (IOException e) {
      return new Review(texts, List.of(Finding.unreadable(file, Text.of(e))), List.of(), last);
    } catch (RuntimeException | StackOverflowError e) {
      return failed(file, texts, last, e);
    }
  }

  /** Runs every method. Its verdicts and hints come from the next quick pass, which reuses it. */
  static Review full(
      Analysis analysis, Path file, Texts texts, StoredResults last, Progress progress) {
    try {
      progress.checkCancelled();
      Outcome outcome = analysis.check(file, texts, last, progress);
      // Saving a slip of the pen must not cost the results of a long calculation.
      boolean keep =
          outcome.hasErrors()
              && outcome.results().getSubjects().stream()
                  .noneMatch(subject -> subject.getKind() == SubjectKind.CHECK);
      return new Review(
          texts, outcome.findings(), List.of(), keep ? last : StoredResults.of(outcome));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      progress.checkCancelled();
      return failed(file, texts, last, e);
    }
  }

  private static Review failed(Path file, Texts texts, StoredResults last, Throwable cause) {
    cause.printStackTrace();
    Text message =
        cause instanceof OutOfMemoryError
            ? EditorText.SERVER_OUT_OF_MEMORY.of()
            : EditorText.SERVER_DEFECT.of();
    return new Review(
        texts,
        List.of(new Finding(Finding.Severity.ERROR, Codes.CALCULATION, message, file, 0, 0, 0, 0)),
        List.of(),
        last);
  }
}
