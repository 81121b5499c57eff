package org.panetherm.analysis.glazing;

import java.util.Arrays;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The 'source' lines of the library's glasses, which are our words and so have translations. */
enum GenericGlassText implements Key {
  CLEAR,
  LOW_IRON,
  TINTED,
  LOW_E,
  SOLAR_CONTROL;

  /** Any other source stays as it was typed. */
  static Text source(String typed) {
    return Arrays.stream(values())
        .map(Text::of)
        .filter(text -> text.english().equals(typed))
        .findAny()
        .orElse(Text.of(typed));
  }
}
