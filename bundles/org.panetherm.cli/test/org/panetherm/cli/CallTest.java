package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.dsl.Words;
import org.panetherm.text.Text;

/** Help, version and mistaken calls, none of which starts the language. */
class CallTest {
  @ParameterizedTest
  @ValueSource(strings = {"--help", "--version", "check --help", "format -h", "climate --help"})
  void helpAndVersionGoToStandardOutput(String call) {
    Run run = withoutLanguage(call);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("panetherm"), run.out());
    assertEquals("", run.err());
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of("--verbose", CallText.NO_COMMAND.of()),
        Arguments.of(
            "chekc a.glaz",
            Text.spaced(CallText.UNKNOWN_COMMAND.of("chekc"), Words.didYouMean("check"))),
        Arguments.of("a.glaz", CallText.COMMAND_FIRST.of("a.glaz")),
        Arguments.of("check", CallText.NO_FILE.of()),
        Arguments.of(
            "check --formt csv a.glaz",
            Text.spaced(CallText.UNKNOWN_OPTION.of("--formt"), Words.didYouMean("--format"))),
        Arguments.of(
            "check --format pdf a.glaz",
            CallText.NO_SUCH_FORMAT.of("pdf", "text, csv, json, sarif, junit, xlsx")),
        Arguments.of("check a.glaz --format", CallText.VALUE_MISSING.of("'--format'", "FORMAT")),
        Arguments.of("check a.glaz -o a -o b", CallText.OPTION_TWICE.of("'--output'")),
        Arguments.of("check a.glaz --strict=much", CallText.INVALID_VALUE.of("much", "'--strict'")),
        Arguments.of("report a.glaz", CallText.ARGUMENT_MISSING.of("'--output'", 1)),
        Arguments.of("declare a.glaz b", CallText.UNEXPECTED_ARGUMENT.of("b")));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakenCallSaysWhatToWrite(String call, Text advice) {
    Run run = withoutLanguage(call);
    assertEquals(2, run.status(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(advice.english()), run.err());
    for (String german : List.of("--language de " + call, call + " --language=de")) {
      String said = withoutLanguage(german).err();
      assertTrue(said.contains(advice.in(Locale.GERMAN)), said);
    }
  }

  private static Run withoutLanguage(String call) {
    return Run.with(() -> fail("The language was started."), (Object[]) call.split(" "));
  }
}
