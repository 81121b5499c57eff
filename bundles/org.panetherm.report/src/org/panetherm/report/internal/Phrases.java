package org.panetherm.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panetherm.climate.DesignDay;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.Reservation;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** Small pieces that tables and sentences are made of. Arguments are what {@link Text#of} takes. */
public final class Phrases {
  private enum PhraseText implements Key {
    DEGREES,
    LABELLED,
    LINES,
    DESIGN_DAY,
    WARNING,
    RESERVATION
  }

  private Phrases() {}

  /** What is not there is empty. */
  public static Text of(Object words) {
    return words == null ? Text.EMPTY : Text.of(words);
  }

  /** A figure with its unit, if it has one. */
  public static Text amount(Text figure, String unit) {
    return "°".equals(unit) ? PhraseText.DEGREES.of(figure) : Text.spaced(figure, of(unit));
  }

  public static Text amount(double number, int decimals, String unit) {
    return amount(Figure.fixed(number, decimals), unit);
  }

  /** The number of an input with its unit, and its words. */
  public static Text value(Input input) {
    Text number =
        input.getNumber() == null
            ? Text.EMPTY
            : amount(Text.of(input.getNumber()), input.getUnit());
    return Text.spaced(number, ResultText.INPUT_TEXT.of(input));
  }

  /** Inputs in a row, each with its name. */
  public static Text values(List<Input> inputs) {
    return Series.Kind.SEMICOLONS.of(
        inputs.stream()
            .map(input -> Text.spaced(ResultText.INPUT_NAME.of(input), value(input)))
            .toList());
  }

  public static Text labelled(Object label, Object words) {
    return PhraseText.LABELLED.of(label, words);
  }

  /** One beneath the other, such as a heading and its unit. */
  public static Text lines(Object first, Object second) {
    return PhraseText.LINES.of(first, second);
  }

  /** The same, without those that are empty. */
  public static Text lines(List<Text> all) {
    return all.stream()
        .filter(one -> !one.equals(Text.EMPTY))
        .reduce(Phrases::lines)
        .orElse(Text.EMPTY);
  }

  /** A design day as "cold day", and the name of a climate as it was typed. */
  public static Text day(Text situation) {
    return Stream.of(DesignDay.values()).map(DesignDay::text).anyMatch(situation::equals)
        ? PhraseText.DESIGN_DAY.of(situation)
        : situation;
  }

  public static List<Text> warnings(List<Text> warnings) {
    return warnings.stream().<Text>map(PhraseText.WARNING::of).toList();
  }

  public static Text reservation(Object words) {
    return PhraseText.RESERVATION.of(words);
  }

  /** The reason and the remedy. */
  public static Text sentences(Reservation reservation) {
    return Text.spaced(ResultText.REASON.of(reservation), ResultText.REMEDY.of(reservation));
  }

  /** Each text once, with the names of all that say it. */
  public static <T> Map<Text, List<String>> owners(
      List<T> all, Function<T, String> name, Function<T, List<Text>> texts) {
    Map<Text, List<String>> owners = new LinkedHashMap<>();
    for (T one : all) {
      for (Text text : new LinkedHashSet<>(texts.apply(one))) {
        owners.computeIfAbsent(text, key -> new ArrayList<>()).add(name.apply(one));
      }
    }
    return owners;
  }
}
