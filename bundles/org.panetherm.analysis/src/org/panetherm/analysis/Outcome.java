package org.panetherm.analysis;

import java.nio.file.Path;
import java.util.List;
import org.panetherm.dsl.Finding;
import org.panetherm.model.results.FileResult;

/** What checking a file gave: results for all that could be calculated, and the messages. */
public record Outcome(Path file, FileResult results, List<Finding> findings) {
  public Outcome {
    findings = List.copyOf(findings);
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }

  public boolean hasFailedVerdict() {
    return results.getSubjects().stream()
        .flatMap(subject -> subject.getPanes().stream())
        .anyMatch(pane -> pane.getVerdict() != null && !pane.getVerdict().isPassed());
  }
}
