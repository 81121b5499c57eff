package org.panetherm.analysis.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Scanner;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.dsl.units.Kind;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Variation;
import org.panetherm.model.assembly.Wording;
import org.panetherm.text.Refusal;

/**
 * An input of a study with its values.
 *
 * @param path the words of its name
 * @param values as they are written into the check
 * @param numbers the values in the unit; empty unless all are quantities of one kind
 * @param unit that of the first value, or null for a plain number
 */
record Axis(
    Variation variation,
    List<String> path,
    List<String> values,
    List<Double> numbers,
    String unit) {
  /** The most variants that a study may have. */
  static final int MOST_VARIANTS = 1000;

  /** Drops the last bits of a conversion between units. */
  private static final MathContext CONVERTED = new MathContext(9);

  private static final Pattern READ_TWO_WAYS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

  static Axis of(Variation variation) throws Refusal {
    List<String> path =
        lexemes(variation.getInput()).stream()
            .map(word -> ValueConverters.name(word.text()))
            .toList();
    if (path.contains("")) {
      throw new Refusal(VariationText.EMPTY_NAME.of());
    }
    return variation.getFrom() == null ? list(variation, path) : range(variation, path);
  }

  static List<Lexeme> lexemes(Wording wording) {
    return Scanner.scan(Place.of(wording).text()).stream()
        .filter(lexeme -> !lexeme.isHidden() && lexeme.type() != Lexeme.Type.END)
        .toList();
  }

  String name() {
    return String.join(" ", path);
  }

  boolean isRange() {
    return variation.getFrom() != null;
  }

  /** A number in this input's unit, as a value. */
  String write(BigDecimal number) {
    return write(number, unit);
  }

  private static String write(BigDecimal number, String unit) {
    String text = number.stripTrailingZeros().toPlainString();
    return text
        + (READ_TWO_WAYS.matcher(text).matches() ? "0" : "")
        + (unit == null ? "" : " " + unit);
  }

  private static Axis list(Variation variation, List<String> path) throws Refusal {
    List<List<Lexeme>> values = variation.getValues().stream().map(Axis::lexemes).toList();
    List<String> texts =
        values.stream()
            .map(value -> value.stream().map(Lexeme::text).collect(Collectors.joining(" ")))
            .toList();
    Set<String> seen = new HashSet<>();
    for (String text : texts) {
      if (!seen.add(text)) {
        throw new Refusal(VariationText.VALUE_TWICE.of(Words.quoted(text)));
      }
    }
    String unit = unit(values.get(0));
    List<Double> numbers = new ArrayList<>();
    for (List<Lexeme> value : values) {
      double number = ValueConverters.number(value.get(0).text());
      boolean isQuantity =
          value.get(0).type() == Lexeme.Type.NUMBER
              && value.size() == (unit(value) == null ? 1 : 2)
              && Double.isFinite(number);
      if (isQuantity) {
        convert(number, unit(value), unit).ifPresent(known -> numbers.add(known.doubleValue()));
      }
    }
    return new Axis(
        variation, path, texts, numbers.size() == texts.size() ? numbers : List.of(), unit);
  }

  private static String unit(List<Lexeme> value) {
    return value.size() == 2 && value.get(1).type() == Lexeme.Type.UNIT
        ? value.get(1).text()
        : null;
  }

  private static Axis range(Variation variation, List<String> path) throws Refusal {
    String unit = variation.getFrom().getUnit();
    BigDecimal from = read(variation.getFrom(), unit);
    BigDecimal to = read(variation.getTo(), unit);
    // A step is a difference: 10 K is a step of 10 °C.
    BigDecimal step =
        read(variation.getStep(), unit)
            .subtract(convert(0, variation.getStep().getUnit(), unit).orElseThrow());
    BigDecimal span = to.subtract(from);
    if (span.signum() <= 0) {
      throw new Refusal(VariationText.RANGE_DOWNWARD.of());
    }
    if (step.signum() <= 0 || step.compareTo(span) > 0) {
      throw new Refusal(VariationText.STEP_OUT_OF_RANGE.of(write(span, unit)));
    }
    // The end is always a value. A last step below a thousandth of the others is only rounding.
    BigDecimal steps = span.divide(step, 3, RoundingMode.HALF_UP).setScale(0, RoundingMode.CEILING);
    if (steps.compareTo(BigDecimal.valueOf(MOST_VARIANTS)) >= 0) {
      throw new Refusal(VariationText.RANGE_TOO_LONG.of(MOST_VARIANTS));
    }
    List<BigDecimal> numbers = new ArrayList<>();
    for (int i = 0; i < steps.intValue(); i++) {
      numbers.add(from.add(step.multiply(BigDecimal.valueOf(i))));
    }
    numbers.add(to);
    return new Axis(
        variation,
        path,
        numbers.stream().map(number -> write(number, unit)).toList(),
        numbers.stream().map(BigDecimal::doubleValue).toList(),
        unit);
  }

  private static BigDecimal read(Quantity quantity, String unit) throws Refusal {
    String number = Place.of(quantity, Literals.QUANTITY__NUMBER).text();
    if (READ_TWO_WAYS.matcher(number).matches()) {
      throw new Refusal(VariationText.AMBIGUOUS_POINT.of(number, number.replace(".", "")));
    }
    return convert(quantity.getNumber(), quantity.getUnit(), unit)
        .orElseThrow(() -> new Refusal(VariationText.UNITS_DIFFER.of()));
  }

  private static Optional<BigDecimal> convert(double number, String from, String to) {
    if (Objects.equals(from, to)) {
      return Optional.of(BigDecimal.valueOf(number));
    }
    return Arrays.stream(Kind.values())
        .filter(kind -> kind.accepts(from) && kind.accepts(to))
        .findFirst()
        .map(kind -> (kind.of(number, from) - kind.of(0, to)) / (kind.of(1, to) - kind.of(0, to)))
        .filter(Double::isFinite)
        .map(converted -> new BigDecimal(converted, CONVERTED));
  }
}
