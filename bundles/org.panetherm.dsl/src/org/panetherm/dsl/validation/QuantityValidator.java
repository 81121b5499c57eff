package org.panetherm.dsl.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.spec.PropertySpec;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.dsl.units.Kind;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.text.Text;

/** Checks each quantity's number, unit and range. */
final class QuantityValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Quantity quantity) {
      PropertySpec property = PropertySpecs.of(quantity);
      if (!Double.isFinite(quantity.getNumber())) {
        reportNumber(Place.of(quantity, Literals.QUANTITY__NUMBER), findings);
      } else if (property.kind() != null) {
        checkValue(quantity, property, findings);
      }
    }
  }

  private static void reportNumber(Place place, Findings findings) {
    String text = place.text();
    if (text.matches("[^.,/]+,[^.,/]+")) {
      String pointed = Words.quoted(text.replace(',', '.'));
      findings.error(
          place,
          Codes.DECIMAL_COMMA,
          text.matches("[1-9]\\d{0,2},\\d{3}")
              ? QuantityText.DECIMAL_OR_GROUPING_COMMA.of(
                  pointed, Words.quoted(text.replace(",", "")))
              : QuantityText.DECIMAL_COMMA.of(pointed));
    } else {
      findings.error(place, Codes.NUMBER, QuantityText.NOT_A_NUMBER.of(Words.quoted(text)));
    }
  }

  private static void checkValue(Quantity quantity, PropertySpec property, Findings findings) {
    Kind kind = property.kind();
    if (!kind.accepts(quantity.getUnit())) {
      findings.error(Place.of(quantity), Codes.UNIT, wrongUnit(quantity, property));
    } else if (!property.range().contains(kind, kind.of(quantity))) {
      Place place = Place.of(quantity);

      findings.error(
          place,
          Codes.RANGE,
          Text.spaced(
              QuantityText.OUT_OF_RANGE.of(
                  property.name(), property.least(), property.most(), Words.quoted(place.text())),
              likelyUnit(quantity, property).map(Words::didYouMean).orElse(Text.EMPTY)));
    } else {
      checkGrouping(quantity, property, findings);
    }
  }

  /** In German, 1.200 m is 1200 m. Where both readings are possible, neither is guessed. */
  private static void checkGrouping(Quantity quantity, PropertySpec property, Findings findings) {
    Place place = Place.of(quantity, Literals.QUANTITY__NUMBER);
    String text = place.text();
    Kind kind = property.kind();
    if (text.matches("[1-9]\\d{0,2}\\.\\d{3}")
        && property
            .range()
            .contains(kind, kind.of(1000 * quantity.getNumber(), quantity.getUnit()))) {
      findings.error(
          place, Codes.NUMBER, QuantityText.AMBIGUOUS_POINT.of(text, text.replace(".", "")));
    }
  }

  private static Text wrongUnit(Quantity quantity, PropertySpec property) {
    String unit = quantity.getUnit();
    Kind kind = property.kind();
    if (unit == null) {
      return QuantityText.UNIT_MISSING.of(
          property.name(),
          likelyUnit(quantity, property).map(Words::quoted).orElse("'" + property.example() + "'"));
    }
    if (kind == Kind.ANGLE && unit.startsWith("°")) {
      return QuantityText.LETTER_BEHIND_DEGREES.of(property.name(), property.example());
    }
    Text measured = Kind.measuredBy(unit).map(Kind::text).orElse(QuantityText.SOMETHING_ELSE.of());
    return Text.spaced(
        QuantityText.WRONG_UNIT.of(property.name(), kind, Words.quoted(unit), measured),
        kind.usualUnits().isEmpty()
            ? QuantityText.WRITE_WITHOUT_UNIT.of()
            : QuantityText.WRITE_IN.of(Text.or(kind.usualUnits())));
  }

  /** Returns the number with the first usual unit that brings it into range. */
  private static Optional<String> likelyUnit(Quantity quantity, PropertySpec property) {
    Kind kind = property.kind();
    String number = Place.of(quantity, Literals.QUANTITY__NUMBER).text();
    return kind.usualUnits().stream()
        .filter(unit -> property.range().contains(kind, kind.of(quantity.getNumber(), unit)))
        .findFirst()
        .map(unit -> number + " " + unit);
  }
}
