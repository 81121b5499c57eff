package org.panetherm.builder.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.panetherm.analysis.Annotations;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.builder.Engine;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Place;
import org.panetherm.ide.EditorText;
import org.panetherm.ide.Hints;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Progress;
import org.panetherm.text.Text;

/**
 * One pass over one file, not yet stored. A defect of ours becomes a finding on that file.
 *
 * @param results empty where the earlier results should stay
 */
record Attempt(
    Map<Path, String> inputs,
    List<Finding> findings,
    boolean pending,
    Optional<StoredResults> results) {
  static final String PENDING = "pending";

  /** Finds the mistakes, and calculates what needs no mesh. */
  static Attempt quick(Path file, StoredResults earlier) {
    var reader = new Digests();
    try {
      GlazResource resource = Engine.analysis().load(file, reader);
      Outcome outcome = Engine.analysis().preview(resource, earlier);
      List<Check> open =
          resource.model().getDefinitions().stream()
              .filter(Check.class::isInstance)
              .map(Check.class::cast)
              .filter(
                  check ->
                      Annotations.subjectOf(check).filter(result -> !result.isPartial()).isEmpty())
              .toList();
      if (open.isEmpty()) {
        return finished(reader, outcome, earlier);
      }
      List<Finding> findings = findings(outcome);
      if (!outcome.hasErrors()) {
        open.forEach(
            check ->
                findings.add(
                    Place.of(check)
                        .finding(
                            Finding.Severity.WARNING,
                            PENDING,
                            EditorText.PENDING.of(check.getName()))));
      }
      return new Attempt(reader.seen(), findings, true, Optional.empty());
    } catch (IOException e) {
      return new Attempt(
          reader.seen(), List.of(Finding.unreadable(file, Text.of(e))), false, Optional.empty());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return failed(file, reader, e);
    }
  }

  /** A quick pass that stores these results even if checks remain open. */
  static Attempt keeping(Path file, StoredResults results) {
    Attempt quick = quick(file, results);
    return new Attempt(
        quick.inputs, quick.findings, quick.pending, quick.results.or(() -> Optional.of(results)));
  }

  /** Calculates everything, or ends with a {@link CancellationException}. */
  static Attempt full(
      Path file, StoredResults earlier, Progress progress, Consumer<SubjectResult> calculated) {
    var reader = new Digests();
    try {
      return finished(
          reader, Engine.analysis().check(file, reader, earlier, progress, calculated), earlier);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      progress.checkCancelled();
      return failed(file, reader, e);
    }
  }

  private static Attempt finished(Digests reader, Outcome outcome, StoredResults earlier) {
    // Saving a slip of the pen must not cost the results of a long calculation.
    StoredResults fresh = StoredResults.of(outcome);
    return new Attempt(
        reader.seen(),
        findings(outcome),
        false,
        Optional.of(outcome.hasErrors() ? fresh.withMissingChecksOf(earlier) : fresh));
  }

  private static List<Finding> findings(Outcome outcome) {
    List<Finding> findings = new ArrayList<>(outcome.findings());
    findings.addAll(Hints.failedVerdicts(outcome));
    return findings;
  }

  private static Attempt failed(Path file, Digests reader, Throwable cause) {
    ILog.of(Attempt.class).error("Building " + file + " failed.", cause);
    Text message =
        cause instanceof OutOfMemoryError
            ? EditorText.BUILD_OUT_OF_MEMORY.of()
            : EditorText.BUILD_DEFECT.of();
    return new Attempt(
        reader.seen(),
        List.of(new Finding(Finding.Severity.ERROR, Codes.CALCULATION, message, file, 0, 0, 0, 0)),
        false,
        Optional.empty());
  }
}
