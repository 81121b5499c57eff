package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README shows what the command line really prints. */
class ReadmeTest {
  private static final Path README = Path.of("../../README.md");

  @Test
  void itsOutputOpensThatOfTheExample() throws IOException {
    String shown = block("text");
    String printed = Run.of("check", Run.PASSING).out();
    assertEquals(shown, printed.substring(0, Math.min(shown.length(), printed.length())));
  }

  @Test
  void itsFileMeansTheSameAsTheExample(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("readme.glaz"), block("glaz"));
    assertEquals(Run.of("check", "--verbose", Run.PASSING), Run.of("check", "--verbose", file));
  }

  private static String block(String language) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\n([^`]+)```").matcher(Files.readString(README));
    assertTrue(block.find(), "The README has no " + language + " block.");
    return block.group(1);
  }
}
