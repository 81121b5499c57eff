package org.panetherm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panetherm.analysis.Analysis;
import org.panetherm.diff.Comparison;
import org.panetherm.diff.Diff;
import org.panetherm.diff.GitSettings;
import org.panetherm.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code panetherm diff}: says what changed in a design, and what that did to its results. */
@Command(name = "diff", customSynopsis = "panetherm diff OLD NEW [PATH] [--verbose]")
final class DiffCommand implements Subcommand {
  private final Plugins plugins;

  @Parameters(index = "0", paramLabel = "OLD")
  String older;

  @Parameters(index = "1", arity = "0..1", paramLabel = "NEW")
  String newer;

  @Parameters(index = "2", arity = "0..1", paramLabel = "PATH")
  String within;

  DiffCommand(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    GitSettings.readOnly();
    var diff = new Diff(Analysis.with(plugins.extensions()), Path.of(""));
    List<String> names = new ArrayList<>(diff.endsOfRange(older));
    if (names.isEmpty()) {
      names.add(older);
    }
    Stream.of(newer, within).filter(Objects::nonNull).forEach(names::add);
    if (names.size() < 2 || names.size() > 3) {
      throw new Refusal(CallText.STATES_UNCLEAR.of());
    }
    Comparison comparison =
        ProgressLine.during(
            Path.of("diff"),
            terminal.language(),
            progress ->
                diff.compare(
                    names.get(0), names.get(1), names.stream().skip(2).findFirst(), progress));

    terminal.print(comparison.text(terminal.isVerbose(), terminal.language()));
    terminal.raise(comparison.failedChecks() > 0 ? Status.FAILED : Status.OK);
    // One by one, because the same mistake in both states is two messages.
    comparison.messages().forEach(message -> terminal.report(List.of(message)));
  }
}
