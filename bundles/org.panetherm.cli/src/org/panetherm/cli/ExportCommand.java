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
import org.panetherm.report.Message;
import org.panetherm.report.OutputFile;
import org.panetherm.report.VtuWriter;
import org.panetherm.stress.spatial.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panetherm export}: writes one case of a 2D or 3D method for another program. */
@Command(
    name = "export",
    description = "Write a 2D or 3D case for ParaView or CalculiX; by default the governing one.",
    customSynopsis = "panetherm export FILE --format vtu|inp -o OUT [OPTION...]",
    parameterListHeading = "%n",
    sortOptions = false)
final class ExportCommand implements Subcommand {
  private final Supplier<Engine> engines;

  @Parameters(paramLabel = "FILE", description = "A .glaz file.")
  String file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      required = true,
      description = "vtu for ParaView, or inp for CalculiX.")
  String formatName;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write.")
  String output;

  @Option(
      names = "--check",
      paramLabel = "NAME",
      description = "Needed if the file has several checks.")
  Optional<String> check = Optional.empty();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "One of the check's, such as 3D-steady.")
  Optional<String> method = Optional.empty();

  @Option(names = "--facing", paramLabel = "F", description = "Such as SW.")
  Optional<String> facing = Optional.empty();

  @Option(
      names = "--situation",
      paramLabel = "NAME",
      description = "A design day such as cold, or a climate's name.")
  Optional<String> situation = Optional.empty();

  @Option(
      names = "--shadow",
      paramLabel = "SHADOW",
      description = "Its shape, or its number in the check.")
  Optional<String> shadow = Optional.empty();

  @Option(
      names = "--pane",
      paramLabel = "N",
      description = "Take the worst case and moment of this pane.")
  Optional<String> pane = Optional.empty();

  @Option(names = "--heat-only", description = "Leave the stress out of an inp file.")
  boolean heatOnly;

  ExportCommand(Supplier<Engine> engines) {
    this.engines = engines;
  }

  @Override
  public void run(Terminal terminal) throws IOException, Refusal {
    boolean deck =
        Choices.pick("format", formatName, List.of("vtu", "inp"), name -> name).equals("inp");
    if (heatOnly && !deck) {
      throw new Refusal("--heat-only goes with --format inp.");
    }
    Path source = Sources.path(file);
    OutputFile target = Outputs.at(output);
    Exported exported =
        engines
            .get()
            .export()
            .apply(source, new ExportChoice(check, method, facing, situation, shadow, pane));
    terminal.report(
        exported.findings().stream().map(finding -> Message.of(finding, source)).toList());
    if (exported.snapshot().isEmpty()) {
      return;
    }
    Snapshot snapshot = exported.snapshot().get();
    var bytes = new ByteArrayOutputStream();
    try (Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
      if (deck) {
        InpWriter.write(exported.title(), snapshot, !heatOnly, out);
      } else {
        VtuWriter.write(exported.title(), snapshot, out);
      }
    }
    Outputs.write(target, bytes.toByteArray(), exported.inputs());
    terminal.print(Message.display(target.path()) + ": " + exported.title() + "\n");
  }
}
