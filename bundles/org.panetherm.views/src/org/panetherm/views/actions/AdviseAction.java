package org.panetherm.views.actions;

import java.util.List;
import java.util.Optional;
import org.panetherm.builder.Engine;
import org.panetherm.ide.advice.Advice;
import org.panetherm.ide.advice.Adviser;
import org.panetherm.report.Message;
import org.panetherm.stress.Progress;

/** What {@code panetherm advise} does. */
public final class AdviseAction extends FileAction {
  @Override
  Optional<Task> prepare(Subject subject) {
    return Optional.of(
        new Task("Advice", subject, (reading, progress) -> advise(subject, reading, progress)));
  }

  private static Answer advise(Subject subject, SavedFiles reading, Progress progress)
      throws ActionRefusedException {
    Advice advice =
        new Adviser(Engine.analysis()).advise(subject.file(), reading, subject.stored(), progress);
    List<Message> messages = subject.messages(advice.outcome().findings());
    if (advice.checks().isEmpty()) {
      throw advice.outcome().hasErrors()
          ? new ActionRefusedException(
              "No check could be calculated, because of these errors.", messages)
          : new ActionRefusedException(subject.name() + " has no check to advise on.");
    }
    return new AdvicePage(advice, messages);
  }
}
