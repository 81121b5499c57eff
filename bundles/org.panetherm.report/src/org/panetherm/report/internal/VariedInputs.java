package org.panetherm.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panetherm.climate.Facing;
import org.panetherm.glazing.Treatment;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.VariedInput;
import org.panetherm.text.Key;
import org.panetherm.text.Message;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** The inputs of a study and their values, which results hold as source text. */
public final class VariedInputs {
  private enum SwitchText implements Key {
    YES,
    NO
  }

  private VariedInputs() {}

  /** A path of keywords, such as "pane 1 absorptance", with each property by its name. */
  public static Text name(VariedInput input) {
    List<String> path = List.of(input.getName().split(" "));
    List<Text> terms = new ArrayList<>();
    for (int start = 0, end; start < path.size(); start = end) {
      end = path.size();
      while (end > start + 1 && property(path.subList(start, end)).isEmpty()) {
        end--;
      }
      terms.add(property(path.subList(start, end)).orElse(Text.of(path.get(start))));
    }
    return Series.Kind.SPACED.of(terms);
  }

  /** The name of 'shade share' has the key {@code input.shade-share}. */
  private static Optional<Text> property(List<String> keywords) {
    Text name = new Message("input." + String.join("-", keywords), List.of());
    return Optional.of(name).filter(one -> one.english().equals(String.join(" ", keywords)));
  }

  /** One of an input's values. A name or a rarer keyword stays as it was typed. */
  public static Text value(VariedInput input, String value) {
    int index = input.getValues().indexOf(value);
    if (index >= 0 && !input.getNumbers().isEmpty()) {
      return Phrases.amount(Text.of(input.getNumbers().get(index)), input.getUnit());
    }
    for (Treatment treatment : Treatment.values()) {
      if (input.getName().endsWith(" treatment") && treatment.label().equals(value)) {
        return treatment.text();
      }
    }
    if (input.getName().equals("facing")) {
      return Facing.named(value)
          .filter(one -> one.label().equals(value))
          .map(Facing::text)
          .orElse(Text.of(value));
    }
    return Text.of(
        switch (value) {
          case "yes" -> SwitchText.YES;
          case "no" -> SwitchText.NO;
          default -> value;
        });
  }

  /** The values that stay fixed along a threshold or a regression. */
  public static List<Text> held(StudyResult study, List<String> held) {
    Map<String, Text> texts = new HashMap<>();
    for (VariedInput input : study.getInputs()) {
      for (String value : input.getValues()) {
        texts.put(input.getName() + " " + value, Text.spaced(name(input), value(input, value)));
      }
    }
    return held.stream().map(one -> texts.getOrDefault(one, Text.of(one))).toList();
  }
}
