package org.panetherm.report;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.panetherm.text.Message;
import org.panetherm.text.Text;

/** Reaches messages whose keys are private to another package. */
final class Patterns {
  private Patterns() {}

  /** In English. The key must exist, or a test for the absence of its words would always pass. */
  static String said(String key, Object... arguments) {
    String words = new Message(key, Text.allOf(List.of(arguments))).english();
    assertNotEquals(key, words);
    return words;
  }
}
