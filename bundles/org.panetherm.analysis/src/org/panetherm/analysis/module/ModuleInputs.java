package org.panetherm.analysis.module;

import static org.panetherm.analysis.output.EchoText.*;
import static org.panetherm.analysis.output.Elements.CONDUCTANCE;
import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;
import static org.panetherm.model.InputText.*;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.panetherm.analysis.check.SetupInputs;
import org.panetherm.analysis.glazing.GlazingInputs;
import org.panetherm.analysis.glazing.ShapeInputs;
import org.panetherm.analysis.glazing.WindowInputs;
import org.panetherm.analysis.output.Echo;
import org.panetherm.analysis.output.EchoText;
import org.panetherm.glazing.Material;
import org.panetherm.model.ResultText;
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
import org.panetherm.text.Text;

/** Describes a module and its mounting. */
public record ModuleInputs(Check check, PvModule module, ModuleConditions stated)
    implements SetupInputs {
  @Override
  public Text title() {
    return MODULE_TITLE.of(
        check.getModule().getName(),
        1000 * module.width(),
        1000 * module.height(),
        ResultText.INPUT_TEXT.of(mounting()),
        operation());
  }

  @Override
  public List<Input> specimen() {
    Input input =
        text(
            MODULE,
            check.getModule().getName(),
            millimetres(WIDTH, module.width()),
            millimetres(HEIGHT, module.height()));
    List<Input> parts = input.getParts();
    for (int i = 0; i < module.plies().size(); i++) {
      var ply = module.plies().get(i);
      parts.add(
          layer(
              Part.glass(i).text(),
              GlazingInputs.describe(module.glasses().get(i)),
              ply.thickness(),
              ply.material()));
      parts.get(parts.size() - 1).getParts().addAll(ShapeInputs.holes(module.fittings().holes(i)));
    }
    if (module.back() instanceof PvModule.Backing.Foil foil) {
      parts.add(layer(BACK_FOIL, null, foil.thickness(), foil.material()));
    }
    parts.add(
        layer(
            ENCAPSULANT, null, module.encapsulant().thickness(), module.encapsulant().material()));
    parts.add(absorber());
    check.getModule().getBoxes().forEach(box -> parts.add(ShapeInputs.box(box)));
    parts.addAll(Echo.of(check.getModule()));
    if (stated.atMaximumPower()) {
      parts.add(number(EFFICIENCY, module.absorption().efficiency(), ""));
    }
    module.frame().map(this::frame).ifPresent(parts::add);
    materials().stream().map(GlazingInputs::material).forEach(parts::add);
    return List.of(input);
  }

  @Override
  public List<Input> conditions() {
    return List.of(
        text(
            CONDITIONS,
            null,
            number(FRONT_COEFFICIENT, stated.frontCoefficient(), CONDUCTANCE),
            number(EDGE_COEFFICIENT, stated.edgeCoefficient(), CONDUCTANCE),
            number(SHADE_SHARE, stated.shadeShare(), ""),
            text(OPERATION, operation())),
        mounting());
  }

  @Override
  public List<Text> assumptions() {
    List<Text> assumptions = new ArrayList<>();
    var written = check.getModule().getFrame();
    if (written != null
        && (written.getWall() == null
            || written.getAdhesive() == null
            || written.getAbsorptance() == null)) {
      BackFrame frame = module.frame().orElseThrow();
      assumptions.add(
          BACK_FRAME_ASSUMED.of(
              1000 * frame.wall(), 1000 * frame.adhesive().thickness(), 100 * frame.absorptance()));
    }
    if (check.getMounting() instanceof VentilatedMounting facade && facade.getOpenings() == null) {
      assumptions.add(GAP_OPEN.of());
    }
    return assumptions;
  }

  private EchoText operation() {
    return stated.atMaximumPower() ? MAXIMUM_POWER : OPEN_CIRCUIT;
  }

  private Input absorber() {
    if (module.absorber() instanceof Absorber.Cells cells) {
      return Echo.group(
          CELLS,
          cells.columns() + " x " + cells.rows(),
          check.getModule().getCells(),
          millimetres(WIDTH, cells.width()),
          millimetres(HEIGHT, cells.height()),
          millimetres(SIDE_MARGIN, cells.marginX()),
          millimetres(TOP_AND_BOTTOM_MARGIN, cells.marginY()));
    }
    var film = (Absorber.ThinFilm) module.absorber();
    return Echo.group(
        THIN_FILM,
        film.onBackGlass() ? SUBSTRATE : SUPERSTRATE,
        check.getModule().getFilm(),
        millimetres(SIDE_MARGIN, film.marginX()),
        millimetres(TOP_AND_BOTTOM_MARGIN, film.marginY()));
  }

  private Input mounting() {
    if (stated.mounting() instanceof Mounting.Ventilated facade) {
      Input input = Echo.group(MOUNTING, VENTILATED, check.getMounting());
      input.getParts().add(millimetres(OPENINGS, facade.gap().inlet()));
      input.getParts().add(number(EMISSIVITY, facade.wallEmissivity(), ""));
      return input;
    }
    if (stated.mounting() instanceof Mounting.Insulating insulating) {
      Input glazing =
          text(
              GLAZING,
              ((InsulatingMounting) check.getMounting()).getGlazing().getName(),
              GlazingInputs.of(
                      ((InsulatingMounting) check.getMounting()).getGlazing(), insulating.unit())
                  .toArray(Input[]::new));
      glazing
          .getParts()
          .set(
              0,
              text(
                  PANE_NUMBER.of(1),
                  THE_MODULE,
                  number(
                      INNER_EMISSIVITY, insulating.unit().panes().get(0).innerEmissivity(), "")));
      Input input =
          text(
              MOUNTING,
              INSULATING,
              glazing,
              number(INSIDE_COEFFICIENT, insulating.conditions().insideCoefficient(), CONDUCTANCE));
      input.getParts().addAll(WindowInputs.gaps(insulating.conditions()));
      return input;
    }
    return text(
        MOUNTING,
        FREE,
        number(BACK_COEFFICIENT, ((Mounting.Free) stated.mounting()).coefficient(), CONDUCTANCE));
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

  private static Input layer(Object name, Text description, double thickness, Material material) {
    return text(
        name, description, millimetres(THICKNESS, thickness), text(MATERIAL, material.name()));
  }

  private Input frame(BackFrame frame) {
    Input input = Echo.group(BACK_FRAME, frame.material().name(), check.getModule().getFrame());
    var adhesive = frame.adhesive();
    input
        .getParts()
        .add(millimetres(ADHESIVE_OF.of(adhesive.material().name()), adhesive.thickness()));
    input.getParts().add(number(ABSORPTANCE, frame.absorptance(), ""));
    return input;
  }
}
