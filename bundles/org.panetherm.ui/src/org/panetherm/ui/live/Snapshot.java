package org.panetherm.ui.live;

import java.util.List;
import java.util.stream.Stream;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.builder.Engine;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.ide.Document;
import org.panetherm.ide.Hint;
import org.panetherm.ide.Hints;
import org.panetherm.ide.Span;
import org.panetherm.ide.Symbol;
import org.panetherm.ide.advice.Failure;
import org.panetherm.model.results.ResultsFactory;

/**
 * All that is known of one version of a text. It is made in the background; then its document and
 * its outcome belong to the UI thread.
 */
public record Snapshot(
    Document document,
    Outcome outcome,
    StoredResults last,
    List<Finding> findings,
    List<Hint> hints,
    List<Symbol> outline,
    List<Span> folds,
    List<Failure> failures) {

  /** Previews a document. The failures are those of a full calculation of the same text. */
  static Snapshot of(Document document, StoredResults last, List<Finding> failures) {
    GlazResource file = document.resource();
    Outcome outcome =
        file.isLibrary()
            ? new Outcome(file.path(), ResultsFactory.eINSTANCE.createFileResult(), List.of())
            : Engine.analysis().preview(file, last);
    return new Snapshot(
        document,
        outcome,
        last,
        Stream.concat(outcome.findings().stream(), failures.stream())
            .filter(finding -> finding.file().equals(file.path()))
            .distinct()
            .toList(),
        Hints.of(file, outcome, last),
        document.outline(),
        document.folds(),
        Failure.of(Engine.analysis(), file, outcome));
  }
}
