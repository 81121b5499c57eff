package org.panetherm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.TextReader;
import org.panetherm.ide.advice.Advice;
import org.panetherm.ide.advice.AdviceJson;
import org.panetherm.ide.advice.AdviceText;
import org.panetherm.ide.advice.Adviser;
import org.panetherm.report.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panetherm advise}: prints what would make each failing pane pass. */
@Command(
    name = "advise",
    description = "Find the least changes that make each failing pane pass.",
    customSynopsis = "panetherm advise FILE [--format text|json]",
    parameterListHeading = "%n")
final class AdviseCommand implements Subcommand {
  private final Plugins plugins;

  @Parameters(paramLabel = "FILE", description = "A .glaz file with checks. It is not changed.")
  String file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      defaultValue = "text",
      description = "text (the default), or json, which holds the edits too.")
  String formatName;

  AdviseCommand(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    String format = Choices.pick("format", formatName, List.of("text", "json"), name -> name);
    Path source = Sources.path(file);
    var adviser = new Adviser(Analysis.with(plugins.extensions()));
    Advice advice =
        ProgressLine.during(
            source,
            progress -> adviser.advise(source, TextReader.DISK, StoredResults.NONE, progress));
    terminal.raise(advice.outcome().hasFailedVerdict() ? Status.FAILED : Status.OK);
    try {
      terminal.print(format.equals("json") ? AdviceJson.of(advice) : AdviceText.of(advice));
    } finally {
      terminal.report(
          advice.outcome().findings().stream()
              .map(finding -> Message.of(finding, source))
              .toList());
    }
  }
}
