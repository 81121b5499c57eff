package org.panetherm.views.actions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.builder.Engine;
import org.panetherm.report.Message;
import org.panetherm.report.document.Language;
import org.panetherm.report.document.Report;
import org.panetherm.report.document.ReportFormat;
import org.panetherm.stress.Progress;

/** What {@code panetherm report} does. */
public final class ReportAction extends FileAction {
  private static final String TITLE = "Report";

  @Override
  Optional<Task> prepare(Subject subject) {
    return new SaveDialog(
            subject.shell(),
            TITLE,
            "Write the report on " + subject.name() + ", as one file to sign.",
            subject.sibling("-report"),
            List.of(
                new SaveDialog.Format("PDF document", "pdf"),
                new SaveDialog.Format("HTML page", "html")),
            new SaveDialog.Variants(
                "&Language:", Stream.of(Language.values()).map(ReportAction::name).toList()))
        .ask()
        .map(
            choice ->
                new Task(
                    TITLE,
                    subject,
                    (reading, progress) -> write(subject, choice, reading, progress)));
  }

  private static String name(Language language) {
    return Locale.forLanguageTag(language.code()).getDisplayLanguage(Locale.ENGLISH);
  }

  private static Task.Ending write(
      Subject subject, SaveDialog.Choice choice, SavedFiles reading, Progress progress)
      throws ActionRefusedException, IOException {
    Path target = choice.file().path();
    Report report =
        Report.of(
            Engine.analysis(), subject.file(), reading, subject.stored(), progress.scaled(0.9));
    List<Message> messages = subject.messages(report.findings());
    if (report.isEmpty()) {
      throw new ActionRefusedException(
          "Nothing was calculated, so " + target.getFileName() + " was not written.", messages);
    }
    progress.checkCancelled();
    report.write(
        choice.file(), ReportFormat.of(target).orElseThrow(), Language.values()[choice.variant()]);
    return Notice.ofWritten(target, report.hasFailedVerdict(), report.hasReservations(), messages);
  }
}
