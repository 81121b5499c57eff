package org.panetherm.dsl;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.spec.PropertySpec;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.model.assembly.Quantity;

/** Looks up what the language asks of a property, and converts its value. */
public final class Properties {
  private Properties() {}

  /** Returns the description of a feature in an element of this class. */
  public static Optional<Property> find(EClass owner, EStructuralFeature feature) {
    return PropertySpecs.find(owner, feature).map(Properties::released);
  }

  /** Returns the property of which this quantity is the value. */
  public static Property of(Quantity quantity) {
    return released(PropertySpecs.of(quantity));
  }

  /** Returns the properties that an element of this class must have. */
  public static List<Property> required(EClass owner) {
    return PropertySpecs.required(owner).stream().map(Properties::released).toList();
  }

  /** Converts a valid quantity to SI, with temperatures in °C and angles in degrees. */
  public static double value(Quantity quantity) {
    return PropertySpecs.of(quantity).kind().of(quantity);
  }

  /** Converts a valid quantity, or returns the default where it is left out. */
  public static double value(Quantity quantity, double otherwise) {
    return quantity == null ? otherwise : value(quantity);
  }

  private static Property released(PropertySpec spec) {
    return new Property(
        spec.owner(),
        spec.feature(),
        spec.name().english(),
        spec.example(),
        spec.isRequired(),
        spec.kind(),
        spec.range());
  }
}
