package org.panetherm.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a text as {@code shadow.too-deep(#1.5;'5:South)}. A figure stands between '#' and ';'.
 * Plain words follow their length, so they need no escapes. A series is '+', its kind, and its
 * items in brackets.
 */
final class StoredText {
  private final String stored;
  private int next;

  private StoredText(String stored) {
    this.stored = stored;
  }

  static String write(Text text) {
    if (text instanceof Message message) {
      return message.key() + bracketed(message.arguments());
    } else if (text instanceof Series series) {
      return "+" + series.kind() + bracketed(series.items());
    } else if (text instanceof Figure figure) {
      return "#" + figure.number().toPlainString() + ";";
    }
    return "'" + text.english().length() + ":" + text.english();
  }

  private static String bracketed(List<Text> texts) {
    return "(" + String.join("", texts.stream().map(StoredText::write).toList()) + ")";
  }

  static Text read(String stored) {
    try {
      return new StoredText(stored).text();
    } catch (IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("Not a stored text: " + stored, e);
    }
  }

  private Text text() {
    char sign = stored.charAt(next++);
    return switch (sign) {
      case '#' -> new Figure(new BigDecimal(upTo(';')));
      case '+' -> new Series(Series.Kind.valueOf(upTo('(')), texts());
      case '\'' -> {
        int length = Integer.parseInt(upTo(':'));
        next += length;
        yield new Plain(stored.substring(next - length, next));
      }
      default -> new Message(sign + upTo('('), texts());
    };
  }

  private List<Text> texts() {
    List<Text> texts = new ArrayList<>();
    while (stored.charAt(next) != ')') {
      texts.add(text());
    }
    next++;
    return texts;
  }

  private String upTo(char end) {
    String word = stored.substring(next, stored.indexOf(end, next));
    next += word.length() + 1;
    return word;
  }
}
