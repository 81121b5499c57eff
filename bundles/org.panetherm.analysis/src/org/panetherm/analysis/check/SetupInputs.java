package org.panetherm.analysis.check;

import java.util.List;
import org.panetherm.model.results.Input;
import org.panetherm.text.Text;

/** Describes a check's window or module as the calculation understood it. */
public interface SetupInputs {
  Text title();

  List<Input> specimen();

  List<Input> conditions();

  /** Returns what was filled in that no source states. */
  default List<Text> assumptions() {
    return List.of();
  }
}
