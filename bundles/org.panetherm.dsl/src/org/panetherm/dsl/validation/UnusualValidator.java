package org.panetherm.dsl.validation;

import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.dsl.units.Kind;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Finished;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Slab;
import org.panetherm.model.assembly.Surfaces;

/** Warns of values that are possible, but more likely a slip in the unit. */
final class UnusualValidator implements Validator {
  private static final double THICKEST_FLOAT_GLASS = 0.0254;

  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Slab slab
        && slab instanceof Finished
        && Properties.value(slab.getThickness()) > THICKEST_FLOAT_GLASS) {
      findings.warning(Place.of(slab.getThickness()), Codes.UNUSUAL, QuantityText.THICK_GLASS.of());
    } else if (element instanceof Quantity coefficient
        && coefficient.eContainer() instanceof Surfaces
        && coefficient.eContainingFeature() != Literals.SURFACES__EDGE
        && Properties.value(coefficient) < 1) {
      findings.warning(
          Place.of(coefficient),
          Codes.UNUSUAL,
          QuantityText.PERHAPS_RESISTANCE.of(
              Words.number(Math.round(1000 / Properties.value(coefficient)) / 1000.0)));
    } else if (element instanceof Quantity share
        && PropertySpecs.of(share).kind() == Kind.SHARE
        && "%".equals(share.getUnit())
        && share.getNumber() > 0
        && share.getNumber() < 1) {
      findings.warning(
          Place.of(share),
          Codes.UNUSUAL,
          QuantityText.BELOW_ONE_PERCENT.of(100 * share.getNumber()));
    }
  }
}
