package org.panetherm.report.german;

import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers with their units and signs, and no word: "4 / 16 / 4 mm" or "0.8 × 45 MPa / 1.8". */
final class Figures {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?<!\\p{L})(?:[ckµ]?m|mm|nm|[MG]Pa|k?Wh?|k?J|kg|°C|K|h|s|min|[xeε]|(?:[kf]|gamma)_[a-z]+)(?!\\p{L})");
  private static final Pattern LETTER = Pattern.compile("\\p{L}");
  private static final Pattern POINT = Pattern.compile("(?<=\\d)\\.(?=\\d)");

  /** A clause or a date. */
  private static final Pattern TWO_POINTS = Pattern.compile("\\d\\.\\d+\\.\\d");

  /** "1,5, 2" would be hard to read. */
  private static final Pattern LIST = Pattern.compile("(?<=\\d),(?= -?\\d)");

  /** The numbers of panes or faces, which keep their commas. */
  private static final Pattern COUNTED = Pattern.compile("\\d\\d?(, \\d\\d?)+");

  private Figures() {}

  static Optional<String> german(String text) {
    if (LETTER.matcher(UNIT.matcher(text).replaceAll("")).find()
        || TWO_POINTS.matcher(text).find()) {
      return Optional.empty();
    }
    if (COUNTED.matcher(text).matches()) {
      return Optional.of(text);
    }
    return Optional.of(POINT.matcher(LIST.matcher(text).replaceAll(";")).replaceAll(","));
  }
}
