package org.panetherm.cli;

import java.util.List;
import java.util.stream.Stream;
import org.panetherm.dsl.Words;
import org.panetherm.text.Key;
import org.panetherm.text.Text;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what picocli has found wrong with a call. Its own messages are only English. */
final class Mistakes {
  private Mistakes() {}

  static Text describe(ParameterException mistake, List<String> args) {
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return unmatched(unmatched);
    } else if (mistake instanceof OverwrittenOptionException twice) {
      return CallText.OPTION_TWICE.of(name(twice.getOverwritten()));
    } else if (mistake instanceof MissingParameterException missing) {
      return missing.getMissing().get(0) instanceof OptionSpec option
              && (!option.required() || Stream.of(option.names()).anyMatch(args::contains))
          ? CallText.VALUE_MISSING.of(name(option), option.paramLabel())
          : CallText.ARGUMENT_MISSING.of(
              missing.getMissing().stream().map(Mistakes::name).toList(),
              missing.getMissing().size());
    }
    return mistake.getArgSpec() == null || mistake.getValue() == null
        ? CallText.NOT_UNDERSTOOD.of(mistake)
        : CallText.INVALID_VALUE.of(mistake.getValue(), name(mistake.getArgSpec()));
  }

  private static String name(ArgSpec argument) {
    return "'"
        + (argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel())
        + "'";
  }

  private static Text unmatched(UnmatchedArgumentException mistake) {
    String word = mistake.getUnmatched().get(0);
    boolean topLevel = mistake.getCommandLine().getParent() == null;
    if (topLevel && word.endsWith(".glaz")) {
      return CallText.COMMAND_FIRST.of(word);
    }
    Key kind =
        mistake.isUnknownOption()
            ? CallText.UNKNOWN_OPTION
            : topLevel ? CallText.UNKNOWN_COMMAND : CallText.UNEXPECTED_ARGUMENT;
    List<String> suggestions = mistake.getSuggestions();
    return Text.spaced(
        kind.of(word), suggestions.isEmpty() ? Text.EMPTY : Words.didYouMean(suggestions.get(0)));
  }
}
