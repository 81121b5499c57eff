package org.panetherm.analysis.check;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.panetherm.analysis.exposure.Exposure;
import org.panetherm.analysis.exposure.ExposureReader;
import org.panetherm.analysis.exposure.PlacementReader;
import org.panetherm.analysis.exposure.SurroundingsReader;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.module.ModuleReader;
import org.panetherm.analysis.near.NearReader;
import org.panetherm.glazing.GasModel;
import org.panetherm.glazing.VentilatedGap;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.GasProperties;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.Operation;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Surfaces;
import org.panetherm.model.assembly.VentilatedMounting;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.spatial.FiniteElements;

/** Turns a valid check into a plan. */
public record CheckReader(Check check, Catalogue catalogue) {
  /** Of plaster, concrete and most insulation. */
  public static final double WALL_EMISSIVITY = 0.9;

  public CheckPlan plan() {
    return check.getModule() == null
        ? plan(new Setup.OfWindow(window(), conditions()), check.getWindow().getGlazing())
        : plan(
            new Setup.OfModule(ModuleReader.read(check.getModule()), moduleConditions()),
            check.getModule());
  }

  /** With another glazing and size, in m, than the window states. */
  CheckPlan plan(Glazing glazing, double width, double height) {
    var stated = check.getWindow();
    Window window = WindowReader.read(stated, stated.getNearby(), glazing, width, height);
    return plan(new Setup.OfWindow(window, conditions()), glazing);
  }

  private CheckPlan plan(Setup setup, Definition owner) {
    Exposure exposure = ExposureReader.read(check, setup, catalogue);
    return new CheckPlan(
        setup,
        exposure,
        methods(),
        Optional.ofNullable(check.getResistance())
            .map(use -> ResistanceReader.read(use, catalogue)),
        Optional.ofNullable(check.getSurroundings())
            .map(given -> SurroundingsReader.read(given, setup, exposure, catalogue)),
        this,
        owner);
  }

  /** For a check of a module. */
  public ModuleConditions moduleConditions() {
    ModuleConditions usual = ModuleConditions.USUAL;
    return new ModuleConditions(
        coefficient(Surfaces::getFront, usual.frontCoefficient()),
        coefficient(Surfaces::getEdge, usual.edgeCoefficient()),
        mounting(),
        value(check.getShadeShare(), usual.shadeShare()),
        check.getOperation() == Operation.MPP,
        ModellingReader.read(check),
        PlacementReader.tilt(check));
  }

  private Mounting mounting() {
    if (check.getMounting() instanceof VentilatedMounting facade) {
      double gap = value(facade.getGap());
      double openings = value(facade.getOpenings(), gap);
      return new Mounting.Ventilated(
          new VentilatedGap(gap, value(facade.getHeight()), openings, openings),
          value(facade.getEmissivity(), WALL_EMISSIVITY));
    }
    if (check.getMounting() instanceof InsulatingMounting unit) {
      return new Mounting.Insulating(GlazingReader.read(unit.getGlazing()), conditions());
    }
    Surfaces surfaces = check.getSurfaces();
    return surfaces == null || surfaces.getBack() == null
        ? Mounting.USUAL
        : new Mounting.Free(value(surfaces.getBack()));
  }

  private double coefficient(Function<Surfaces, Quantity> side, double usual) {
    return check.getSurfaces() == null ? usual : value(side.apply(check.getSurfaces()), usual);
  }

  Window window() {
    return WindowReader.read(check.getWindow());
  }

  List<StressMethod> methods() {
    return check.getMethods().isEmpty()
        ? List.of(check.getModule() == null ? OneDimensional.STEADY : FiniteElements.STEADY_2D)
        : check.getMethods().stream()
            .flatMap(choice -> catalogue.method(choice.getName()).stream())
            .distinct()
            .toList();
  }

  private Conditions conditions() {
    Conditions draft = Conditions.DRAFT;
    double outside =
        coefficient(
            check.getModule() == null ? Surfaces::getOutside : Surfaces::getFront,
            draft.outsideCoefficient());
    // Thermobruch report, 11.5.1: in an open shell both sides have the outer boundary condition.
    double usualInside =
        NearReader.standsInTheOpen(check)
            ? outside
            : Conditions.usualInside(PlacementReader.tilt(check));
    return new Conditions(
        outside,
        coefficient(Surfaces::getInside, usualInside),
        value(check.getShadeShare(), draft.shadeShare()),
        PartReader.optional(check.getGapConductance()),
        check.getGasProperties() == GasProperties.VARIABLE
            ? GasModel.FOLLOWS_TEMPERATURE
            : GasModel.HELD_AT_10_C,
        ModellingReader.read(check),
        PlacementReader.tilt(check));
  }
}
