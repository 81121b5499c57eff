package org.panetherm.analysis.output;

import static org.panetherm.analysis.output.Elements.CONDUCTANCE;
import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.Material;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.InsulatingMounting;
import org.panetherm.model.assembly.VentilatedMounting;
import org.panetherm.model.results.Input;
import org.panetherm.stress.Part;
import org.panetherm.stress.bipv.Absorber;
import org.panetherm.stress.bipv.BackFrame;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;

/** Describes a module and its mounting. */
record ModuleInputs(Check check, PvModule module, ModuleConditions stated) implements SetupInputs {
  @Override
  public String title() {
    return "Module %s, %s mm x %s mm, mounting %s, %s"
        .formatted(
            check.getModule().getName(),
            Words.number(1000 * module.width()),
            Words.number(1000 * module.height()),
            mounting().getText(),
            operation());
  }

  @Override
  public List<Input> specimen() {
    Input input =
        text(
            "module",
            check.getModule().getName(),
            millimetres("width", module.width()),
            millimetres("height", module.height()));
    List<Input> parts = input.getParts();
    for (int i = 0; i < module.plies().size(); i++) {
      var ply = module.plies().get(i);
      parts.add(
          layer(
              Part.glass(i).label(),
              GlazingInputs.describe(module.glasses().get(i)),
              ply.thickness(),
              ply.material()));
    }
    if (module.back() instanceof PvModule.Backing.Foil foil) {
      parts.add(layer("back foil", null, foil.thickness(), foil.material()));
    }
    parts.add(
        layer(
            "encapsulant",
            null,
            module.encapsulant().thickness(),
            module.encapsulant().material()));
    parts.add(absorber());
    parts.add(number("absorptance", module.absorption().active(), ""));
    parts.add(number("clear absorptance", module.absorption().clear(), ""));
    if (stated.atMaximumPower()) {
      parts.add(number("efficiency", module.absorption().efficiency(), ""));
    }
    module.frame().map(ModuleInputs::frame).ifPresent(parts::add);
    materials().stream().map(GlazingInputs::material).forEach(parts::add);
    return List.of(input);
  }

  @Override
  public List<Input> conditions() {
    return List.of(
        text(
            "conditions",
            null,
            number("front coefficient", stated.frontCoefficient(), CONDUCTANCE),
            number("edge coefficient", stated.edgeCoefficient(), CONDUCTANCE),
            number("shade share", stated.shadeShare(), ""),
            text("operation", operation())),
        mounting());
  }

  @Override
  public List<String> assumptions() {
    List<String> assumptions = new ArrayList<>();
    var written = check.getModule().getFrame();
    if (written != null
        && (written.getWall() == null
            || written.getAdhesive() == null
            || written.getAbsorptance() == null)) {
      BackFrame frame = module.frame().orElseThrow();
      assumptions.add(
          "The back frame has a wall of %s mm and %s mm of adhesive, which absorbs %s %%. Those of the three that the module does not state are assumed."
              .formatted(
                  Words.number(1000 * frame.wall()),
                  Words.number(1000 * frame.adhesive().thickness()),
                  Words.number(100 * frame.absorptance())));
    }
    if (check.getMounting() instanceof VentilatedMounting facade && facade.getOpenings() == null) {
      assumptions.add(
          "The gap is fully open at its bottom and top. State 'openings' if it is not.");
    }
    return assumptions;
  }

  private String operation() {
    return stated.atMaximumPower() ? "maximum power point" : "open circuit";
  }

  private Input absorber() {
    if (module.absorber() instanceof Absorber.Cells cells) {
      return text(
          "cells",
          cells.columns() + " x " + cells.rows(),
          millimetres("width", cells.width()),
          millimetres("height", cells.height()),
          millimetres("side margin", cells.marginX()),
          millimetres("top and bottom margin", cells.marginY()),
          millimetres("thickness", cells.thickness()),
          text("material", cells.material().name()));
    }
    var film = (Absorber.ThinFilm) module.absorber();
    return text(
        "thin film",
        film.onBackGlass() ? "substrate" : "superstrate",
        millimetres("side margin", film.marginX()),
        millimetres("top and bottom margin", film.marginY()),
        number("transparency", film.transparency(), ""));
  }

  private Input mounting() {
    if (stated.mounting() instanceof Mounting.Ventilated facade) {
      return text(
          "mounting",
          "ventilated",
          millimetres("gap", facade.gap().width()),
          millimetres("height", facade.gap().height()),
          millimetres("openings", facade.gap().inlet()),
          number("emissivity", facade.wallEmissivity(), ""));
    }
    if (stated.mounting() instanceof Mounting.Insulating insulating) {
      Input glazing =
          text(
              "glazing",
              ((InsulatingMounting) check.getMounting()).getGlazing().getName(),
              GlazingInputs.of(
                      ((InsulatingMounting) check.getMounting()).getGlazing(), insulating.unit())
                  .toArray(Input[]::new));
      glazing
          .getParts()
          .set(
              0,
              text(
                  Part.pane(0).label(),
                  "the module",
                  number(
                      "inner emissivity", insulating.unit().panes().get(0).innerEmissivity(), "")));
      Input input =
          text(
              "mounting",
              "insulating",
              glazing,
              number(
                  "inside coefficient", insulating.conditions().insideCoefficient(), CONDUCTANCE));
      input.getParts().addAll(WindowInputs.gaps(insulating.conditions()));
      return input;
    }
    return text(
        "mounting",
        "free",
        number("back coefficient", ((Mounting.Free) stated.mounting()).coefficient(), CONDUCTANCE));
  }

  private Set<Material> materials() {
    Set<Material> materials =
        new LinkedHashSet<>(
            List.of(
                module.front().material(),
                module.encapsulant().material(),
                module.back().material()));
    if (module.absorber() instanceof Absorber.Cells cells) {
      materials.add(cells.material());
    }
    module
        .frame()
        .ifPresent(
            frame -> materials.addAll(List.of(frame.material(), frame.adhesive().material())));
    return materials;
  }

  private static Input layer(String name, String description, double thickness, Material material) {
    return text(
        name, description, millimetres("thickness", thickness), text("material", material.name()));
  }

  private static Input frame(BackFrame frame) {
    return text(
        "back frame",
        frame.material().name(),
        millimetres("width", frame.width()),
        millimetres("depth", frame.depth()),
        millimetres("wall", frame.wall()),
        millimetres(
            "adhesive of " + frame.adhesive().material().name(), frame.adhesive().thickness()),
        number("absorptance", frame.absorptance(), ""));
  }
}
