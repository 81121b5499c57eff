package org.panetherm.dsl;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.model.assembly.Quantity;

/** Looks up what the language asks of a property, and converts its value. */
public final class Properties {
  private static final List<Property> ROWS =
      Stream.of(
              PropertyTable.ROWS,
              NearProperties.ROWS,
              RoomProperties.ROWS,
              SkyProperties.ROWS,
              PlacementProperties.ROWS,
              StudyProperties.ROWS)
          .flatMap(List::stream)
          .toList();

  private Properties() {}

  /** Returns the description of a feature in an element of this class. */
  public static Optional<Property> find(EClass owner, EStructuralFeature feature) {
    for (Property property : ROWS) {
      if (property.feature() == feature && property.owner().isSuperTypeOf(owner)) {
        return Optional.of(property);
      }
    }
    return Optional.empty();
  }

  /** Returns the property of which this quantity is the value. */
  public static Property of(Quantity quantity) {
    return find(quantity.eContainer().eClass(), quantity.eContainingFeature()).orElseThrow();
  }

  /** Returns the properties that an element of this class must have. */
  public static List<Property> required(EClass owner) {
    return ROWS.stream()
        .filter(property -> property.isRequired() && property.owner().isSuperTypeOf(owner))
        .toList();
  }

  /** Converts a valid quantity to SI, with temperatures in °C and angles in degrees. */
  public static double value(Quantity quantity) {
    return of(quantity).kind().of(quantity);
  }

  /** Converts a valid quantity, or returns the default where it is left out. */
  public static double value(Quantity quantity, double otherwise) {
    return quantity == null ? otherwise : value(quantity);
  }
}
