package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--verbose | Name a command.",
        "chekc a.glaz | Did you mean 'check'?",
        "a.glaz | panetherm check a.glaz",
        "check | Name a .glaz file",
        "check --formt csv a.glaz | Did you mean '--format'?",
        "check --format pdf a.glaz | text, csv, json"
      })
  void aMistakenCallSaysWhatToWrite(String call, String advice) {
    Run run = withoutLanguage(call);
    assertEquals(2, run.status(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(advice), run.err());
  }

  private static Run withoutLanguage(String call) {
    return Run.with(() -> fail("The language was started."), (Object[]) call.split(" "));
  }
}
