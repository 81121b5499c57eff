package org.panetherm.dsl.spec;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The specifications of one topic, in the order in which the language reference lists them. */
abstract class SpecTable {
  final List<PropertySpec> rows = new ArrayList<>();

  /** Adds a line of a block. The example begins with its keywords, by which an editor finds it. */
  final PropertySpec row(EStructuralFeature feature, String example) {
    return add(new PropertySpec(feature, example, true));
  }

  /** Adds a part of such a line. */
  final PropertySpec part(EStructuralFeature feature, String example) {
    return add(new PropertySpec(feature, example, false));
  }

  private PropertySpec add(PropertySpec spec) {
    rows.add(spec);
    return spec;
  }
}
