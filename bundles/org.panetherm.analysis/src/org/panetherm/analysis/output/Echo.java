package org.panetherm.analysis.output;

import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.spec.PropertySpec;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.dsl.units.Kind;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.Input;

/**
 * Echoes plain properties by their specifications: as written, or else by their defaults. The
 * classes named {@code …Inputs} add what only the calculation knows.
 */
public final class Echo {
  /** The elements whose properties those classes put into a group of theirs. */
  private static final List<EClass> PLACED =
      List.of(
          Literals.SITE,
          Literals.WINDOW,
          Literals.PROJECTION,
          Literals.OBSTRUCTION,
          Literals.BACK_BOX,
          Literals.NEARBY,
          Literals.PANE,
          Literals.SOLAR_MODULE,
          Literals.CELLS,
          Literals.THIN_FILM,
          Literals.BACK_FRAME,
          Literals.VENTILATED_MOUNTING);

  private Echo() {}

  /** The element's own plain properties. */
  public static List<Input> of(EObject element) {
    return PropertySpecs.in(element.eClass()).stream()
        .filter(PropertySpec::isEchoed)
        .flatMap(spec -> input(element, spec).stream())
        .toList();
  }

  /** A group of the inputs given, followed by the element's plain properties. */
  public static Input group(Object name, Object text, EObject element, Input... first) {
    Input group = text(name, text, first);
    group.getParts().addAll(of(element));
    return group;
  }

  /**
   * One group for each further element with plain properties that a definition holds or names. It
   * stops at a glazing, which has its own echo.
   */
  public static List<Input> below(Definition root) {
    Set<EObject> reached = new LinkedHashSet<>();
    collect(root, reached);
    List<Input> groups = new ArrayList<>();
    for (EObject element : reached) {
      if (PLACED.stream().noneMatch(type -> type.isInstance(element)) && !of(element).isEmpty()) {
        groups.add(
            element instanceof Definition named
                ? group(Words.keyword(named.eClass()), named.getName(), named)
                : group(holder(element).name(), null, element));
      }
    }
    return groups;
  }

  private static void collect(EObject element, Set<EObject> reached) {
    Stream.concat(element.eContents().stream(), element.eCrossReferences().stream())
        .filter(next -> !(next instanceof Glazing) && reached.add(next))
        .forEach(next -> collect(next, reached));
  }

  private static PropertySpec holder(EObject element) {
    return PropertySpecs.find(element.eContainer().eClass(), element.eContainingFeature())
        .orElseThrow();
  }

  private static Optional<Input> input(EObject element, PropertySpec spec) {
    if (spec.kind() != null) {
      return PropertySpecs.number(element, spec.feature()).map(value -> quantity(spec, value));
    }
    if (!element.eIsSet(spec.feature())) {
      return spec.usual().map(word -> text(spec.label(), word));
    }
    Object value = element.eGet(spec.feature());
    Object word = value instanceof Definition named ? named.getName() : value;
    return Optional.of(text(spec.label(), word instanceof Boolean ? null : word));
  }

  /** Lengths are in mm, shares are fractions, and all else has the unit of its range. */
  private static Input quantity(PropertySpec spec, double value) {
    Kind kind = spec.kind();
    String unit = spec.range().unit();
    return switch (kind) {
      case LENGTH -> millimetres(spec.label(), value);
      case SHARE, NUMBER -> number(spec.label(), value, "");
      case TEMPERATURE -> number(spec.label(), value, "°C");
      default -> number(spec.label(), value / kind.of(1, unit), unit);
    };
  }
}
