package org.panetherm.cli;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.panetherm.analysis.Version;
import org.panetherm.analysis.plugin.Extensions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments, runs the command that they name, and turns every failure into a status. */
@Command(
    name = "panetherm",
    description = "Checks glazing for thermal breakage by the Thermobruch draft standard.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    optionListHeading = "%nOptions:%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:calculated; no verdict failed",
      "1:calculated; a verdict failed",
      "2:bad input or call",
      "3:a defect of Panetherm"
    },
    footer = "%nExample: panetherm check examples/darmstadt.glaz")
final class Panetherm {
  private static final int HELP_WIDTH = 100;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show the version.")
  boolean version;

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      description = "Show more: a check's inputs and every case, and a defect's trace.")
  boolean verbose;

  @Option(
      names = "--plugins",
      paramLabel = "FOLDER",
      scope = ScopeType.INHERIT,
      description = "Load the plugin jars in this folder. May be repeated.")
  void addPluginFolders(List<String> folders) {
    // Before and after the command's name, picocli keeps a list each.
    pluginFolders.addAll(folders);
  }

  private final Set<String> pluginFolders = new LinkedHashSet<>();

  private Panetherm() {}

  static Status run(Terminal terminal, Function<Extensions, Engine> engine, String... args) {
    try {
      new Panetherm().dispatch(terminal, engine, args);
    } catch (ParameterException mistake) {
      explain(terminal, mistake);
    } catch (Refusal refusal) {
      terminal.refuse(refusal.getMessage());
    } catch (IOException failure) {
      terminal.refuse("Cannot write to standard output: " + Problems.reason(failure) + ".");
    } catch (RuntimeException | Error defect) {
      // Left to the JVM, it would end with status 1, which means a failed verdict.
      terminal.note("panetherm: error: " + terminal.defect(defect));
    }
    return terminal.status();
  }

  private void dispatch(Terminal terminal, Function<Extensions, Engine> engines, String... args)
      throws IOException, Refusal {
    Plugins plugins = new Plugins();
    Supplier<Engine> engine = () -> engines.apply(plugins.extensions());
    List<CommandLine> commands =
        new CommandLine(this)
            .addSubcommand(new CheckCommand(engine, plugins))
            .addSubcommand(new WorkbenchCommand())
            .addSubcommand(new ReportCommand(plugins))
            .addSubcommand(new DiffCommand(plugins))
            .addSubcommand(new StudyCommand(plugins))
            .addSubcommand(new AdviseCommand(plugins))
            .addSubcommand(new DeclareCommand(engine))
            .addSubcommand(new ExportCommand(engine))
            .addSubcommand(new FormatCommand(engine))
            .addSubcommand(new ClimateCommand())
            .addSubcommand(new ExtensionsCommand(plugins))
            .addSubcommand(new LspCommand(plugins))
            .setExpandAtFiles(false)
            .setUsageHelpWidth(HELP_WIDTH)
            .parseArgs(args)
            .asCommandLineList();
    CommandLine last = commands.get(commands.size() - 1);
    terminal.setVerbose(verbose);
    if (commands.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      terminal.print(last.getUsageMessage(Ansi.OFF));
    } else if (commands.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      terminal.print("panetherm " + Version.number() + "\n");
    } else if (last.<Object>getCommand() instanceof Subcommand command) {
      for (String folder : pluginFolders) {
        plugins.add(folder);
      }
      command.run(terminal);
    } else {
      terminal.refuse("Name a command.");
      terminal.note(last.getUsageMessage(Ansi.OFF).stripTrailing());
    }
  }

  private static void explain(Terminal terminal, ParameterException mistake) {
    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
    terminal.refuse(
        mistake instanceof UnmatchedArgumentException unmatched
            ? describe(unmatched)
            : mistake.getMessage() + ".");
    terminal.note("See '" + command + " --help'.");
  }

  private static String describe(UnmatchedArgumentException mistake) {
    String word = mistake.getUnmatched().get(0);
    boolean topLevel = mistake.getCommandLine().getParent() == null;
    if (topLevel && word.endsWith(".glaz")) {
      return "Name a command first: panetherm check " + word;
    }
    String kind =
        mistake.isUnknownOption()
            ? "Unknown option"
            : topLevel ? "Unknown command" : "Unexpected argument";
    List<String> suggestions = mistake.getSuggestions();
    return kind
        + " '"
        + word
        + "'."
        + (suggestions.isEmpty() ? "" : " Did you mean '" + suggestions.get(0) + "'?");
  }
}
