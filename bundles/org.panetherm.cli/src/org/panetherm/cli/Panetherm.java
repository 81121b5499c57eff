package org.panetherm.cli;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.panetherm.analysis.Version;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.text.Languages;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Reads the arguments, runs the command that they name, and turns every failure into a status. */
@Command(name = "panetherm", synopsisSubcommandLabel = "COMMAND")
final class Panetherm {
  private static final List<String> COMMANDS =
      List.of(
          "check workbench report diff study advise declare export format climate extensions lsp"
              .split(" "));

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT)
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT)
  boolean version;

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT)
  boolean verbose;

  @Option(names = "--language", paramLabel = "CODE", scope = ScopeType.INHERIT)
  String language;

  @Option(names = "--plugins", paramLabel = "FOLDER", scope = ScopeType.INHERIT)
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
      terminal.setLanguage(languageAmong(List.of(args)));
      terminal.refuse(Mistakes.describe(mistake, List.of(args)));
      terminal.note(
          CallText.SEE_HELP.of(mistake.getCommandLine().getCommandSpec().qualifiedName()));
    } catch (Refusal refusal) {
      terminal.refuse(refusal.text());
    } catch (IOException failure) {
      terminal.refuse(CallText.NO_STANDARD_OUTPUT.of(Problems.reason(failure)));
    } catch (RuntimeException | Error defect) {
      // Left to the JVM, it would end with status 1, which means a failed verdict.
      terminal.refuse(terminal.defect(defect));
    }
    return terminal.status();
  }

  private void dispatch(Terminal terminal, Function<Extensions, Engine> engines, String... args)
      throws IOException, Refusal {
    Plugins plugins = new Plugins();
    Supplier<Engine> engine = () -> engines.apply(plugins.extensions());
    var root = new CommandLine(this);
    // Reading a command's annotations takes time. Only help and suggestions need them all.
    for (String name : commandAmong(List.of(args)).map(List::of).orElse(COMMANDS)) {
      root.addSubcommand(command(name, engine, plugins));
    }
    List<CommandLine> commands = root.setExpandAtFiles(false).parseArgs(args).asCommandLineList();
    if (language != null) {
      terminal.setLanguage(
          Choices.pick(
              CallText.NO_SUCH_LANGUAGE, language, Languages.available(), Locale::getLanguage));
    }
    CommandLine last = commands.get(commands.size() - 1);
    terminal.setVerbose(verbose);
    if (commands.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      terminal.print(Help.of(last, terminal.language()));
    } else if (commands.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      terminal.print("panetherm " + Version.number() + "\n");
    } else if (last.<Object>getCommand() instanceof Subcommand command) {
      for (String folder : pluginFolders) {
        plugins.add(folder);
      }
      command.run(terminal);
    } else {
      terminal.refuse(CallText.NO_COMMAND.of());
      terminal.note(Text.of(Help.of(last, terminal.language()).stripTrailing()));
    }
  }

  private static Subcommand command(String name, Supplier<Engine> engine, Plugins plugins) {
    return switch (name) {
      case "check" -> new CheckCommand(engine, plugins);
      case "workbench" -> new WorkbenchCommand();
      case "report" -> new ReportCommand(plugins);
      case "diff" -> new DiffCommand(plugins);
      case "study" -> new StudyCommand(plugins);
      case "advise" -> new AdviseCommand(plugins);
      case "declare" -> new DeclareCommand(engine);
      case "export" -> new ExportCommand(engine);
      case "format" -> new FormatCommand(engine);
      case "climate" -> new ClimateCommand();
      case "extensions" -> new ExtensionsCommand(plugins);
      case "lsp" -> new LspCommand(plugins);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** The command that the arguments name, before picocli has read them. */
  static Optional<String> commandAmong(List<String> args) {
    int next = 0;
    while (next < args.size() && args.get(next).startsWith("-")) {
      next += List.of("--plugins", "--language").contains(args.get(next)) ? 2 : 1;
    }
    return next < args.size() && COMMANDS.contains(args.get(next))
        ? Optional.of(args.get(next))
        : Optional.empty();
  }

  /** Picocli stops at a mistake, and the language to tell it in may be named behind that. */
  private static Locale languageAmong(List<String> args) {
    String call = (String.join("=", args) + "=").toLowerCase(Locale.ROOT);
    return Languages.available().stream()
        .filter(one -> call.contains("--language=" + one + "="))
        .findFirst()
        .orElse(Locale.ENGLISH);
  }
}
