package org.panetherm.dsl.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.model.assembly.Quantity;

/** Looks up the specification of a property. */
public final class PropertySpecs {
  public static final List<PropertySpec> ALL =
      Stream.of(
              new GlazingSpecs(),
              new WindowSpecs(),
              new ShapeSpecs(),
              new ModuleSpecs(),
              new MaterialSpecs(),
              new ClimateSpecs(),
              new RoomSpecs(),
              new CheckSpecs(),
              new FileSpecs())
          .flatMap(table -> table.rows.stream())
          .toList();

  private static final Map<EClass, List<PropertySpec>> BY_CLASS = new ConcurrentHashMap<>();

  private PropertySpecs() {}

  /** Those that hold in an element of this class. A subclass's hides that of its superclass. */
  public static List<PropertySpec> in(EClass owner) {
    return BY_CLASS.computeIfAbsent(
        owner,
        type -> {
          var all = ALL.stream().filter(spec -> spec.owner().isSuperTypeOf(type)).toList();
          return all.stream().filter(spec -> !isHidden(spec, all)).toList();
        });
  }

  private static boolean isHidden(PropertySpec spec, List<PropertySpec> others) {
    for (PropertySpec other : others) {
      if (other.feature() == spec.feature()
          && other.owner().getEAllSuperTypes().contains(spec.owner())) {
        return true;
      }
    }
    return false;
  }

  /** The specification of a feature in an element of this class. */
  public static Optional<PropertySpec> find(EClass owner, EStructuralFeature feature) {
    for (PropertySpec spec : in(owner)) {
      if (spec.feature() == feature) {
        return Optional.of(spec);
      }
    }
    return Optional.empty();
  }

  /** The statement that begins with these keywords, such as "heat capacity". */
  public static Optional<PropertySpec> statement(EClass owner, String phrase) {
    return in(owner).stream()
        .filter(spec -> spec.isStatement() && (spec.example() + " ").startsWith(phrase + " "))
        .findFirst();
  }

  /** The property of which this quantity is the value. */
  public static PropertySpec of(Quantity quantity) {
    return find(quantity.eContainer().eClass(), quantity.eContainingFeature()).orElseThrow();
  }

  /** The properties that an element of this class must have. */
  public static List<PropertySpec> required(EClass owner) {
    return in(owner).stream().filter(PropertySpec::isRequired).toList();
  }

  /**
   * A valid element's quantity, or else its default: in SI, but with temperatures in °C and angles
   * in degrees.
   */
  public static Optional<Double> number(EObject element, EStructuralFeature feature) {
    PropertySpec spec = find(element.eClass(), feature).orElseThrow();
    return element.eGet(feature) instanceof Quantity given
        ? Optional.of(spec.kind().of(given))
        : spec.usualNumber();
  }
}
