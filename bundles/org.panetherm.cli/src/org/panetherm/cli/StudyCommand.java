package org.panetherm.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Studied;
import org.panetherm.analysis.Studies;
import org.panetherm.dsl.TextReader;
import org.panetherm.model.results.StudyResult;
import org.panetherm.report.OutputFile;
import org.panetherm.report.StudyFormat;
import org.panetherm.report.drawing.StudyChart;
import org.panetherm.report.drawing.Svg;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panetherm study}: calculates the variants of a file's studies. */
@Command(
    name = "study",
    customSynopsis = "panetherm study FILE [--study NAME] [--format text|csv|json] [-o CHART.svg]")
final class StudyCommand implements Subcommand {
  private static final int CHART_WIDTH = 900;
  private static final int CHART_HEIGHT = 620;

  private final Plugins plugins;

  @Parameters(paramLabel = "FILE")
  String file;

  @Option(names = "--study", paramLabel = "NAME")
  Optional<String> only = Optional.empty();

  @Option(names = "--format", paramLabel = "FORMAT", defaultValue = "text")
  String formatName;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "CHART.svg")
  Optional<String> output = Optional.empty();

  StudyCommand(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    StudyFormat format =
        Choices.pick(
            CallText.NO_SUCH_FORMAT, formatName, List.of(StudyFormat.values()), StudyFormat::label);
    if (output.isPresent() && !output.get().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new Refusal(CallText.CHART_IS_SVG.of());
    }
    Optional<OutputFile> chart =
        output.isPresent() ? Optional.of(Outputs.at(output.get())) : Optional.empty();
    Path source = Sources.path(file);
    var studies = new Studies(Analysis.with(plugins.extensions()));
    List<String> chosen = choose(studies.names(source, TextReader.DISK));
    Studied studied =
        ProgressLine.during(
            source,
            terminal.language(),
            progress -> studies.run(source, TextReader.DISK, chosen::contains, progress));
    if (chosen.isEmpty() && !studied.hasErrors()) {
      throw new Refusal(CallText.NO_STUDY.of(file));
    }
    try {
      format.write(studied, terminal.language(), terminal.out());
      if (format == StudyFormat.CSV
          && studied.studies().stream().anyMatch(StudyCommand::hasAnswers)) {
        terminal.warn(TerminalText.CSV_HOLDS_TABLE.of());
      }
      if (chart.isPresent()) {
        draw(studied, chart.get(), terminal.language());
      }
    } finally {
      terminal.report(studied.findings(), source);
    }
  }

  private List<String> choose(List<String> names) throws Refusal {
    if (only.isPresent() && !names.isEmpty()) {
      return List.of(
          names.contains(only.get())
              ? only.get()
              : Choices.pick(CallText.NO_SUCH_STUDY, only.get(), names, Function.identity()));
    }
    if (output.isPresent() && names.size() > 1) {
      throw new Refusal(CallText.CHART_OF_ONE.of(Text.or(names)));
    }
    return names;
  }

  private static boolean hasAnswers(StudyResult study) {
    return !(study.getThresholds().isEmpty()
        && study.getRegressions().isEmpty()
        && study.getNotes().isEmpty());
  }

  private void draw(Studied studied, OutputFile chart, Locale language) throws Refusal {
    StudyResult study =
        studied.studies().stream()
            .filter(
                one ->
                    one.getVariants().stream().anyMatch(variant -> !variant.getPanes().isEmpty()))
            .findFirst()
            .orElseThrow(() -> new Refusal(CallText.NOTHING_CALCULATED.of(output.get())));
    String svg = Svg.of(StudyChart.of(study, CHART_WIDTH, CHART_HEIGHT, language));
    Outputs.write(chart, svg.getBytes(StandardCharsets.UTF_8), studied.inputs());
  }
}
