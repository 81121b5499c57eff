package org.panetherm.analysis;

import java.nio.file.Path;
import java.util.List;
import org.panetherm.dsl.Finding;
import org.panetherm.model.results.StudyResult;

/**
 * What running the studies of a file gave.
 *
 * @param studies those that are free of errors, in the order of the file
 * @param findings the file's own, and each message of the variants once for each study
 * @param inputs the files that no output may be written over
 */
public record Studied(
    Path file, List<StudyResult> studies, List<Finding> findings, List<Path> inputs) {
  public Studied {
    studies = List.copyOf(studies);
    findings = List.copyOf(findings);
    inputs = List.copyOf(inputs);
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }
}
