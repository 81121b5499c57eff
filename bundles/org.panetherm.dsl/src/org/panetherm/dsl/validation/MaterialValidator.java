package org.panetherm.dsl.validation;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Properties;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Finished;
import org.panetherm.model.assembly.Gas;
import org.panetherm.model.assembly.GasState;
import org.panetherm.model.assembly.Material;
import org.panetherm.model.assembly.Slab;

/** Checks that materials and gases have what their use needs. */
final class MaterialValidator implements Validator {
  private static final double REFERENCE_TEMPERATURE = 10; // °C, EN 673 clause 8

  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Gas gas) {
      checkStates(gas, findings);
    } else if (element instanceof Slab slab && slab instanceof Finished) {
      checkGlass(slab, slab.getMaterial(), findings);
    }
  }

  private static void checkGlass(Slab slab, Material material, Findings findings) {
    if (material != null
        && (material.getElasticModulus() == null
            || material.getPoissonRatio() == null
            || material.getExpansion() == null)) {
      findings.error(
          Place.of(slab, Literals.SLAB__MATERIAL),
          Codes.MISSING,
          DefinitionText.GLASS_NOT_ELASTIC.of(Words.quoted(material.getName())));
    }
  }

  private static void checkStates(Gas gas, Findings findings) {
    Set<Double> temperatures = new HashSet<>();
    for (GasState state : gas.getStates()) {
      if (!temperatures.add(Properties.value(state.getTemperature()))) {
        findings.error(Place.of(state), Codes.REPEATED, DefinitionText.GAS_STATE_TWICE.of());
      }
    }
    if (!temperatures.contains(REFERENCE_TEMPERATURE)) {
      findings.error(Place.of(gas), Codes.MISSING, DefinitionText.NO_REFERENCE_STATE.of());
    }
  }
}
