package org.panetherm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.panetherm.analysis.Formatted;
import org.panetherm.cli.Sources.Source;
import org.panetherm.dsl.Finding;
import org.panetherm.report.AtomicFiles;
import org.panetherm.report.Message;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panetherm format}: lays out files in the one standard way. */
@Command(name = "format", customSynopsis = "panetherm format [--check] FILE|FOLDER...")
final class FormatCommand implements Subcommand {
  private final Supplier<Engine> engines;

  @Parameters(paramLabel = "FILE|FOLDER...", hideParamSyntax = true)
  List<String> paths = new ArrayList<>();

  @Option(names = "--check")
  boolean checkOnly;

  FormatCommand(Supplier<Engine> engines) {
    this.engines = engines;
  }

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    List<Source> sources = Sources.find(paths);
    Engine engine = engines.get();
    List<Message> messages = new ArrayList<>();
    try {
      for (Source source : sources) {
        List<Finding> findings = new ArrayList<>();
        source.problem().ifPresent(findings::add);
        boolean changed = findings.isEmpty() && format(engine, source.path(), findings, terminal);
        findings.forEach(finding -> messages.add(Message.of(finding, source.path())));
        if (changed) {
          terminal.print(Message.display(source.path()) + "\n");
          terminal.raise(checkOnly ? Status.FAILED : Status.OK);
        }
      }
    } finally {
      terminal.report(messages);
    }
  }

  /** Returns whether the file has changed, or would. Adds what went wrong to the findings. */
  private boolean format(Engine engine, Path file, List<Finding> findings, Terminal terminal) {
    try {
      Formatted formatted = engine.format().apply(file);
      findings.addAll(formatted.findings());
      if (formatted.changed() && !checkOnly) {
        AtomicFiles.replace(file, formatted.content());
      }
      return formatted.changed();
    } catch (IOException failure) {
      Text message = TerminalText.UNWRITABLE.of(Problems.reason(failure));
      findings.add(Problems.error(file, "unwritable", message));
    } catch (RuntimeException | Error defect) {
      findings.add(Problems.error(file, "defect", terminal.defect(defect)));
    }
    return false;
  }
}
