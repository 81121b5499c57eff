package org.panetherm.analysis.api;

/** A glazing with its size and frame. */
public final class WindowSpec {
  final String quotedName;
  final GlazingSpec glazing;
  final Phrase phrase;

  private WindowSpec(String quotedName, GlazingSpec glazing, Phrase phrase) {
    this.quotedName = quotedName;
    this.glazing = glazing;
    this.phrase = phrase;
  }

  public static WindowSpec named(String name, GlazingSpec glazing) {
    String quoted = Phrase.quoted(name);
    return new WindowSpec(
        quoted, glazing, new Phrase("window " + quoted).set("glazing", glazing.quotedName));
  }

  /** Of the glass. It is required, unless there is an outline. */
  public WindowSpec sizeMm(double width, double height) {
    return set("size", Phrase.millimetres(width) + " x " + Phrase.millimetres(height));
  }

  /** A round pane, in place of a size. */
  public WindowSpec circleMm(double diameter) {
    return set("outline", "circle " + Phrase.millimetres(diameter));
  }

  /** In place of a size: the x and y of each corner in turn, seen from outside. */
  public WindowSpec polygonMm(double... coordinates) {
    return set("outline", ShadowSpec.polygonMm(coordinates).text());
  }

  /** One more hole, with its centre from the lower left corner of the box around the glass. */
  public WindowSpec holeMm(double diameter, double x, double y) {
    String hole =
        "hole %s at %s x %s"
            .formatted(Phrase.millimetres(diameter), Phrase.millimetres(x), Phrase.millimetres(y));
    return new WindowSpec(quotedName, glazing, phrase.add(hole));
  }

  /** A frame such as "Timber". The 2D and 3D methods need one. */
  public WindowSpec frame(String name) {
    return set("frame", Phrase.quoted(name));
  }

  /** A frame in another colour: the share of the sun that it absorbs, from 0 to 1. */
  public WindowSpec frame(String name, double absorptance) {
    return set(
        "frame",
        new Phrase(Phrase.quoted(name)).set("absorptance", Phrase.number(absorptance)).inline());
  }

  private WindowSpec set(String keyword, String value) {
    return new WindowSpec(quotedName, glazing, phrase.set(keyword, value));
  }
}
