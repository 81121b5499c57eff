package org.panetherm.dsl.spec;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.Property;
import org.panetherm.dsl.units.Kind;
import org.panetherm.text.Text;

/** All that the language says of one property. */
public final class PropertySpec {
  private final Property row;

  PropertySpec(Property row) {
    this.row = row;
  }

  public EStructuralFeature feature() {
    return row.feature();
  }

  /** The property in words, without an article: "thickness of a pane", "Dicke einer Scheibe". */
  public Text name() {
    return Text.of(row.name());
  }

  /** The property as a user would write it. */
  public String example() {
    return row.example();
  }

  public boolean isRequired() {
    return row.isRequired();
  }

  /** What it measures, or null if it is no quantity of a fixed kind. */
  public Kind kind() {
    return row.kind();
  }

  /** The values that it accepts, or null with the kind. */
  public Property.Range range() {
    return row.range();
  }

  /** The lower end of the range, with its unit. */
  public Text least() {
    return Text.spaced(range().least(), range().unit() == null ? "" : range().unit());
  }

  /** The upper end of the range, with its unit. */
  public Text most() {
    return Text.spaced(range().most(), range().unit() == null ? "" : range().unit());
  }
}
