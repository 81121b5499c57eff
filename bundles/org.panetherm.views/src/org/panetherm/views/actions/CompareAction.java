package org.panetherm.views.actions;

import java.io.File;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.panetherm.builder.Engine;
import org.panetherm.diff.Comparison;
import org.panetherm.diff.Diff;
import org.panetherm.diff.DiffException;
import org.panetherm.diff.GitSettings;
import org.panetherm.stress.Progress;

/** What {@code panetherm diff OLD FILE} does. */
public final class CompareAction extends FileAction {
  @Override
  Optional<Task> prepare(Subject subject) {
    return new CompareDialog(subject)
        .ask()
        .map(
            choice ->
                new Task(
                    "Comparison",
                    subject,
                    choice.other().stream().toList(),
                    (reading, progress) -> compare(subject, choice, progress)));
  }

  private static Answer compare(Subject subject, CompareDialog.Choice choice, Progress progress)
      throws ActionRefusedException {
    if (Platform.getBundle("org.eclipse.egit.core") == null) {
      GitSettings.readOnly();
    }
    try {
      Comparison comparison =
          new Diff(Engine.analysis(), subject.file().getParent())
              .compare(older(subject, choice), subject.name(), progress);
      return new ComparisonPage(comparison, comparison.text(choice.verbose()));
    } catch (DiffException refusal) {
      throw new ActionRefusedException(refusal.getMessage());
    }
  }

  /** On the command line a folder goes before a branch of the same name; here the user has said. */
  private static String older(Subject subject, CompareDialog.Choice choice) {
    boolean ambiguous =
        choice.other().isEmpty()
            && new File(subject.file().getParent().toFile(), choice.older()).exists();
    return ambiguous ? choice.older() + ":./" + subject.name() : choice.older();
  }
}
