package org.panetherm.diff;

/**
 * One change of the input.
 *
 * @param file where it stands, from the compared folder; empty for the compared file itself
 * @param place such as "Glazing Triple, pane 2"
 * @param what such as "thickness 4 mm to 6 mm"
 */
public record Change(String file, String place, String what) {
  public String text() {
    return place + ": " + what;
  }
}
