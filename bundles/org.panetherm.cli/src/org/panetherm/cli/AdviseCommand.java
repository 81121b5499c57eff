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
import org.panetherm.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panetherm advise}: prints what would make each failing pane pass. */
@Command(name = "advise", customSynopsis = "panetherm advise FILE [--format text|json]")
final class AdviseCommand implements Subcommand {
  private final Plugins plugins;

  @Parameters(paramLabel = "FILE")
  String file;

  @Option(names = "--format", paramLabel = "FORMAT", defaultValue = "text")
  String formatName;

  AdviseCommand(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    String format =
        Choices.pick(CallText.NO_SUCH_FORMAT, formatName, List.of("text", "json"), name -> name);
    Path source = Sources.path(file);
    var adviser = new Adviser(Analysis.with(plugins.extensions()));
    Advice advice =
        ProgressLine.during(
            source,
            terminal.language(),
            progress -> adviser.advise(source, TextReader.DISK, StoredResults.NONE, progress));
    terminal.raise(advice.outcome().hasFailedVerdict() ? Status.FAILED : Status.OK);
    try {
      terminal.print(
          format.equals("json")
              ? AdviceJson.of(advice, terminal.language())
              : AdviceText.of(advice, terminal.language()));
    } finally {
      terminal.report(advice.outcome().findings(), source);
    }
  }
}
