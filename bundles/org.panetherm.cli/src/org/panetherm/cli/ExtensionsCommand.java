package org.panetherm.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.analysis.plugin.ExtensionPoint;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.analysis.plugin.Origin;
import org.panetherm.analysis.plugin.Points;
import org.panetherm.report.Formats;
import org.panetherm.text.Text;
import picocli.CommandLine.Command;

/** {@code panetherm extensions}: lists the plugins and what they contribute. */
@Command(name = "extensions", customSynopsis = "panetherm extensions [--plugins FOLDER]...")
final class ExtensionsCommand implements Subcommand {
  private final Plugins plugins;

  ExtensionsCommand(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Extensions extensions = plugins.extensions();
    // Both weed out what is unusable.
    Analysis.with(extensions);
    plugins.formats();
    List<Extension<?>> all = new ArrayList<>();
    for (ExtensionPoint<?> point : Points.ALL) {
      all.addAll(extensions.of(point));
    }
    all.addAll(extensions.of(Formats.POINT));
    List<String> blocks = new ArrayList<>();
    for (Origin plugin : extensions.plugins()) {
      Text title =
          plugin.isBuiltIn()
              ? TerminalText.BUILT_IN.of(plugin.plugin(), plugin.version())
              : TerminalText.PLUGIN_FROM.of(
                  plugin.plugin(), plugin.version(), plugin.locationText());
      blocks.add(
          block(
              terminal.language(),
              title,
              all.stream().filter(one -> one.origin().equals(plugin)).map(Extension::text)));
    }
    if (!extensions.problemTexts().isEmpty()) {
      blocks.add(
          block(
              terminal.language(), TerminalText.REFUSED.of(), extensions.problemTexts().stream()));
      terminal.raise(Status.BAD_INPUT);
    }
    terminal.print(String.join("\n", blocks));
  }

  private static String block(Locale language, Text title, Stream<Text> lines) {
    return title.in(language)
        + "\n"
        + lines.map(line -> "  " + line.in(language) + "\n").collect(Collectors.joining());
  }
}
