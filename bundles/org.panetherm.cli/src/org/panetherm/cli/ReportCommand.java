package org.panetherm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.panetherm.analysis.Analysis;
import org.panetherm.report.Message;
import org.panetherm.report.OutputFile;
import org.panetherm.report.document.Language;
import org.panetherm.report.document.Report;
import org.panetherm.report.document.ReportFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panetherm report}: writes the document that an engineer signs. */
@Command(
    name = "report",
    description = "Write a report to sign, as HTML or PDF, in English or German.",
    customSynopsis = "panetherm report FILE -o NAME.html|NAME.pdf [--language en|de]",
    parameterListHeading = "%n",
    sortOptions = false)
final class ReportCommand implements Subcommand {
  private final Plugins plugins;

  @Parameters(paramLabel = "FILE", description = "A .glaz file.")
  String file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write. Its ending, .html or .pdf, sets the format.")
  String output;

  @Option(
      names = "--language",
      paramLabel = "en|de",
      defaultValue = "en",
      description = "English (the default) or German.")
  String languageCode;

  ReportCommand(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    Language language =
        Choices.pick("language", languageCode, List.of(Language.values()), Language::code);
    Path source = Sources.path(file);
    OutputFile target = Outputs.at(output);
    ReportFormat format =
        ReportFormat.of(target.path())
            .orElseThrow(
                () ->
                    new Refusal(
                        "Cannot tell the format of '"
                            + output
                            + "'. End the name in .html or .pdf."));
    Analysis analysis = Analysis.with(plugins.extensions());
    Report report = ProgressLine.during(source, progress -> Report.of(analysis, source, progress));
    terminal.report(
        report.findings().stream().map(finding -> Message.of(finding, source)).toList());
    terminal.raise(report.hasFailedVerdict() ? Status.FAILED : Status.OK);
    if (report.isEmpty()) {
      throw new Refusal("Nothing was calculated, so '" + output + "' was not written.");
    }
    try {
      report.write(target, format, language);
    } catch (IOException failure) {
      throw new Refusal(failure.getMessage());
    }
    terminal.print(Message.display(target.path()) + ": " + summary(report) + "\n");
  }

  private static String summary(Report report) {
    if (!report.isComplete()) {
      return "written, but marked INCOMPLETE because of errors";
    }
    if (report.hasFailedVerdict()) {
      return "written; a verdict FAILED";
    }
    return report.hasReservations() ? "written; a verdict PASSED WITH RESERVATIONS" : "written";
  }
}
