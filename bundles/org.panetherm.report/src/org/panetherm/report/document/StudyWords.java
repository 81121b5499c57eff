package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.VariedInput;
import org.panetherm.report.german.German;

/** The inputs of a study and their values, in the report's language. */
final class StudyWords {
  private final Wording words;
  private final Map<String, String> phrases = new HashMap<>();

  StudyWords(Wording words, StudyResult study) {
    this.words = words;
    for (VariedInput input : study.getInputs()) {
      phrases.put(input.getName(), name(input));
      for (String value : input.getValues()) {
        phrases.put(value, value(input, value));
        phrases.put(input.getName() + " " + value, name(input) + " " + value(input, value));
      }
    }
  }

  /** A name is a path of terms, such as "pane 1" and "absorptance". The longest known one wins. */
  String name(VariedInput input) {
    List<String> path = List.of(input.getName().split(" "));
    List<String> terms = new ArrayList<>();
    for (int start = 0; start < path.size(); ) {
      int end = path.size();
      while (end > start + 1
          && !German.unknown(String.join(" ", path.subList(start, end))).isEmpty()) {
        end--;
      }
      terms.add(words.translated(String.join(" ", path.subList(start, end))));
      start = end;
    }
    return String.join(" ", terms);
  }

  /** The name of a definition stays as it was typed. */
  String value(VariedInput input, String value) {
    String property = input.getName().substring(input.getName().lastIndexOf(' ') + 1);
    return switch (value) {
      case "yes" -> words.say(value, "ja");
      case "no" -> words.say(value, "nein");
      default -> German.takesName(property) ? value : words.translated(value);
    };
  }

  /** A label of the chart, which may list a pane, inputs with their values, and a unit. */
  String label(String english) {
    List<String> pieces = Stream.of(english.split(", ")).toList();
    return pieces.stream().noneMatch(phrases::containsKey)
        ? words.translated(english)
        : pieces.stream()
            .map(piece -> phrases.getOrDefault(piece, words.translated(piece)))
            .collect(Collectors.joining(", "));
  }
}
