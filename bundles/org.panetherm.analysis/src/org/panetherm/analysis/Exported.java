package org.panetherm.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.panetherm.dsl.Finding;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.text.Text;

/**
 * One case of a check, ready to be written for another program.
 *
 * @param titleText names the check and the case
 * @param snapshot none if there are errors
 * @param inputs the file and its imports
 */
public record Exported(
    Text titleText, Optional<Snapshot> snapshot, List<Path> inputs, List<Finding> findings) {
  public Exported {
    inputs = List.copyOf(inputs);
    findings = List.copyOf(findings);
  }

  public Exported(
      String title, Optional<Snapshot> snapshot, List<Path> inputs, List<Finding> findings) {
    this(Text.of(title), snapshot, inputs, findings);
  }

  /** In English. */
  public String title() {
    return titleText.english();
  }

  static Exported failed(List<Finding> findings) {
    return new Exported("", Optional.empty(), List.of(), findings);
  }
}
