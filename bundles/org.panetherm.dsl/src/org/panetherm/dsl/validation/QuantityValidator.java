package org.panetherm.dsl.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Property;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.units.Kind;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Quantity;

/** Checks each quantity's number, unit and range. */
final class QuantityValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Quantity quantity) {
      Property property = Properties.of(quantity);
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
      String advice = "Write " + Words.quoted(text.replace(',', '.')) + " with a decimal point";
      if (text.matches("[1-9]\\d{0,2},\\d{3}")) {
        advice += ", or " + Words.quoted(text.replace(",", "")) + " if it groups thousands";
      }
      findings.error(place, Codes.DECIMAL_COMMA, "A number takes no comma. " + advice + ".");
    } else {
      findings.error(
          place,
          Codes.NUMBER,
          Words.quoted(text) + " is not a number. Write one such as 1250, 4.5, 9e-6 or 1/4.");
    }
  }

  private static void checkValue(Quantity quantity, Property property, Findings findings) {
    Kind kind = property.kind();
    if (!kind.accepts(quantity.getUnit())) {
      findings.error(Place.of(quantity), Codes.UNIT, wrongUnit(quantity, property));
    } else if (!property.range().contains(kind, kind.of(quantity))) {
      Place place = Place.of(quantity);
      findings.error(
          place,
          Codes.RANGE,
          "The %s must lie between %s, not %s.%s"
              .formatted(
                  property.name(),
                  property.range(),
                  Words.quoted(place.text()),
                  likelyUnit(quantity, property).map(q -> " Did you mean " + q + "?").orElse("")));
    } else {
      checkGrouping(quantity, property, findings);
    }
  }

  /** In German, 1.200 m is 1200 m. Where both readings are possible, neither is guessed. */
  private static void checkGrouping(Quantity quantity, Property property, Findings findings) {
    Place place = Place.of(quantity, Literals.QUANTITY__NUMBER);
    String text = place.text();
    Kind kind = property.kind();
    if (text.matches("[1-9]\\d{0,2}\\.\\d{3}")
        && property
            .range()
            .contains(kind, kind.of(1000 * quantity.getNumber(), quantity.getUnit()))) {
      findings.error(
          place,
          Codes.NUMBER,
          "'%s' can be read in two ways. Write '%s' if the point groups thousands, or else '%s0'."
              .formatted(text, text.replace(".", ""), text));
    }
  }

  private static String wrongUnit(Quantity quantity, Property property) {
    String subject = "The " + property.name();
    if (quantity.getUnit() == null) {
      String advice = likelyUnit(quantity, property).orElse("'" + property.example() + "'");
      return subject + " needs a unit, as in " + advice + ".";
    }
    Kind kind = property.kind();
    if (kind == Kind.ANGLE && quantity.getUnit().startsWith("°")) {
      return subject
          + " takes no letter behind the degrees. Write it as in '"
          + property.example()
          + "'.";
    }
    String measured =
        Kind.measuredBy(quantity.getUnit()).map(Kind::description).orElse("something else");
    return "%s is %s, but %s measures %s. %s"
        .formatted(
            subject,
            kind.description(),
            Words.quoted(quantity.getUnit()),
            measured,
            kind.usualUnits().isEmpty()
                ? "Write it without a unit."
                : "Write it in " + Words.either(kind.usualUnits()) + ".");
  }

  /** Returns the number with the first usual unit that brings it into range. */
  private static Optional<String> likelyUnit(Quantity quantity, Property property) {
    Kind kind = property.kind();
    String number = Place.of(quantity, Literals.QUANTITY__NUMBER).text();
    return kind.usualUnits().stream()
        .filter(unit -> property.range().contains(kind, kind.of(quantity.getNumber(), unit)))
        .findFirst()
        .map(unit -> Words.quoted(number + " " + unit));
  }
}
