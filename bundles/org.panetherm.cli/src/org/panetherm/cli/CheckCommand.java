package org.panetherm.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.panetherm.analysis.Outcome;
import org.panetherm.cli.Sources.Source;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.OutputFile;
import org.panetherm.report.ResultFormat;
import org.panetherm.report.ResultFormat.Detail;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panetherm check}: calculates files and prints their results. */
@Command(
    name = "check",
    customSynopsis =
        "panetherm check FILE|FOLDER... [--format FORMAT] [-o OUT] [--strict] [--verbose]")
final class CheckCommand implements Subcommand {
  private final Supplier<Engine> engines;
  private final Plugins plugins;

  @Parameters(paramLabel = "FILE|FOLDER...", hideParamSyntax = true)
  List<String> paths = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", defaultValue = "text")
  String formatName;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT")
  Optional<String> output = Optional.empty();

  @Option(names = "--strict")
  boolean strict;

  CheckCommand(Supplier<Engine> engines, Plugins plugins) {
    this.plugins = plugins;
    this.engines = engines;
  }

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    ResultFormat format = format(terminal);
    if (format.name().equals("xlsx") && output.isEmpty()) {
      throw new Refusal(CallText.WORKBOOK_NEEDS_FILE.of());
    }
    Optional<OutputFile> target =
        output.isPresent() ? Optional.of(Outputs.at(output.get())) : Optional.empty();
    List<Source> sources = Sources.find(paths, plugins::extensions);
    Engine engine = engines.get();
    List<CheckedFile> files = new ArrayList<>();
    for (Source source : sources) {
      Outcome outcome = check(engine, source, terminal);
      files.add(new CheckedFile(source.path(), outcome));
      boolean fails = outcome.hasFailedVerdict() || strict && outcome.hasReservations();
      terminal.raise(fails ? Status.FAILED : Status.OK);
    }
    try {
      Detail detail = terminal.isVerbose() ? Detail.VERBOSE : Detail.NORMAL;
      if (target.isEmpty()) {
        format.write(files, detail, terminal.language(), terminal.out());
      } else if (isFruitless(files)) {
        throw new Refusal(CallText.NOTHING_CALCULATED.of(output.get()));
      } else {
        var document = new ByteArrayOutputStream();
        format.write(files, detail, terminal.language(), document);
        Outputs.write(
            target.get(),
            document.toByteArray(),
            files.stream().flatMap(file -> file.outcome().inputs().stream()).toList());
      }
    } catch (CalculationException failure) {
      throw new Refusal(CallText.NO_RESULTS_WRITTEN.of(failure));
    } finally {
      // Last, so that long results do not push the messages off the screen.
      terminal.report(files.stream().flatMap(file -> file.messages().stream()).toList());
    }
  }

  private static boolean isFruitless(List<CheckedFile> files) {
    return files.stream()
        .map(CheckedFile::outcome)
        .allMatch(outcome -> outcome.hasErrors() && outcome.results().getSubjects().isEmpty());
  }

  private ResultFormat format(Terminal terminal) throws Refusal {
    try {
      return Choices.pick(
          CallText.NO_SUCH_FORMAT, formatName, plugins.formats(), ResultFormat::name);
    } catch (Refusal unknown) {
      plugins.extensions().problemTexts().forEach(terminal::warn);
      throw new Refusal(Text.spaced(unknown, Words.pluginHintText()));
    }
  }

  private static Outcome check(Engine engine, Source source, Terminal terminal) {
    Path file = source.path();
    if (source.problem().isPresent()) {
      return failed(file, source.problem().get());
    }
    try {
      return engine.check().apply(file);
    } catch (RuntimeException | Error defect) {
      return failed(file, Problems.error(file, "defect", terminal.defect(defect)));
    }
  }

  private static Outcome failed(Path file, Finding finding) {
    return new Outcome(file, ResultsFactory.eINSTANCE.createFileResult(), List.of(finding));
  }
}
