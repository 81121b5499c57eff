package org.panetherm.report;

import java.nio.file.Path;
import java.util.List;
import org.panetherm.analysis.Outcome;
import org.panetherm.model.results.SubjectResult;

/** The outcome for one file, with the path by which the user named it. */
public record CheckedFile(Path path, Outcome outcome) {
  /** The path as it is printed. */
  public String name() {
    return Message.display(path);
  }

  /** The file's findings, and those of its imports, as they are printed. */
  public List<Message> messages() {
    return outcome.findings().stream().map(finding -> Message.of(finding, path)).toList();
  }

  /**
   * @noreference
   */
  public List<SubjectResult> subjects() {
    return outcome.results().getSubjects();
  }
}
