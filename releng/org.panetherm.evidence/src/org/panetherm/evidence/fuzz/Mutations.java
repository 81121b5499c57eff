package org.panetherm.evidence.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Damages a sample in a few places: its bytes, words, numbers and lines. The same random numbers do
 * the same damage.
 */
final class Mutations {
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-0",
          "-1",
          "1",
          "2",
          "12",
          "13",
          "24",
          "29",
          "31",
          "60",
          "99",
          "100",
          "360",
          "-999",
          "9999",
          "0.5",
          "1,5",
          "1.000,5",
          "1/0",
          "0/0",
          "1e-9",
          "1e-320",
          "1e99",
          "1e308",
          "1e999",
          "-1e999",
          "1e2147483647",
          "999999999",
          "2147483647",
          "-2147483648",
          "99999999999999999999",
          "NaN",
          "Infinity",
          "");
  private static final List<String> SIGNS =
      List.of(
          "{", "}", "[", "]", "(", ")", "<", ">", "\"", "'", ",", ";", ":", ".", "=", "&", "%",
          "%s", "$1", "\\", "/", "//", "/*", "*/", "#", "-", "+", "x", " ", "\t", "\n", "\r", "\0",
          "null", "×", "−", "°", "„", "İ", "ß", "٣", "😀", "\u00A0", "\u0308", "\u2028", "\uFEFF");

  private final SplittableRandom random;

  Mutations(SplittableRandom random) {
    this.random = random;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  boolean onceIn(int times) {
    return random.nextInt(times) == 0;
  }

  /** Pieces of the donor may be spliced in. */
  byte[] of(byte[] sample, byte[] donor) {
    // In this encoding a character is a byte.
    var text = new StringBuilder(new String(sample, ISO_8859_1));
    String other = new String(donor, ISO_8859_1);
    do {
      change(text, other);
    } while (!text.isEmpty() && onceIn(2));
    return text.toString().getBytes(ISO_8859_1);
  }

  private void change(StringBuilder text, String donor) {
    int at = random.nextInt(text.length());
    Span word = Span.around(text, at, Mutations::isInWord);
    Span line = Span.around(text, at, c -> c != '\n');
    int from = random.nextInt(donor.length());
    switch (random.nextInt(14)) {
      case 0 -> text.setCharAt(at, (char) (text.charAt(at) ^ 1 << random.nextInt(8)));
      case 1 -> text.setCharAt(at, (char) random.nextInt(256));
      case 2 -> text.delete(at, at + 1 + random.nextInt(20));
      case 3 -> text.setLength(at);
      case 4 -> text.insert(at, sign().repeat(onceIn(20) ? 300 : 1));
      case 5 -> word.replace(text, sign());
      case 6 -> word.replace(text, "");
      case 7, 8 -> word.replace(text, Span.around(donor, from, Mutations::isInWord).of(donor));
      case 9 -> text.delete(line.start, line.end + 1);
      case 10 -> text.insert(line.start, line.of(text) + "\n");
      case 11 -> text.insert(line.start, Span.around(donor, from, c -> c != '\n').of(donor) + "\n");
      default -> nextNumber(text, at).replace(text, oneOf(NUMBERS));
    }
  }

  private String sign() {
    return new String(oneOf(SIGNS).getBytes(UTF_8), ISO_8859_1);
  }

  private static boolean isInWord(int c) {
    return c > 127 || Character.isLetterOrDigit(c) || c == '_';
  }

  private static Span nextNumber(CharSequence text, int from) {
    int at = from;
    while (at < text.length() - 1 && !Character.isDigit(text.charAt(at))) {
      at++;
    }
    return Span.around(text, at, c -> Character.isDigit(c) || c == '.');
  }

  private record Span(int start, int end) {
    static Span around(CharSequence text, int at, IntPredicate belongs) {
      int start = at;
      while (start > 0 && belongs.test(text.charAt(start - 1))) {
        start--;
      }
      int end = at;
      while (end < text.length() && belongs.test(text.charAt(end))) {
        end++;
      }
      return new Span(start, end);
    }

    String of(CharSequence text) {
      return text.subSequence(start, end).toString();
    }

    void replace(StringBuilder text, String replacement) {
      text.replace(start, end, replacement);
    }
  }
}
