package org.panetherm.analysis.api;

import java.util.StringJoiner;

/** A shadow on the glass, seen from outside. */
public final class ShadowSpec {
  private final String shape;
  private final boolean mirrored;
  private final boolean inverted;

  private ShadowSpec(String shape, boolean mirrored, boolean inverted) {
    this.shape = shape;
    this.mirrored = mirrored;
    this.inverted = inverted;
  }

  /**
   * A shape of the language, such as "horizontal" or "diagonal", with its default depth. The name
   * "cast" stands for the shadow of a reveal, an overhang or a fin.
   */
  public static ShadowSpec shape(String name) {
    return new ShadowSpec(Phrase.quoted(name), false, false);
  }

  /** A shape with its depth from the glass edge. */
  public static ShadowSpec shapeMm(String name, double depth) {
    return new ShadowSpec(Phrase.quoted(name) + " " + Phrase.millimetres(depth), false, false);
  }

  /** A "horizontal" or "vertical" band that moves: its depth and the hour of each stop in turn. */
  public static ShadowSpec movingMm(String name, double... depthsAndHours) {
    if (depthsAndHours.length % 2 != 0) {
      throw new IllegalArgumentException("Each stop needs a depth and an hour.");
    }
    var stops = new StringJoiner(" to ", Phrase.quoted(name) + " ", "");
    for (int i = 0; i < depthsAndHours.length; i += 2) {
      stops.add(
          Phrase.millimetres(depthsAndHours[i])
              + " at "
              + Phrase.number(depthsAndHours[i + 1])
              + " h");
    }
    return new ShadowSpec(stops.toString(), false, false);
  }

  /** The x and y of each corner in turn, from the lower left corner of the glass. */
  public static ShadowSpec polygonMm(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new IllegalArgumentException("Each corner needs an x and a y.");
    }
    Phrase polygon = new Phrase("polygon");
    for (int i = 0; i < coordinates.length; i += 2) {
      polygon =
          polygon.add(
              "corner "
                  + Phrase.millimetres(coordinates[i])
                  + " x "
                  + Phrase.millimetres(coordinates[i + 1]));
    }
    return new ShadowSpec(polygon.inline(), false, false);
  }

  /** The shape with left for right. */
  public ShadowSpec mirrored() {
    return new ShadowSpec(shape, true, inverted);
  }

  /** The shape with top for bottom. */
  public ShadowSpec inverted() {
    return new ShadowSpec(shape, mirrored, true);
  }

  String text() {
    return shape + (mirrored ? " mirrored" : "") + (inverted ? " inverted" : "");
  }
}
