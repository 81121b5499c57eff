package org.panetherm.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.panetherm.text.Languages;
import org.panetherm.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives picocli the help of one command in a language. Only a call that shows help pays for it. */
final class Help extends ListResourceBundle {
  private static final int WIDTH = 100;

  private final List<Object[]> entries = new ArrayList<>();

  private Help(CommandSpec command, Locale language) {
    for (OptionSpec option : command.options()) {
      if (!option.hidden()) {
        String name = option.longestName().substring(2);
        describe(name, option, name, language);
      }
    }
    int number = 0;
    for (var parameter : command.positionalParameters()) {
      describe(
          parameter.paramLabel() + "[" + parameter.index() + "]",
          parameter,
          "" + ++number,
          language);
    }
  }

  static String of(CommandLine line, Locale language) {
    CommandSpec command = line.getCommandSpec();
    line.setResourceBundle(new Help(command, language)).setUsageHelpWidth(WIDTH);
    Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
        .map(CommandLine::getCommandSpec)
        .forEach(one -> one.usageMessage().description(text(one.name()).in(language)));
    var usage = command.usageMessage();
    usage.synopsisHeading(HelpText.USAGE.of().in(language) + " ").parameterListHeading("%n");
    if (List.of("panetherm", "climate", "diff").contains(command.name())) {
      usage.footer("%n" + text(command.name() + "-footer").in(language));
    }
    if (command.parent() == null) {
      Map<String, String> statuses = new LinkedHashMap<>();
      for (Status status : Status.values()) {
        statuses.put("" + status.code, text("status-" + status).in(language));
      }
      usage
          .commandListHeading(heading(HelpText.COMMANDS, language))
          .optionListHeading(heading(HelpText.OPTIONS, language))
          .exitCodeListHeading(heading(HelpText.STATUS, language))
          .exitCodeList(statuses);
    }
    return line.getUsageMessage(Ansi.OFF);
  }

  private void describe(String key, ArgSpec argument, String name, Locale language) {
    CommandSpec owner = argument.inherited() ? argument.command().root() : argument.command();
    Text text =
        name.equals("language")
            ? HelpText.PANETHERM_LANGUAGE.of(Text.or(Languages.available()))
            : text(owner.name() + "-" + name);
    entries.add(new Object[] {key, text.in(language)});
  }

  private static String heading(HelpText key, Locale language) {
    return "%n" + key.of().in(language) + ":%n";
  }

  private static Text text(String name) {
    return HelpText.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')).of();
  }

  @Override
  protected Object[][] getContents() {
    return entries.toArray(Object[][]::new);
  }
}
