package org.panetherm.dsl.spec;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.Properties;
import org.panetherm.model.assembly.Quantity;

/** Looks up the specification of a property. */
public final class PropertySpecs {
  private PropertySpecs() {}

  /** The specification of a feature in an element of this class. */
  public static Optional<PropertySpec> find(EClass owner, EStructuralFeature feature) {
    return Properties.find(owner, feature).map(PropertySpec::new);
  }

  /** The property of which this quantity is the value. */
  public static PropertySpec of(Quantity quantity) {
    return new PropertySpec(Properties.of(quantity));
  }

  /** The properties that an element of this class must have. */
  public static List<PropertySpec> required(EClass owner) {
    return Properties.required(owner).stream().map(PropertySpec::new).toList();
  }
}
