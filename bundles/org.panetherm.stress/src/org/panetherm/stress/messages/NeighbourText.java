package org.panetherm.stress.messages;

import java.util.stream.Stream;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The kinds of thing near a window, by their labels. */
public enum NeighbourText implements Key {
  BLIND,
  LEAF,
  FURNITURE,
  INSULATION,
  SPANDREL,
  RACK,
  UNIT,
  FILM,
  STICKER,
  PAINT,
  HEATER,
  AIR_STREAM,
  FRIT;

  /** The kind with this label, or else the label as it is. */
  public static Text labelled(String label) {
    return Stream.of(values())
        .filter(key -> key.code().equals(label.replace(' ', '-')))
        .findAny()
        .<Text>map(NeighbourText::of)
        .orElseGet(() -> Text.of(label));
  }
}
