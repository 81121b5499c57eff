package org.panetherm.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import org.panetherm.text.Refusal;

/** Looks up an option's value among those that it allows. */
final class Choices {
  private Choices() {}

  /** Case does not matter, and a hyphen stands for a space, so that no value needs quotes. */
  static <T> T pick(CallText refusal, String given, List<T> choices, Function<T, String> name)
      throws Refusal {
    for (T choice : choices) {
      if (name.apply(choice).replace(' ', '-').equalsIgnoreCase(given.replace(' ', '-'))) {
        return choice;
      }
    }
    String known =
        choices.stream().map(name).collect(joining(",")).replace(' ', '-').replace(",", ", ");
    throw new Refusal(refusal.of(given, known));
  }
}
