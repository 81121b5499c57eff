package org.panetherm.text;

import java.util.Locale;
import java.util.Objects;

/** Words that are the same in every language: a name, a path, or a plugin's sentence. */
public record Plain(String words) implements Text {
  public Plain {
    Objects.requireNonNull(words);
  }

  @Override
  public String in(Locale language) {
    return words;
  }

  @Override
  public String toString() {
    return words;
  }
}
