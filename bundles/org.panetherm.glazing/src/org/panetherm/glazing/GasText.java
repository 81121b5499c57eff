package org.panetherm.glazing;

import java.util.Arrays;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The gases of the library whose names are words. */
enum GasText implements Key {
  AIR,
  ARGON,
  KRYPTON,
  XENON;

  /** Any other gas keeps its name. */
  static Text named(String name) {
    return Arrays.stream(values())
        .filter(gas -> gas.code().equals(name))
        .map(Text::of)
        .findAny()
        .orElse(Text.of(name));
  }
}
