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
import org.panetherm.diff.DiffException;
import org.panetherm.diff.GitSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code panetherm diff}: says what changed in a design, and what that did to its results. */
@Command(
    name = "diff",
    description = "Say what changed between two files, folders or git revisions, and its effect.",
    customSynopsis = "panetherm diff OLD NEW [PATH] [--verbose]",
    parameterListHeading = "%n",
    footer = {
      "%nThe exit status is that of checking NEW, and 2 if OLD has errors.",
      "%nExample: panetherm diff HEAD facade.glaz"
    })
final class DiffCommand implements Subcommand {
  private final Plugins plugins;

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A file, a folder, a REVISION or REVISION:PATH.")
  String older;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NEW",
      description = "The same for the new state. A range such as A..B stands for both.")
  String newer;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "PATH",
      description = "Compare only this file or folder of both.")
  String within;

  /** What a comparison gave: one of the two is null. */
  private record Attempt(Comparison comparison, DiffException refusal) {}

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
      throw new Refusal(
          "Name OLD and NEW, or a range such as main..HEAD, and one PATH at most. The files as they are now are '.'.");
    }
    Attempt attempt =
        ProgressLine.during(
            Path.of("diff"),
            progress -> {
              try {
                return new Attempt(
                    diff.compare(
                        names.get(0), names.get(1), names.stream().skip(2).findFirst(), progress),
                    null);
              } catch (DiffException refusal) {
                return new Attempt(null, refusal);
              }
            });
    if (attempt.refusal() != null) {
      throw new Refusal(attempt.refusal().getMessage());
    }
    Comparison comparison = attempt.comparison();
    terminal.print(comparison.text(terminal.isVerbose()));
    terminal.raise(comparison.failedChecks() > 0 ? Status.FAILED : Status.OK);
    // One by one, because the same mistake in both states is two messages.
    comparison.messages().forEach(message -> terminal.report(List.of(message)));
  }
}
