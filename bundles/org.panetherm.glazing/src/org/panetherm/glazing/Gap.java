package org.panetherm.glazing;

import java.util.Optional;
import org.panetherm.glazing.messages.ParameterText;

/**
 * A sealed space between two panes, with its width in m.
 *
 * @param spacer its own, in place of the glazing's
 */
public record Gap(double width, Gas gas, Optional<Spacer> spacer) {
  public Gap {
    ParameterText.GAP_WIDTH.requirePositive(width);
  }

  /** With the spacer of its glazing. */
  public Gap(double width, Gas gas) {
    this(width, gas, Optional.empty());
  }
}
