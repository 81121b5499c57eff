package org.panetherm.analysis.glazing;

import static org.panetherm.analysis.output.Elements.CONDUCTANCE;
import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.geometry.Geometries;
import org.panetherm.analysis.output.Elements;
import org.panetherm.analysis.output.OutputText;
import org.panetherm.glazing.DesignConditions;
import org.panetherm.glazing.GapState;
import org.panetherm.glazing.HeatFlow;
import org.panetherm.glazing.UValue;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.UValueDesign;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.text.Text;

/**
 * The declared and design U values of a glazing, with what EN 673 clause 10.4 asks to report, and
 * its values of EN 410.
 */
public final class UValueResults {
  private UValueResults() {}

  public static SubjectResult of(Glazing definition) {
    var glazing = GlazingReader.read(definition);
    SubjectResult subject =
        Elements.subject(definition, SubjectKind.GLAZING, GlazingInputs.buildUp(glazing));
    subject.getInputs().addAll(GlazingInputs.of(definition, glazing));
    subject.setGeometry(Geometries.of(definition, glazing));

    subject.getCases().add(result(definition, "", UValue.declared(glazing)));
    for (UValueDesign design : definition.getDesigns()) {
      DesignConditions conditions = GlazingReader.read(design);
      subject.getInputs().add(input(design.getName(), conditions));
      subject
          .getCases()
          .add(result(definition, design.getName(), UValue.design(glazing, conditions)));
    }
    OpticalResults.of(definition, glazing).ifPresent(subject.getCases()::add);
    ResultText.ASSUMPTIONS.setAll(
        subject, List.of(OutputText.GLAZING_STANDARD.of(UValue.STANDARD)));
    ResultText.ASSUMPTIONS.addAll(subject, OpticsRemarks.assumptions(definition));
    ResultText.WARNINGS.setAll(
        subject,
        OpticsRemarks.warnings(definition).stream().map(OpticsRemarks.Warning::sentence).toList());
    return subject;
  }

  private static CaseResult result(Glazing definition, String design, UValue u) {
    List<Reading> readings = new ArrayList<>();
    if (design.isEmpty()) {
      readings.add(conductance(Part.WHOLE, "u_value", u.value()));
      readings.add(conductance(Part.WHOLE, "declared_u_value", u.rounded()));
    } else {
      readings.add(conductance(Part.WHOLE, "design_u_value", u.value()));
      readings.add(conductance(Part.WHOLE, "rounded_u_value", u.rounded()));
    }
    readings.add(conductance(Part.WHOLE, "total_conductance", u.totalConductance()));
    readings.add(conductance(Part.WHOLE, "outside_coefficient", u.outsideCoefficient()));
    readings.add(conductance(Part.WHOLE, "inside_coefficient", u.insideCoefficient()));
    for (int j = 0; j < u.gaps().size(); j++) {
      GapState state = u.gaps().get(j);
      Part gap = Part.gap(j);
      readings.add(new Reading(gap, new Measure("resistance", "m² K/W", 1), state.resistance()));
      readings.add(conductance(gap, "radiation_conductance", state.radiation()));
      readings.add(conductance(gap, "gas_conductance", state.gas()));
      readings.add(new Reading(gap, new Measure("nusselt_number", "", 1), state.nusselt()));
      readings.add(new Reading(gap, Measure.TEMPERATURE_DIFFERENCE, state.temperatureDifference()));
    }
    return Elements.caseResult(Text.of("EN 673"), Text.of(design), readings, definition);
  }

  private static Reading conductance(Part part, String name, double value) {
    return new Reading(part, new Measure(name, CONDUCTANCE, 1), value);
  }

  private static Input input(String name, DesignConditions conditions) {
    Input input =
        text(
            OutputText.DESIGN,
            name,
            number(OutputText.TILT, conditions.tilt(), "°"),
            text(
                OutputText.HEAT_FLOW,
                conditions.heatFlow() == HeatFlow.UP ? OutputText.UP : OutputText.DOWN),
            number(OutputText.TEMPERATURE_DIFFERENCE, conditions.temperatureDifference(), "K"),
            number(OutputText.MEAN_TEMPERATURE, conditions.meanTemperature(), "°C"));
    conditions
        .windSpeed()
        .ifPresent(speed -> input.getParts().add(number(OutputText.WIND, speed, "m/s")));
    return input;
  }
}
