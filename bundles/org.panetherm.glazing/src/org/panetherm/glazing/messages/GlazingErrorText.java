package org.panetherm.glazing.messages;

import org.panetherm.text.Key;

/** Why a glazing cannot be calculated. A range error names its {@link ParameterText}. */
public enum GlazingErrorText implements Key {
  NOT_POSITIVE,
  NOT_A_SHARE,
  IMPOSSIBLE_TEMPERATURE
}
