package org.panetherm.analysis.output;

import java.util.List;
import org.panetherm.model.results.Input;
import org.panetherm.text.Text;

/** Describes a check's window or module as the calculation understood it. */
interface SetupInputs {
  Text title();

  List<Input> specimen();

  List<Input> conditions();

  /** Returns what was filled in that no source states. */
  default List<Text> assumptions() {
    return List.of();
  }
}
