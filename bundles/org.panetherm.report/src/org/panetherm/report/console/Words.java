package org.panetherm.report.console;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Measures and wraps lines. */
public final class Words {
  /** White space, but not between a number and its unit, nor inside W/(m² K) or (10, 20). */
  private static final Pattern BREAK =
      Pattern.compile(
          "(?!(?<=\\d) (?:%|°|W/|(?:mm|m|[MG]Pa|K|h)\\b)| K\\)|(?<=\\d[,;]) [\\d.,]+\\))[\\s\\p{Cntrl}]+");

  private Words() {}

  public static String orEmpty(String text) {
    return text == null ? "" : text;
  }

  public static int width(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Breaks a text into one or more lines. Only a word wider than a line is cut. */
  public static List<String> wrap(String text, int width) {
    if (width(text) <= width && text.chars().noneMatch(Character::isISOControl)) {
      return List.of(text);
    }
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : BREAK.split(text)) {
      if (!line.isEmpty() && width(line) + 1 + width(word) > width) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
      while (width(line) > width) {
        int cut = line.offsetByCodePoints(0, width);
        lines.add(line.substring(0, cut));
        line = line.substring(cut);
      }
    }
    lines.add(line);
    return lines;
  }
}
