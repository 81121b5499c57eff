package org.panetherm.report.german;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An English text with slots, and its German. There is one more literal than there are slots. In
 * the German, {} takes the next slot and {2} the second.
 */
record Template(List<String> literals, List<Slot> slots, String german) {
  private static final Pattern SLOT = Pattern.compile("\\{([#$@_~]?)}");
  private static final Pattern PLACE = Pattern.compile("\\{(\\d?)}");

  /** What may stand in a slot. */
  enum Slot {
    /** {#}: numbers and units, which get decimal commas. */
    FIGURES,
    /**
     * {&#64;}: a definition's name, which is kept. It may hold blanks, but nothing that joins
     * phrases.
     */
    NAME,
    /** {_}: one word, such as the number of a standard, which is kept. */
    WORD,
    /** {$}: a path or a user's words, which are kept. */
    QUOTE,
    /** {}: words that the catalogue knows. */
    PHRASE,
    /** {~}: words that may be a plugin's or a user's, and are kept unless they are known. */
    FREE;

    static Slot of(String sign) {
      return switch (sign) {
        case "#" -> FIGURES;
        case "@" -> NAME;
        case "_" -> WORD;
        case "$" -> QUOTE;
        case "~" -> FREE;
        default -> PHRASE;
      };
    }
  }

  /** Refuses a German text that would lose or repeat what stands in a slot. */
  static Template of(String english, String german) {
    List<Slot> slots = SLOT.matcher(english).results().map(slot -> Slot.of(slot.group(1))).toList();
    var template = new Template(Arrays.asList(SLOT.split(english, -1)), slots, german);
    List<Integer> places = template.places();
    if (places.size() != slots.size()
        || places.stream().distinct().filter(place -> place < slots.size()).count()
            != slots.size()) {
      throw new IllegalArgumentException("The slots differ in: " + english);
    }
    return template;
  }

  /** How much of a text it fixes. */
  int weight() {
    return literals.stream().mapToInt(String::length).sum();
  }

  boolean mayFit(String text) {
    return text.startsWith(literals.get(0)) && text.endsWith(literals.get(slots.size()));
  }

  String filled(List<String> values) {
    var places = places().iterator();
    return PLACE
        .matcher(german)
        .replaceAll(place -> Matcher.quoteReplacement(values.get(places.next())));
  }

  private List<Integer> places() {
    List<Integer> places = new ArrayList<>();
    for (Matcher place = PLACE.matcher(german); place.find(); ) {
      places.add(place.group(1).isEmpty() ? places.size() : Integer.parseInt(place.group(1)) - 1);
    }
    return places;
  }
}
