package org.panetherm.diff;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Property;
import org.panetherm.dsl.units.Kind;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.DataPath;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Facing;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Wording;

/**
 * Gives each element a text that is equal for two elements just when they mean the same: in SI,
 * with unordered lists sorted, and with a data file's content in place of its name. It walks the
 * Ecore model, and so covers syntax that it has never heard of.
 */
final class Keys {
  private static final Set<String> ORDERED = Set.of("layers", "pieces", "corners", "stops");
  private static final Pattern QUANTITY = Pattern.compile("(-?\\d{1,15}(?:\\.\\d+)?) ?(\\D.*)?");
  private static final MathContext PRECISION = new MathContext(12);

  private final Function<Definition, String> targets;
  private final Map<EObject, String> known = new IdentityHashMap<>();

  /** With what tells two definitions of one name apart. */
  Keys(Function<Definition, String> targets) {
    this.targets = targets;
  }

  /** The language's rule: layers, pieces, corners, stops and rows of numbers keep their order. */
  static boolean isOrdered(EStructuralFeature feature) {
    return ORDERED.contains(feature.getName()) || feature.getEType() == Literals.QUANTITY;
  }

  static List<EStructuralFeature> features(EObject element) {
    return element.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> feature != Literals.DEFINITION__NAME && !feature.isTransient())
        .toList();
  }

  /** A feature's values; none where it is left out. */
  static List<?> values(EObject element, EStructuralFeature feature) {
    if (feature.isMany()) {
      return (List<?>) element.eGet(feature);
    }
    // EMF calls the first word of such a choice unset, though the user wrote it.
    boolean always = feature.getEType() instanceof EEnum && !feature.isUnsettable();
    return always || element.eIsSet(feature) ? List.of(element.eGet(feature)) : List.of();
  }

  String of(EObject element) {
    String key = known.get(element);
    if (key == null) {
      key = build(element);
      known.put(element, key);
    }
    return key;
  }

  private String build(EObject element) {
    if (element instanceof Quantity quantity) {
      return quantity(quantity);
    }
    if (element instanceof DataPath path) {
      return DataContent.of(path).key();
    }
    if (element instanceof Wording wording) {
      return freeWords(Phrases.text(wording));
    }
    var key = new StringBuilder(element.eClass().getName());
    for (EStructuralFeature feature : features(element)) {
      key.append(of(element, feature).stream().map(one -> one.length() + ":" + one).toList());
    }
    return key.toString();
  }

  List<String> of(EObject element, EStructuralFeature feature) {
    List<String> keys = new ArrayList<>();
    for (Object value : values(element, feature)) {
      if (feature instanceof EAttribute) {
        keys.add(value.toString());
      } else if (value instanceof Facing facing) {
        keys.addAll(azimuths(facing));
      } else if (((EReference) feature).isContainment()) {
        keys.add(of((EObject) value));
      } else if (value instanceof Definition target && !target.eIsProxy()) {
        keys.add(target.getName() + " " + targets.apply(target));
      } else {
        keys.add(Phrases.value(element, feature));
      }
    }
    if (!isOrdered(feature)) {
      keys.sort(null);
    }
    return keys;
  }

  private static List<String> azimuths(Facing facing) {
    Quantity angle = facing.getAzimuth();
    if (angle != null) {
      boolean valid = Kind.ANGLE.accepts(angle.getUnit()) && Double.isFinite(angle.getNumber());
      return List.of(valid ? number(Kind.ANGLE.of(angle) % 360) : Phrases.text(angle));
    }
    String name = String.valueOf(facing.getName());
    if (name.equals("all")) {
      return org.panetherm.climate.Facing.EIGHT.stream().map(one -> number(one.azimuth())).toList();
    }
    return List.of(
        org.panetherm.climate.Facing.named(name).map(one -> number(one.azimuth())).orElse(name));
  }

  private static String quantity(Quantity quantity) {
    Optional<Kind> kind =
        Properties.find(quantity.eContainer().eClass(), quantity.eContainingFeature())
            .map(Property::kind)
            .or(() -> Kind.measuredBy(quantity.getUnit()))
            .filter(one -> one.accepts(quantity.getUnit()) && Double.isFinite(one.of(quantity)));
    return kind.map(one -> one + " " + number(one.of(quantity)))
        .orElseGet(() -> Phrases.text(quantity));
  }

  /** A study's value is still text, of which only a single quantity can be converted. */
  private static String freeWords(String text) {
    Matcher words = QUANTITY.matcher(text);
    if (!words.matches()) {
      return text;
    }
    return Kind.measuredBy(words.group(2))
        .map(
            kind ->
                kind + " " + number(kind.of(Double.parseDouble(words.group(1)), words.group(2))))
        .orElse(text);
  }

  static String number(double value) {
    return new BigDecimal(value).round(PRECISION).stripTrailingZeros().toString();
  }
}
