package org.panetherm.analysis.api;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A piece of the language: a head, and properties in braces. Immutable. */
final class Phrase {
  private final String head;
  private final Map<String, String> properties;

  Phrase(String head) {
    this(head, Map.of());
  }

  private Phrase(String head, Map<String, String> properties) {
    this.head = head;
    this.properties = properties;
  }

  /** Sets a property, in place of an earlier one with this keyword. */
  Phrase set(String keyword, String value) {
    return put(keyword, (keyword + " " + value).strip());
  }

  /** Adds a statement that may come several times. */
  Phrase add(String statement) {
    return put(Integer.toString(properties.size()), statement);
  }

  private Phrase put(String key, String statement) {
    Map<String, String> changed = new LinkedHashMap<>(properties);
    changed.put(key, statement);
    return new Phrase(head, changed);
  }

  /** On one line, and without braces if it has no properties. */
  String inline() {
    return properties.isEmpty()
        ? head
        : head + " { " + String.join("  ", properties.values()) + " }";
  }

  /** With a line for each property. */
  String block() {
    return properties.values().stream()
        .map(line -> "    " + line + "\n")
        .collect(Collectors.joining("", head + " {\n", "}\n"));
  }

  /**
   * Always in quotes, so that no name is taken for a keyword or a unit. The language has no
   * escapes.
   */
  static String quoted(String name) {
    if (name.chars().anyMatch(c -> c == '"' || Character.isISOControl(c))
        || !StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
      throw new IllegalArgumentException(
          "A name cannot hold a quotation mark, a control character or half a character: " + name);
    }
    return '"' + name + '"';
  }

  /** Reads back as the same double, in any locale. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("A number must be finite, not " + value + ".");
    }
    String text = Double.toString(value);
    // The language refuses 1.125 where the point might group thousands.
    return text.matches(".*\\.\\d{3}") ? text + "0" : text.replaceFirst("\\.0$", "");
  }

  static String millimetres(double value) {
    return number(value) + " mm";
  }

  static String degrees(double value) {
    return number(value) + " °";
  }

  static String celsius(double value) {
    return number(value) + " °C";
  }

  static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Names with their numbers, in a fixed order. */
  static Phrase withNumbers(String head, Map<String, Double> numbers) {
    Phrase phrase = new Phrase(head);
    for (Map.Entry<String, Double> entry : new TreeMap<>(numbers).entrySet()) {
      phrase = phrase.set(quoted(entry.getKey()), number(entry.getValue()));
    }
    return phrase;
  }
}
