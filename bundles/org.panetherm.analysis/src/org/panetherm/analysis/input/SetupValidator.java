package org.panetherm.analysis.input;

import static org.panetherm.dsl.Properties.value;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.Operation;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.Surfaces;
import org.panetherm.model.assembly.VentilatedMounting;
import org.panetherm.stress.bipv.Absorption;
import org.panetherm.stress.bipv.PvModule;

/** Checks that a check's properties suit its window, or its module and how that is mounted. */
record SetupValidator(Check check, Findings findings) {
  void validate() {
    Surfaces surfaces = check.getSurfaces();
    if (check.getModule() == null) {
      String forModules = "'%s' belongs to the check of a module. Remove it.";
      refuse(check, Literals.CHECK__MOUNTING, forModules.formatted("mounting"));
      refuse(check, Literals.CHECK__OPERATION, forModules.formatted("operation"));
      refuse(surfaces, Literals.SURFACES__FRONT, "A window has no 'front'. Write 'outside'.");
      refuse(surfaces, Literals.SURFACES__BACK, "A window has no 'back'. Write 'inside'.");
      refuse(surfaces, Literals.SURFACES__EDGE, forModules.formatted("edge"));
      return;
    }
    refuse(surfaces, Literals.SURFACES__OUTSIDE, "A module has no 'outside'. Write 'front'.");
    checkOperation();
    if (check.getMounting() instanceof InsulatingMounting unit) {
      refuse(
          surfaces,
          Literals.SURFACES__BACK,
          "The insulating unit decides what the back loses. Remove 'back'; the room side is 'inside'.");
      checkUnit(unit);
    } else {
      refuseRoom();
    }
    if (check.getMounting() instanceof VentilatedMounting facade) {
      refuse(
          surfaces,
          Literals.SURFACES__BACK,
          "The ventilated gap decides what the back loses. Remove 'back', or write 'mounting free'.");
      checkFacade(facade);
    }
  }

  private void refuseRoom() {
    String needsUnit = "'%s' belongs to a window, or to a module with 'mounting insulating'. %s";
    String advice = "This module has outdoor air behind it, so remove it.";
    refuse(check, Literals.CHECK__INDOOR, needsUnit.formatted("indoor", advice));
    refuse(check, Literals.CHECK__BUILDING_STAGE, needsUnit.formatted("building stage", advice));
    refuse(check, Literals.CHECK__GAP_CONDUCTANCE, needsUnit.formatted("gap conductance", advice));
    refuse(check, Literals.CHECK__GAS_PROPERTIES, needsUnit.formatted("gas properties", advice));
    refuse(
        check.getSurfaces(),
        Literals.SURFACES__INSIDE,
        needsUnit.formatted("inside", "A free module has 'back'."));
  }

  private void checkOperation() {
    SolarModule module = check.getModule();
    Absorption absorption = ModuleReader.absorption(module);
    if (check.getOperation() != Operation.MPP) {
      return;
    }
    if (absorption.efficiency() > absorption.active()) {
      refuse(
          check,
          Literals.CHECK__OPERATION,
          "The module cannot give %s %% of the sun as power while it absorbs %s %%. Correct its 'efficiency'."
              .formatted(
                  Words.number(100 * absorption.efficiency()),
                  Words.number(100 * absorption.active())));
    } else if (module.getEfficiency() == null) {
      findings.warning(
          Place.of(check, Literals.CHECK__OPERATION),
          Codes.UNUSUAL,
          "The module states no efficiency, so %s %% is assumed. A lower one leaves more heat: add 'efficiency' to the module."
              .formatted(Words.number(100 * absorption.efficiency())));
    }
  }

  private void checkFacade(VentilatedMounting facade) {
    if (value(facade.getOpenings(), 0) > value(facade.getGap())) {
      findings.error(
          Place.of(facade.getOpenings()),
          Codes.RANGE,
          "The openings cannot be wider than the gap. Write at most %s mm."
              .formatted(Words.number(1000 * value(facade.getGap()))));
    }
    double least = value(check.getModule().getSize().getHeight());
    if (value(facade.getHeight()) < least) {
      findings.error(
          Place.of(facade.getHeight()),
          Codes.RANGE,
          "The gap is lower than the module. Write the height from inlet to outlet, at least %s mm."
              .formatted(Words.number(1000 * least)));
    }
  }

  private void checkUnit(InsulatingMounting unit) {
    Glazing glazing = unit.getGlazing();
    PvModule module = ModuleReader.read(check.getModule());

    if (module.frame().isPresent() || module.plies().size() == 1) {
      findings.error(
          Place.of(unit),
          Codes.CONFLICT,
          "Only a glass-glass module without a back frame can be part of an insulating unit. Choose another module or mounting.");
    } else if (glazing.getLayers().size() == 1) {
      findings.error(
          Place.of(unit),
          Codes.LAYERS,
          "The module replaces the outer pane of %s, which has no other. Add a gap and a pane."
              .formatted(Words.quoted(glazing.getName())));
    }
  }

  private void refuse(EObject element, EStructuralFeature feature, String message) {
    if (element != null && element.eIsSet(feature)) {
      findings.error(Place.of(element, feature), Codes.CONFLICT, message);
    }
  }
}
