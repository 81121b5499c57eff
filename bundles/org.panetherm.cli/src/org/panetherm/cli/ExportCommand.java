package org.panetherm.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.panetherm.analysis.ExportChoice;
import org.panetherm.analysis.Exported;
import org.panetherm.report.InpWriter;
import org.panetherm.report.OutputFile;
import org.panetherm.report.VtuWriter;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panetherm export}: writes one case of a 2D or 3D method for another program. */
@Command(
    name = "export",
    customSynopsis = "panetherm export FILE --format vtu|inp -o OUT [OPTION...]",
    sortOptions = false)
final class ExportCommand implements Subcommand {
  private final Supplier<Engine> engines;

  @Parameters(paramLabel = "FILE")
  String file;

  @Option(names = "--format", paramLabel = "FORMAT", required = true)
  String formatName;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true)
  String output;

  @Option(names = "--check", paramLabel = "NAME")
  Optional<String> check = Optional.empty();

  @Option(names = "--method", paramLabel = "METHOD")
  Optional<String> method = Optional.empty();

  @Option(names = "--facing", paramLabel = "F")
  Optional<String> facing = Optional.empty();

  @Option(names = "--situation", paramLabel = "NAME")
  Optional<String> situation = Optional.empty();

  @Option(names = "--shadow", paramLabel = "SHADOW")
  Optional<String> shadow = Optional.empty();

  @Option(names = "--pane", paramLabel = "N")
  Optional<String> pane = Optional.empty();

  @Option(names = "--heat-only")
  boolean heatOnly;

  ExportCommand(Supplier<Engine> engines) {
    this.engines = engines;
  }

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    boolean deck =
        Choices.pick(CallText.NO_SUCH_FORMAT, formatName, List.of("vtu", "inp"), name -> name)
            .equals("inp");
    if (heatOnly && !deck) {
      throw new Refusal(CallText.HEAT_ONLY_NEEDS_INP.of());
    }
    Path source = Sources.path(file);
    OutputFile target = Outputs.at(output);
    Exported exported =
        engines
            .get()
            .export()
            .apply(source, new ExportChoice(check, method, facing, situation, shadow, pane));
    terminal.report(exported.findings(), source);
    if (exported.snapshot().isEmpty()) {
      return;
    }
    Snapshot snapshot = exported.snapshot().get();
    if (heatOnly && !snapshot.freePanes().isEmpty()) {
      throw new Refusal(CallText.NO_HEAT_MODEL.of());
    }
    var bytes = new ByteArrayOutputStream();
    try (Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
      if (deck) {
        InpWriter.write(exported.title(), snapshot, !heatOnly, out);
      } else {
        VtuWriter.write(exported.title(), snapshot, out);
      }
    }
    Outputs.write(target, bytes.toByteArray(), exported.inputs());
    terminal.print(target.path(), exported.titleText());
  }
}
