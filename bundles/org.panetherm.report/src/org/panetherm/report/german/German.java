package org.panetherm.report.german;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.panetherm.model.results.Input;

/**
 * Puts what the results say into German, in the terms of the Thermobruch draft and with decimal
 * commas. Names, paths and clause numbers stay as they are. A sentence that the catalogue lacks,
 * such as a plugin's, stays in English. For a drawing, hand {@code German::text} to {@code
 * Drawings}.
 */
public final class German {
  private static final Catalogue CATALOGUE = Catalogue.builtIn();
  private static final String SEPARATOR = " · ";

  /** The inputs whose text is a name that a user chose. */
  private static final Set<String> NAMING =
      Set.of(
          "window",
          "module",
          "glazing",
          "frame",
          "back frame",
          "spacer",
          "material",
          "climate",
          "site",
          "room",
          "design",
          "design days",
          "resistance",
          "surroundings");

  private German() {}

  /** Translates a label, a value with its unit, or whole sentences. Do not pass it a bare name. */
  public static String text(String english) {
    return english == null ? "" : translate(english, new ArrayList<>());
  }

  /** The text of an input, or an empty one where it is a number. */
  public static String textOf(Input input) {
    return isName(input) ? input.getText() : text(input.getText());
  }

  /** The sentences of a text that stay in English. */
  public static List<String> unknown(String english) {
    List<String> unknown = new ArrayList<>();
    translate(english, unknown);
    return unknown;
  }

  /** Whether the value of an input or a property is a name that a user chose. */
  public static boolean takesName(String input) {
    return NAMING.contains(input);
  }

  static boolean isName(Input input) {
    return input.getText() != null && NAMING.contains(input.getName());
  }

  /** Takes the longest run of sentences that the catalogue knows, again and again. */
  private static String translate(String english, List<String> unknown) {
    var translation = new Translation(CATALOGUE);
    List<String> sentences = Sentences.of(english.replace('\n', ' ').strip());
    List<String> german = new ArrayList<>();
    for (int start = 0; start < sentences.size(); ) {
      int end = sentences.size() + 1;
      Optional<String> known = Optional.empty();
      while (known.isEmpty() && --end > start) {
        known = translation.of(String.join(" ", sentences.subList(start, end)));
      }
      String first = sentences.get(start);
      german.add(known.orElseGet(() -> inParts(first, translation, unknown)));
      start = Math.max(end, start + 1);
    }
    return String.join(" ", german);
  }

  /** A caption joins independent parts, of which some may be names. */
  private static String inParts(String text, Translation translation, List<String> unknown) {
    List<String> parts = new ArrayList<>();
    for (String part : text.split(SEPARATOR, -1)) {
      Optional<String> known = translation.of(part);
      if (known.isEmpty()) {
        unknown.add(part);
      }
      parts.add(known.orElse(part));
    }
    return String.join(SEPARATOR, parts);
  }
}
