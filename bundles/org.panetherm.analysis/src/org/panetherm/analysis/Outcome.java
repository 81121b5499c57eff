package org.panetherm.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.panetherm.dsl.Finding;
import org.panetherm.model.results.FileResult;

/**
 * What checking a file gave: results for all that could be calculated, and the messages.
 *
 * @param inputs the files that no output may replace: this one, its imports and their data files
 */
public record Outcome(Path file, FileResult results, List<Finding> findings, List<Path> inputs) {
  public Outcome {
    findings = List.copyOf(findings);
    inputs = List.copyOf(inputs);
  }

  /** With no input but the file itself. */
  public Outcome(Path file, FileResult results, List<Finding> findings) {
    this(file, results, findings, List.of(file));
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }

  public boolean hasFailedVerdict() {
    return results.getSubjects().stream()
        .flatMap(subject -> Stream.concat(Stream.of(subject), subject.getCalculations().stream()))
        .flatMap(subject -> subject.getPanes().stream())
        .anyMatch(pane -> pane.getVerdict() != null && !pane.getVerdict().isPassed());
  }

  /** Whether any verdict, passed or failed, has one. */
  public boolean hasReservations() {
    return results.getSubjects().stream()
        .anyMatch(
            subject ->
                !subject.getReservations().isEmpty()
                    || subject.getPositions().stream()
                        .anyMatch(one -> !one.getReservations().isEmpty()));
  }
}
