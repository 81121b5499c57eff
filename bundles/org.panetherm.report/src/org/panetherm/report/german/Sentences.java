package org.panetherm.report.german;

import java.util.List;
import java.util.regex.Pattern;

/** Finds where one sentence ends and the next begins. */
final class Sentences {
  private static final Pattern BREAK = Pattern.compile("(?<=\\.) (?=[\\p{Lu}']|\\d+D? \\p{Ll})");

  private Sentences() {}

  static List<String> of(String text) {
    return List.of(BREAK.split(text));
  }

  static boolean isOne(String text) {
    return !BREAK.matcher(text).find();
  }
}
