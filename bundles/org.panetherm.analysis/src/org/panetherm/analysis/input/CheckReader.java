package org.panetherm.analysis.input;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import java.util.Optional;
import org.panetherm.glazing.GasModel;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.GasProperties;
import org.panetherm.model.assembly.Surfaces;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;

/** Turns a valid check into a plan. */
public record CheckReader(Check check, Catalogue catalogue) {
  public CheckPlan plan() {
    return new CheckPlan(
        window(),
        conditions(),
        ExposureReader.read(check),
        methods(),
        Optional.ofNullable(check.getResistance())
            .map(use -> ResistanceReader.read(use, catalogue)));
  }

  Window window() {
    var window = check.getWindow();
    return new Window(
        GlazingReader.read(window.getGlazing()),
        value(window.getSize().getWidth()),
        value(window.getSize().getHeight()),
        Optional.ofNullable(window.getFrame()).map(FrameReader::read));
  }

  List<StressMethod> methods() {
    return check.getMethods().isEmpty()
        ? List.of(OneDimensional.STEADY)
        : check.getMethods().stream()
            .flatMap(choice -> catalogue.method(choice.getName()).stream())
            .distinct()
            .toList();
  }

  private Conditions conditions() {
    Conditions draft = Conditions.DRAFT;
    Surfaces surfaces = check.getSurfaces();
    double outside =
        value(surfaces == null ? null : surfaces.getOutside(), draft.outsideCoefficient());
    // Thermobruch report, 11.5.1: in an open shell both sides have the outer boundary condition.
    double usualInside = check.isBuildingStage() ? outside : draft.insideCoefficient();
    return new Conditions(
        outside,
        value(surfaces == null ? null : surfaces.getInside(), usualInside),
        value(check.getShadeShare(), draft.shadeShare()),
        PartReader.optional(check.getGapConductance()),
        check.getGasProperties() == GasProperties.VARIABLE
            ? GasModel.FOLLOWS_TEMPERATURE
            : GasModel.HELD_AT_10_C,
        ModellingReader.read(check));
  }
}
