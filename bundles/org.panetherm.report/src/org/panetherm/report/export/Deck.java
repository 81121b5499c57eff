package org.panetherm.report.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.text.Text;

/**
 * The lines of a CalculiX input file, within its limits of 20 characters a number and 132 a line.
 */
public final class Deck {
  private static final MathContext DIGITS = new MathContext(12);
  private static final int COMMENT_WIDTH = 100;
  private static final int NUMBERS_PER_LINE = 10;

  private final Writer out;

  public Deck(Writer out) {
    this.out = out;
  }

  public void line(String text) throws IOException {
    out.write(text);
    out.write('\n');
  }

  /** The opening comments. */
  public void head(String title, List<Text> notes) throws IOException {
    comment("Panetherm. " + title + ".");
    comment("Run it as 'ccx NAME' for NAME.inp. Units: m, s, kg, W, Pa and degrees Celsius.");
    for (Text note : notes) {
      comment(note.english());
    }
  }

  /** In ASCII, and wrapped. */
  public void comment(String text) throws IOException {
    var line = new StringBuilder("**");
    for (String word : text.replaceAll("[^ -~]", "?").split(" ")) {
      if (line.length() + word.length() >= COMMENT_WIDTH) {
        line(line.toString());
        line.setLength(2);
      }
      line.append(' ').append(word);
    }
    line(line.toString().strip());
  }

  public void row(Object... fields) throws IOException {
    line(
        Stream.of(fields)
            .map(field -> field instanceof Double real ? number(real) : field.toString())
            .collect(Collectors.joining(", ")));
  }

  public void element(int number, int[] nodes) throws IOException {
    row(IntStream.concat(IntStream.of(number), Arrays.stream(nodes)).boxed().toArray());
  }

  public void set(String keyword, IntStream members) throws IOException {
    line(keyword);
    Object[] all = members.boxed().toArray();
    for (int i = 0; i < all.length; i += NUMBERS_PER_LINE) {
      row(Arrays.copyOfRange(all, i, Math.min(all.length, i + NUMBERS_PER_LINE)));
    }
  }

  static String number(double value) {
    String text = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    return text.length() >= 20
        ? String.format(Locale.ROOT, "%.11e", value)
        : text.contains(".") ? text : text + ".";
  }
}
