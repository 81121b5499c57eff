package org.panetherm.dsl;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.units.Kind;

/**
 * What the language asks of one property.
 *
 * @param name the property in words
 * @param example the property as a user would write it
 * @param kind what it measures, or null if it is no quantity of a fixed kind
 * @param range the values that it accepts, or null with the kind
 */
public record Property(
    EClass owner,
    EStructuralFeature feature,
    String name,
    String example,
    boolean isRequired,
    Kind kind,
    Range range) {

  /** The least and greatest value, in the unit in which a message shows them. */
  public record Range(double least, double most, String unit) {
    /** Tells whether a value that the kind has converted lies in the range. */
    public boolean contains(Kind kind, double value) {
      return value >= kind.of(least, unit) && value <= kind.of(most, unit);
    }

    @Override
    public String toString() {
      String suffix = unit == null ? "" : " " + unit;
      return Words.number(least) + suffix + " and " + Words.number(most) + suffix;
    }
  }
}
