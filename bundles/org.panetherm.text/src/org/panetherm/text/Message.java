package org.panetherm.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A key with its arguments. In a language's pattern, {@code {0}} is the first argument, {@code
 * {0^}} the same with a capital, and {@code {0|pane|panes}} the word that fits its number. All else
 * is literal, quotes and other braces too, which is why {@code MessageFormat} does not serve: most
 * of our sentences quote the language.
 *
 * @param key as {@link Key#id} gives it
 */
public record Message(String key, List<Text> arguments) implements Text {
  private static final Figure ONE = new Figure(BigDecimal.ONE);

  public Message {
    arguments = List.copyOf(arguments);
  }

  /** The key without its topic, as {@link Key#code} gives it. */
  public String code() {
    return key.substring(key.indexOf('.') + 1);
  }

  @Override
  public String in(Locale language) {
    String pattern = Languages.pattern(key, language);
    var words = new StringBuilder();
    int done = 0;
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
      int close = pattern.indexOf('}', open);
      int index = close < 0 ? -1 : Character.digit(pattern.charAt(open + 1), 10);
      if (index >= 0 && index < arguments.size()) {
        words.append(pattern, done, open);
        words.append(slot(arguments.get(index), pattern.substring(open + 2, close), language));
        done = close + 1;
      }
    }
    return words.append(pattern, done, pattern.length()).toString();
  }

  private static String slot(Text argument, String form, Locale language) {
    if (form.startsWith("|")) {
      return form.split("\\|", -1)[argument.equals(ONE) ? 1 : 2];
    }
    String words = argument.in(language);
    return form.equals("^") && !words.isEmpty()
        ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
        : words;
  }

  @Override
  public Optional<Message> find(Key wanted) {
    return key.equals(wanted.id()) ? Optional.of(this) : Series.find(arguments, wanted);
  }

  @Override
  public String toString() {
    return english();
  }
}
