package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
  private final PrintStream terminal = new PrintStream(shown, true, StandardCharsets.UTF_8);

  @Test
  void showsTheShareAndErasesItself() {
    try (var line = new ProgressLine(terminal, Path.of("south/a.glaz"), Locale.ENGLISH)) {
      line.worked(0.25);
      line.worked(0.25);
      line.draw();
    }
    String text = "a.glaz [############............] 50 %  Ctrl-C cancels";
    assertEquals(
        "\r" + text + "\r" + " ".repeat(text.length()) + "\r",
        shown.toString(StandardCharsets.UTF_8));
  }

  @Test
  void shortWorkShowsNothing() {
    try (var line = new ProgressLine(terminal, Path.of("a.glaz"), Locale.ENGLISH)) {
      line.worked(1);
    }
    assertEquals(0, shown.size());
  }
}
