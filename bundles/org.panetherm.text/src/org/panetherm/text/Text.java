package org.panetherm.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Something to be said, kept as data until the edge puts it into the reader's language. Texts are
 * immutable, and equal if they say the same. Their {@code toString} is the English.
 */
public sealed interface Text permits Message, Figure, Series, Plain {
  Text EMPTY = new Plain("");

  /** The words in a language, or in English where {@link Languages} has none for it. */
  String in(Locale language);

  default String english() {
    return in(Locale.ENGLISH);
  }

  /**
   * A text for an argument. A string is kept as it is in every language: a name, a path, a keyword
   * or a plugin's sentence. A whole number keeps all digits, and another up to six. A collection is
   * listed with commas. An exception gives its explanation.
   */
  static Text of(Object value) {
    if (value instanceof Text text) {
      return text;
    } else if (value instanceof Key key) {
      return key.of();
    } else if (value instanceof Integer || value instanceof Long) {
      return new Figure(BigDecimal.valueOf(((Number) value).longValue()));
    } else if (value instanceof Number number) {
      return Figure.significant(number.doubleValue(), 6);
    } else if (value instanceof Collection<?> items) {
      return Series.Kind.COMMAS.of(items);
    } else if (value instanceof Explained explained) {
      return explained.text();
    } else if (value instanceof Throwable failure) {
      return new Plain(String.valueOf(failure.getMessage()));
    }
    return new Plain(String.valueOf(value));
  }

  static List<Text> allOf(Collection<?> values) {
    return values.stream().map(Text::of).toList();
  }

  /** For released methods that give sentences. */
  static List<String> english(Collection<? extends Text> texts) {
    return texts.stream().map(Text::english).toList();
  }

  /** "a, b and c". */
  static Text and(Collection<?> items) {
    return Series.Kind.AND.of(items);
  }

  /** "a, b or c". */
  static Text or(Collection<?> items) {
    return Series.Kind.OR.of(items);
  }

  /** Whole sentences, or a figure and its unit, with a blank between. Empty ones are left out. */
  static Text spaced(Object... items) {
    return Series.Kind.SPACED.of(List.of(items));
  }

  default Text capitalised() {
    return Punctuation.CAPITALISED.of(this);
  }

  /** The first message with this key: the text itself, or one within it. */
  default Optional<Message> find(Key key) {
    return Optional.empty();
  }

  default boolean has(Key key) {
    return find(key).isPresent();
  }

  /** One line, from which {@link #restore} gives an equal text. */
  default String stored() {
    return StoredText.write(this);
  }

  /** Reads what {@link #stored} wrote, or throws an {@link IllegalArgumentException}. */
  static Text restore(String stored) {
    return StoredText.read(stored);
  }
}
