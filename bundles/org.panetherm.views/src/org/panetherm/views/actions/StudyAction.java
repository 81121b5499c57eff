package org.panetherm.views.actions;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.panetherm.analysis.Studied;
import org.panetherm.analysis.Studies;
import org.panetherm.builder.Engine;
import org.panetherm.model.assembly.Study;
import org.panetherm.report.Message;
import org.panetherm.stress.Progress;
import org.panetherm.ui.Focus;
import org.panetherm.ui.FocusService;

/** What {@code panetherm study} does: for the study at the caret, or else for all of the file. */
public final class StudyAction extends FileAction {
  @Override
  Optional<Task> prepare(Subject subject) {
    Optional<String> only = atCaret(subject);
    return Optional.of(
        new Task("Study", subject, (reading, progress) -> run(subject, only, reading, progress)));
  }

  private static Optional<String> atCaret(Subject subject) {
    return FocusService.current()
        .filter(focus -> focus.file().equals(subject.file()))
        .filter(focus -> subject.window().getActivePage().getActivePart() instanceof IEditorPart)
        .flatMap(Focus::element)
        .stream()
        .flatMap(element -> Stream.iterate(element, Objects::nonNull, EObject::eContainer))
        .filter(Study.class::isInstance)
        .findFirst()
        .map(study -> ((Study) study).getName());
  }

  private static Answer run(
      Subject subject, Optional<String> only, SavedFiles reading, Progress progress)
      throws ActionRefusedException {
    Studied studied =
        new Studies(Engine.analysis())
            .run(subject.file(), reading, name -> only.map(name::equals).orElse(true), progress);
    List<Message> messages = subject.messages(studied.findings());
    if (studied.studies().isEmpty()) {
      throw studied.hasErrors()
          ? new ActionRefusedException("No study could be run, because of these errors.", messages)
          : new ActionRefusedException(
              subject.name()
                  + " has no study"
                  + only.map(name -> " " + name).orElse("")
                  + ". Add one such as:\n\nstudy Facings { check NAME  vary facing over E, S, W }");
    }
    return new StudyPage(studied, messages);
  }
}
