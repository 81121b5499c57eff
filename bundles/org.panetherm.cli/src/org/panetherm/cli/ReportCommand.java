package org.panetherm.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.panetherm.analysis.Analysis;
import org.panetherm.report.OutputFile;
import org.panetherm.report.document.Report;
import org.panetherm.report.document.ReportFormat;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panetherm report}: writes the document that an engineer signs. */
@Command(
    name = "report",
    customSynopsis = "panetherm report FILE -o NAME.html|NAME.pdf [--language en|de]",
    sortOptions = false)
final class ReportCommand implements Subcommand {
  private final Plugins plugins;

  @Parameters(paramLabel = "FILE")
  String file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true)
  String output;

  ReportCommand(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {

    Path source = Sources.path(file);
    OutputFile target = Outputs.at(output);
    ReportFormat format =
        ReportFormat.of(target.path())
            .orElseThrow(() -> new Refusal(CallText.UNKNOWN_ENDING.of(output)));
    Analysis analysis = Analysis.with(plugins.extensions());
    Report report =
        ProgressLine.during(
            source, terminal.language(), progress -> Report.of(analysis, source, progress));
    terminal.report(report.findings(), source);
    terminal.raise(report.hasFailedVerdict() ? Status.FAILED : Status.OK);
    if (report.isEmpty()) {
      throw new Refusal(CallText.NOTHING_TO_REPORT.of(output));
    }
    try {
      report.write(target, format, terminal.language());
    } catch (IOException failure) {
      throw new Refusal(Text.of(failure));
    }
    terminal.print(target.path(), summary(report));
  }

  private static Text summary(Report report) {
    if (!report.isComplete()) {
      return TerminalText.WRITTEN_INCOMPLETE.of();
    }
    if (report.hasFailedVerdict()) {
      return TerminalText.WRITTEN_FAILED.of();
    }
    return report.hasReservations()
        ? TerminalText.WRITTEN_RESERVED.of()
        : TerminalText.WRITTEN.of();
  }
}
