package org.panetherm.views.actions;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.Outcome;
import org.panetherm.builder.Engine;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.Formats;
import org.panetherm.report.Message;
import org.panetherm.report.ResultFormat;
import org.panetherm.stress.Progress;

/** What {@code panetherm check --format FORMAT -o FILE} does, with the formats of plugins too. */
public final class ExportAction extends FileAction {
  private static final String TITLE = "Export Results";

  @Override
  Optional<Task> prepare(Subject subject) {
    List<ResultFormat> formats =
        Formats.of(Engine.analysis().catalogue().extensions()).stream()
            .sorted(Comparator.comparing(format -> !format.name().equals("xlsx")))
            .toList();
    return new SaveDialog(
            subject.shell(),
            TITLE,
            "Write the results of all checks in " + subject.name() + ".",
            subject.sibling("-results"),
            formats.stream().map(format -> entry(format.name())).toList(),
            new SaveDialog.Variants(
                "&Detail:", List.of("Normal", "Verbose, where the format has more to show")))
        .ask()
        .map(
            choice ->
                new Task(
                    TITLE,
                    subject,
                    (reading, progress) ->
                        write(subject, formats.get(choice.format()), choice, reading, progress)));
  }

  /** How the list of formats shows the one that the command line knows by this name. */
  static SaveDialog.Format entry(String name) {
    return switch (name) {
      case "xlsx" -> new SaveDialog.Format("Excel workbook", name);
      case "text" -> new SaveDialog.Format("Text", "txt");
      case "csv" -> new SaveDialog.Format("CSV table", name);
      case "json" -> new SaveDialog.Format("JSON", name);
      case "sarif" -> new SaveDialog.Format("SARIF, for a pull request", name);
      case "junit" -> new SaveDialog.Format("JUnit XML, for a build server", "xml");
      default -> new SaveDialog.Format(name, name);
    };
  }

  private static Task.Ending write(
      Subject subject,
      ResultFormat format,
      SaveDialog.Choice choice,
      SavedFiles reading,
      Progress progress)
      throws ActionRefusedException, IOException {
    Path target = choice.file().path();
    Outcome outcome = Engine.analysis().check(subject.file(), reading, subject.stored(), progress);
    List<Message> messages = subject.messages(outcome.findings());
    if (outcome.hasErrors() && outcome.results().getSubjects().isEmpty()) {
      throw new ActionRefusedException(
          "Nothing could be calculated, so " + target.getFileName() + " was not written.",
          messages);
    }
    var document = new ByteArrayOutputStream();
    format.write(
        List.of(new CheckedFile(subject.file(), outcome)),
        choice.variant() == 0 ? ResultFormat.Detail.NORMAL : ResultFormat.Detail.VERBOSE,
        document);
    progress.checkCancelled();
    choice.file().write(document.toByteArray(), outcome.inputs());
    return Notice.ofWritten(
        target, outcome.hasFailedVerdict(), outcome.hasReservations(), messages);
  }
}
