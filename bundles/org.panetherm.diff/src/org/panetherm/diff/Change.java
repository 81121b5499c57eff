package org.panetherm.diff;

import java.util.Locale;
import org.panetherm.text.Text;

/**
 * One change of the input.
 *
 * @param file where it stands, from the compared folder; empty for the compared file itself
 * @param placeText such as "Glazing Triple, pane 2"
 * @param whatText such as "thickness 4 mm to 6 mm"
 */
public record Change(String file, Text placeText, Text whatText) {
  public Change(String file, String place, String what) {
    this(file, Text.of(place), Text.of(what));
  }

  public String place() {
    return placeText.english();
  }

  public String what() {
    return whatText.english();
  }

  public String text() {
    return text(Locale.ENGLISH);
  }

  public String text(Locale language) {
    return placeText.in(language) + ": " + whatText.in(language);
  }
}
