package org.panetherm.analysis.glazing;

import static org.panetherm.analysis.output.EchoText.*;
import static org.panetherm.analysis.output.Elements.CONDUCTANCE;
import static org.panetherm.analysis.output.Elements.millimetres;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;
import static org.panetherm.model.InputText.*;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.check.Setup;
import org.panetherm.analysis.check.SetupInputs;
import org.panetherm.analysis.exposure.PlacementReader;
import org.panetherm.analysis.near.NearInputs;
import org.panetherm.analysis.output.Echo;
import org.panetherm.glazing.GasModel;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.Input;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.Window;
import org.panetherm.stress.shadow.Projection;
import org.panetherm.text.Text;

/**
 * Describes a window and its conditions.
 *
 * @param withFrame whether a method heeds the frame
 */
public record WindowInputs(Check check, Glazing glazing, Setup.OfWindow setup, boolean withFrame)
    implements SetupInputs {
  @Override
  public Text title() {
    var shape = check.getWindow().getOutline();
    if (shape != null) {
      return near()
          .title(
              ShapeEchoText.TITLE.of(
                  check.getWindow().getName(),
                  ShapeInputs.kind(shape),
                  1000 * setup.window().width(),
                  1000 * setup.window().height(),
                  glazing.getName()));
    }
    return near()
        .title(
            WINDOW_TITLE.of(
                check.getWindow().getName(),
                1000 * setup.window().width(),
                1000 * setup.window().height(),
                glazing.getName()));
  }

  private NearInputs near() {
    return new NearInputs(check.getWindow().getNearby(), setup);
  }

  @Override
  public List<Text> assumptions() {
    List<Text> assumptions = new ArrayList<>(near().assumptions());
    if (!setup.modelling().projections().isEmpty()) {
      assumptions.add(PROJECTIONS_IN_1D.of());
    }
    if (!withFrame && !setup.modelling().obstacles().isEmpty()) {
      assumptions.add(ShapeEchoText.OBSTACLES_IN_1D.of());
    }
    if (!withFrame && !setup.window().contour().isPlain()) {
      assumptions.add(ShapeEchoText.SHAPE_IN_1D.of());
    }
    return assumptions;
  }

  @Override
  public List<Input> specimen() {
    Window window = setup.window();
    List<Input> inputs = new ArrayList<>();
    inputs.add(
        text(
            WINDOW,
            check.getWindow().getName(),
            millimetres(WIDTH, window.width()),
            millimetres(HEIGHT, window.height())));
    inputs.get(0).getParts().addAll(Echo.of(check.getWindow()));
    inputs.addAll(ShapeInputs.of(check.getWindow().getOutline(), window, withFrame));
    inputs.add(
        text(
            GLAZING,
            glazing.getName(),
            GlazingInputs.of(glazing, window.glazing()).toArray(Input[]::new)));
    window
        .frame()
        .filter(frame -> withFrame && window.contour().frames().isEmpty())
        .ifPresent(frame -> inputs.add(ShapeInputs.frame(frame, window)));
    inputs.addAll(near().inputs());
    var written = PlacementReader.projections(check);
    List<Projection> projections = setup.modelling().projections();
    for (int i = 0; i < projections.size(); i++) {
      inputs.add(Echo.group(projections.get(i).kind().text(), null, written.get(i)));
    }
    return inputs;
  }

  @Override
  public List<Input> conditions() {
    Conditions conditions = setup.conditions();
    Input input =
        text(
            CONDITIONS,
            null,
            number(OUTSIDE_COEFFICIENT, conditions.outsideCoefficient(), CONDUCTANCE),
            number(INSIDE_COEFFICIENT, conditions.insideCoefficient(), CONDUCTANCE),
            number(SHADE_SHARE, conditions.shadeShare(), ""));
    input.getParts().addAll(gaps(conditions));
    return List.of(input);
  }

  public static List<Input> gaps(Conditions conditions) {
    List<Input> inputs = new ArrayList<>();
    inputs.add(
        text(GAS_PROPERTIES, conditions.gasModel() == GasModel.HELD_AT_10_C ? FIXED : VARIABLE));
    conditions
        .gapConductance()
        .ifPresent(fixed -> inputs.add(number(GAP_CONDUCTANCE, fixed, CONDUCTANCE)));
    return inputs;
  }
}
