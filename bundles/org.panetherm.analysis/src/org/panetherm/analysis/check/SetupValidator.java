package org.panetherm.analysis.check;

import static org.panetherm.dsl.Properties.value;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.analysis.module.ModuleReader;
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
import org.panetherm.text.Text;

/** Checks that a check's properties suit its window, or its module and how that is mounted. */
record SetupValidator(Check check, Findings findings) {
  void validate() {
    Surfaces surfaces = check.getSurfaces();
    if (check.getModule() == null) {

      refuse(check, Literals.CHECK__MOUNTING, SetupText.ONLY_FOR_MODULES.of("mounting"));
      refuse(check, Literals.CHECK__OPERATION, SetupText.ONLY_FOR_MODULES.of("operation"));
      refuse(surfaces, Literals.SURFACES__FRONT, SetupText.FRONT_OF_WINDOW.of());
      refuse(surfaces, Literals.SURFACES__BACK, SetupText.BACK_OF_WINDOW.of());
      refuse(surfaces, Literals.SURFACES__EDGE, SetupText.ONLY_FOR_MODULES.of("edge"));
      return;
    }
    refuse(surfaces, Literals.SURFACES__OUTSIDE, SetupText.OUTSIDE_OF_MODULE.of());
    checkOperation();
    if (check.getMounting() instanceof InsulatingMounting unit) {
      refuse(surfaces, Literals.SURFACES__BACK, SetupText.BACK_OF_UNIT.of());
      checkUnit(unit);
    } else {
      refuseRoom();
    }
    if (check.getMounting() instanceof VentilatedMounting facade) {
      refuse(surfaces, Literals.SURFACES__BACK, SetupText.BACK_OF_FACADE.of());
      checkFacade(facade);
    }
  }

  private void refuseRoom() {

    refuse(check, Literals.CHECK__INDOOR, SetupText.ONLY_WITH_ROOM.of("indoor"));
    refuse(check, Literals.CHECK__BUILDING_STAGE, SetupText.ONLY_WITH_ROOM.of("building stage"));
    refuse(check, Literals.CHECK__GAP_CONDUCTANCE, SetupText.ONLY_WITH_ROOM.of("gap conductance"));
    refuse(check, Literals.CHECK__GAS_PROPERTIES, SetupText.ONLY_WITH_ROOM.of("gas properties"));
    refuse(check.getSurfaces(), Literals.SURFACES__INSIDE, SetupText.INSIDE_WITHOUT_UNIT.of());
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
          SetupText.EFFICIENCY_TOO_HIGH.of(
              100 * absorption.efficiency(), 100 * absorption.active()));
    } else if (module.getEfficiency() == null) {
      findings.warning(
          Place.of(check, Literals.CHECK__OPERATION),
          Codes.UNUSUAL,
          SetupText.EFFICIENCY_ASSUMED.of(100 * absorption.efficiency()));
    }
  }

  private void checkFacade(VentilatedMounting facade) {
    if (value(facade.getOpenings(), 0) > value(facade.getGap())) {
      findings.error(
          Place.of(facade.getOpenings()),
          Codes.RANGE,
          SetupText.OPENINGS_TOO_WIDE.of(1000 * value(facade.getGap())));
    }
    double least = value(check.getModule().getSize().getHeight());
    if (value(facade.getHeight()) < least) {
      findings.error(
          Place.of(facade.getHeight()), Codes.RANGE, SetupText.GAP_TOO_LOW.of(1000 * least));
    }
  }

  private void checkUnit(InsulatingMounting unit) {
    Glazing glazing = unit.getGlazing();
    PvModule module = ModuleReader.read(check.getModule());

    if (module.frame().isPresent() || module.plies().size() == 1) {
      findings.error(Place.of(unit), Codes.CONFLICT, SetupText.MODULE_UNFIT_FOR_UNIT.of());
    } else if (glazing.getLayers().size() == 1) {
      findings.error(
          Place.of(unit),
          Codes.LAYERS,
          SetupText.UNIT_OF_ONE_PANE.of(Words.quoted(glazing.getName())));
    }
  }

  private void refuse(EObject element, EStructuralFeature feature, Text message) {
    if (element != null && element.eIsSet(feature)) {
      findings.error(Place.of(element, feature), Codes.CONFLICT, message);
    }
  }
}
