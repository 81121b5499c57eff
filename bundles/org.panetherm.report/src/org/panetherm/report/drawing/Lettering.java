package org.panetherm.report.drawing;

import java.util.ArrayList;
import java.util.List;

/** Measures text without a font, by widths that common sans-serif fonts stay within. */
final class Lettering {
  /** How much wider bold text is. */
  static final double BOLD = 1.12;

  private Lettering() {}

  static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(Lettering::advance).sum();
  }

  private static double advance(int letter) {
    if (" .,:;'ijlI·|".indexOf(letter) >= 0) {
      return 0.33;
    }
    if ("frt()-/²°".indexOf(letter) >= 0) {
      return 0.43;
    }
    if ("mwMW%@".indexOf(letter) >= 0 || letter > 0x2000) {
      return 0.98;
    }
    return Character.isUpperCase(letter) || "+=×<>&".indexOf(letter) >= 0 ? 0.76 : 0.63;
  }

  /** Cuts a text short with an ellipsis where it is too wide. */
  static String fit(String text, double width, double size) {
    if (width(text, size) <= width) {
      return text;
    }
    double left = width / size - advance('…');
    int end = 0;
    while (end < text.length() && advance(text.codePointAt(end)) <= left) {
      left -= advance(text.codePointAt(end));
      end = text.offsetByCodePoints(end, 1);
    }
    return text.substring(0, end).stripTrailing() + "…";
  }

  static List<String> wrap(String text, double width, double size) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.strip().split("\\s+")) {
      if (!line.isEmpty() && width(line + " " + word, size) > width) {
        lines.add(fit(line, width, size));
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(fit(line, width, size));
    return lines;
  }
}
