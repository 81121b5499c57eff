package org.panetherm.report.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panetherm.model.InputText;
import org.panetherm.model.results.Input;

/** Finds the inputs that a report says more of than their values. */
public final class Inputs {
  private Inputs() {}

  public static boolean is(Input input, InputText... names) {
    return Stream.of(names).anyMatch(name -> name.names(input));
  }

  /** The numbers of these properties, in any of the inputs. */
  public static Stream<Double> numbers(List<Input> inputs, InputText... names) {
    return inputs.stream()
        .flatMap(input -> input.getParts().stream())
        .filter(part -> is(part, names))
        .map(Input::getNumber)
        .filter(Objects::nonNull);
  }
}
