package org.panetherm.analysis.output;

import static org.panetherm.analysis.output.Elements.CONDUCTANCE;
import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.input.Setup;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.GasModel;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.Input;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Window;
import org.panetherm.stress.shadow.Projection;

/**
 * Describes a window and its conditions.
 *
 * @param withFrame whether a method heeds the frame
 */
record WindowInputs(Check check, Glazing glazing, Setup.OfWindow setup, boolean withFrame)
    implements SetupInputs {
  @Override
  public String title() {
    return "Window %s, %s mm x %s mm, glazing %s"
            .formatted(
                check.getWindow().getName(),
                Words.number(1000 * setup.window().width()),
                Words.number(1000 * setup.window().height()),
                glazing.getName())
        + near().title();
  }

  private NearInputs near() {
    return new NearInputs(check.getWindow().getNearby(), setup);
  }

  @Override
  public List<String> assumptions() {
    List<String> assumptions = new ArrayList<>(near().assumptions());
    if (!setup.modelling().projections().isEmpty()) {
      assumptions.add(
          "Only the 2D and 3D methods use the sizes of a reveal, an overhang or a fin. The others take a part of the glass as shaded and the rest as in the full sun, at all times.");
    }
    return assumptions;
  }

  @Override
  public List<Input> specimen() {
    Window window = setup.window();
    List<Input> inputs = new ArrayList<>();
    inputs.add(
        text(
            "window",
            check.getWindow().getName(),
            millimetres("width", window.width()),
            millimetres("height", window.height())));
    inputs.add(
        text(
            "glazing",
            glazing.getName(),
            GlazingInputs.of(glazing, window.glazing()).toArray(Input[]::new)));
    window
        .frame()
        .filter(frame -> withFrame)
        .ifPresent(
            frame ->
                inputs.add(
                    text(
                        "frame",
                        frame.name(),
                        number("absorptance", frame.absorptance(), ""),
                        millimetres("cover", window.section().cover()))));
    inputs.addAll(near().inputs());
    for (Projection one : setup.modelling().projections()) {
      Input input =
          text(
              one.kind().label(),
              null,
              millimetres("depth", one.depth()),
              millimetres("distance", one.distance()));
      one.extension().ifPresent(past -> input.getParts().add(millimetres("extension", past)));
      inputs.add(input);
    }
    return inputs;
  }

  @Override
  public List<Input> conditions() {
    Conditions conditions = setup.conditions();
    Input input =
        text(
            "conditions",
            null,
            number("outside coefficient", conditions.outsideCoefficient(), CONDUCTANCE),
            number("inside coefficient", conditions.insideCoefficient(), CONDUCTANCE),
            number("shade share", conditions.shadeShare(), ""));
    input.getParts().addAll(gaps(conditions));
    return List.of(input);
  }

  static List<Input> gaps(Conditions conditions) {
    List<Input> inputs = new ArrayList<>();
    inputs.add(
        text(
            "gas properties",
            conditions.gasModel() == GasModel.HELD_AT_10_C ? "fixed" : "variable"));
    conditions
        .gapConductance()
        .ifPresent(fixed -> inputs.add(number("gap conductance", fixed, CONDUCTANCE)));
    return inputs;
  }
}
