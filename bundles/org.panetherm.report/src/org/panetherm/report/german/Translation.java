package org.panetherm.report.german;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panetherm.report.german.Template.Slot;

/**
 * Parses one text by the catalogue, as by a grammar: a template fits if its literals are found and
 * each slot holds what its kind allows. Every part of the text is tried once and remembered, which
 * keeps the search polynomial.
 */
final class Translation {
  private static final Pattern JOINED = Pattern.compile("[,:;·] |\\.$");

  /** One capitalised word alone may be a user's name, such as that of a climate Cold. */
  private static final Pattern HEADING = Pattern.compile("\\p{Lu}\\p{Ll}* [\\p{L}\\d]");

  private final Catalogue catalogue;
  private final Map<String, Optional<String>> tried = new HashMap<>();

  Translation(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** The German for all of a text, or none. */
  Optional<String> of(String text) {
    Optional<String> german = tried.get(text);
    if (german == null) {
      tried.put(text, Optional.empty());
      german = Figures.german(text).or(() -> asWritten(text)).or(() -> asHeading(text));
      tried.put(text, german);
    }
    return german;
  }

  private Optional<String> asWritten(String text) {
    if (catalogue.fixed().containsKey(text)) {
      return Optional.of(catalogue.fixed().get(text));
    }
    for (Template template : catalogue.templates()) {
      List<String> values = new ArrayList<>();
      if (template.mayFit(text)
          && fill(template, text, template.literals().get(0).length(), values)) {
        return Optional.of(template.filled(values));
      }
    }
    return Optional.empty();
  }

  /** A phrase may start with a capital, and a quantity's key may stand for its words. */
  private Optional<String> asHeading(String text) {
    if (text.matches("[a-z0-9]+(_[a-z0-9]+)+")) {
      return of(text.replace('_', ' '));
    }
    if (!HEADING.matcher(text).lookingAt()) {
      return Optional.empty();
    }
    return of(Character.toLowerCase(text.charAt(0)) + text.substring(1))
        .map(german -> Character.toUpperCase(german.charAt(0)) + german.substring(1));
  }

  /** Fills the slots that are still open, from a place in the text on. */
  private boolean fill(Template template, String text, int start, List<String> values) {
    int slot = values.size();
    if (slot == template.slots().size()) {
      return start == text.length();
    }
    String next = template.literals().get(slot + 1);
    boolean last = slot + 1 == template.slots().size();
    int end = last ? text.length() - next.length() : text.indexOf(next, start + 1);
    for (; end > start; end = last ? -1 : text.indexOf(next, end + 1)) {
      Optional<String> value = value(template.slots().get(slot), text.substring(start, end));
      if (value.isPresent()) {
        values.add(value.get());
        if (fill(template, text, end + next.length(), values)) {
          return true;
        }
        values.remove(slot);
      }
    }
    return false;
  }

  private Optional<String> value(Slot slot, String text) {
    if (!Sentences.isOne(text)) {
      return Optional.empty();
    }
    return switch (slot) {
      case FIGURES -> Figures.german(text);
      case NAME -> Optional.of(text).filter(name -> !JOINED.matcher(name).find());
      case WORD -> Optional.of(text).filter(word -> !word.contains(" "));
      case QUOTE -> Optional.of(text);
      case PHRASE -> of(text);
      case FREE -> of(text).or(() -> Optional.of(text));
    };
  }
}
