package org.panetherm.analysis.api;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A window under some weather. It needs a site or a climate; all else has the language's default.
 */
public final class CheckSpec {
  /** How fine the meshes of the 2D and 3D methods are. */
  public enum Accuracy {
    DRAFT,
    NORMAL,
    FINE
  }

  private final String quotedName;
  private final WindowSpec window;
  private final Phrase phrase;

  /** The definitions of its site and climate, by keyword. They take the check's name. */
  private final Map<String, Phrase> weather;

  private CheckSpec(
      String quotedName, WindowSpec window, Phrase phrase, Map<String, Phrase> weather) {
    this.quotedName = quotedName;
    this.window = window;
    this.phrase = phrase;
    this.weather = weather;
  }

  public static CheckSpec named(String name, WindowSpec window) {
    String quoted = Phrase.quoted(name);
    return new CheckSpec(
        quoted, window, new Phrase("check " + quoted).set("window", window.quotedName), Map.of());
  }

  /** The design days at a place, in degrees north and east. */
  public CheckSpec site(double latitude, double longitude) {
    return weather("site", place(latitude, longitude));
  }

  /** The same, with air temperatures corrected to an altitude. */
  public CheckSpec site(double latitude, double longitude, double altitudeMetres) {
    return weather(
        "site", place(latitude, longitude).set("altitude", Phrase.number(altitudeMetres) + " m"));
  }

  /** Constant weather: the sun on the glass, and the outdoor air. */
  public CheckSpec climate(double wattsPerSquareMetre, double outdoorCelsius) {
    return weather(
        "climate",
        new Phrase("climate " + quotedName)
            .set("irradiance", Phrase.number(wattsPerSquareMetre) + " W/m²")
            .set("outdoor", Phrase.celsius(outdoorCelsius)));
  }

  /** Points of the compass, such as "S" or "NW". */
  public CheckSpec facings(String... names) {
    return list("facing", Stream.of(names).map(Phrase::quoted));
  }

  /** In place of {@link #facings}: azimuths, clockwise from north. */
  public CheckSpec facingsDegrees(double... azimuths) {
    return list("facing", DoubleStream.of(azimuths).mapToObj(Phrase::degrees));
  }

  /** Such as "cold" or "warm transition". */
  public CheckSpec situations(String... names) {
    return list("situation", Stream.of(names).map(Phrase::quoted));
  }

  /** Such as "1D steady" or "3D transient", or a plugin's. */
  public CheckSpec methods(String... names) {
    return list("method", Stream.of(names).map(Phrase::quoted));
  }

  /** For the 2D and 3D methods. The worst governs. */
  public CheckSpec shadows(ShadowSpec... shadows) {
    return list("shadow", Stream.of(shadows).map(ShadowSpec::text));
  }

  public CheckSpec accuracy(Accuracy accuracy) {
    return set("accuracy", Phrase.keyword(accuracy));
  }

  public CheckSpec indoorCelsius(double temperature) {
    return set("indoor", Phrase.celsius(temperature));
  }

  /** The rule for the verdict, such as "EN16612". Without one, the check is not judged. */
  public CheckSpec resistance(String rule) {
    return resistance(rule, Map.of());
  }

  /** A rule with other values for its factors without a unit, such as "k_mod". */
  public CheckSpec resistance(String rule, Map<String, Double> factors) {
    return set("resistance", Phrase.withNumbers(Phrase.quoted(rule), factors).inline());
  }

  /** Its own definition, after those that it needs. */
  Stream<String> definitions() {
    return Stream.of(
            List.of(window.glazing.phrase, window.phrase), weather.values(), List.of(phrase))
        .flatMap(Collection::stream)
        .map(Phrase::block);
  }

  private Phrase place(double latitude, double longitude) {
    return new Phrase("site " + quotedName)
        .set("latitude", Phrase.degrees(latitude))
        .set("longitude", Phrase.degrees(longitude));
  }

  private CheckSpec weather(String keyword, Phrase definition) {
    Map<String, Phrase> changed = new TreeMap<>(weather);
    changed.put(keyword, definition);
    return new CheckSpec(quotedName, window, phrase.set(keyword, quotedName), changed);
  }

  private CheckSpec list(String keyword, Stream<String> items) {
    String text = items.collect(Collectors.joining(", "));
    if (text.isEmpty()) {
      throw new IllegalArgumentException("Give at least one " + keyword + ".");
    }
    return set(keyword, text);
  }

  private CheckSpec set(String keyword, String value) {
    return new CheckSpec(quotedName, window, phrase.set(keyword, value), weather);
  }
}
