package org.panetherm.analysis.output;

import java.util.List;
import org.panetherm.model.results.Input;

/** Describes a check's window or module as the calculation understood it. */
interface SetupInputs {
  String title();

  List<Input> specimen();

  List<Input> conditions();

  /** Returns what was filled in that no source states. */
  default List<String> assumptions() {
    return List.of();
  }
}
