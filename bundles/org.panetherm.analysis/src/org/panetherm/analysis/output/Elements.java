package org.panetherm.analysis.output;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.PartKind;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.text.Text;

/** Creates the elements of the results model. */
public final class Elements {
  public static final ResultsFactory FACTORY = ResultsFactory.eINSTANCE;
  public static final String CONDUCTANCE = "W/(m² K)";

  private Elements() {}

  public static SubjectResult subject(Definition definition, SubjectKind kind, Text title) {
    SubjectResult subject = FACTORY.createSubjectResult();
    subject.setName(definition.getName());
    subject.setKind(kind);
    subject.setElement(definition);
    ResultText.TITLE.set(subject, title);
    return subject;
  }

  /** Every number passes here, so that none that is not finite reaches a user. */
  public static CaseResult caseResult(
      Text method, Text situation, List<Reading> readings, Definition owner) {
    CaseResult result = FACTORY.createCaseResult();
    ResultText.METHOD.set(result, method);
    result.setFacing("");
    ResultText.SITUATION.set(result, situation);
    for (Reading reading : readings) {
      if (!Double.isFinite(reading.value())) {
        throw new CalculationException(OutputText.NO_NUMBER.of(method, reading.measure().name()));
      }
      Value value = FACTORY.createValue();
      part(reading.part()).assignTo(value);
      value.setQuantity(reading.measure().name());
      value.setNumber(reading.displayValue());
      value.setUnit(reading.measure().unit());
      value.setElement(element(owner, reading.part()));
      result.getValues().add(value);
    }
    return result;
  }

  public static ResultPart part(Part part) {
    return switch (part.kind()) {
      case WHOLE -> ResultPart.WHOLE;
      case MODULE -> ResultPart.MODULE;
      case GLASS -> part.index() == 0 ? ResultPart.FRONT_GLASS : ResultPart.BACK_GLASS;
      case PANE -> ResultPart.pane(part.index() + 1);
      case GAP -> new ResultPart(PartKind.GAP, part.index() + 1);
    };
  }

  /** Returns what a part of a glazing or a module means, or null for the whole. */
  public static EObject element(Definition owner, Part part) {
    return switch (part.kind()) {
      case WHOLE -> null;
      case MODULE -> owner;
      case GLASS ->
          part.index() == 0
              ? ((SolarModule) owner).getFrontGlass()
              : ((SolarModule) owner).getBackGlass();
      case PANE -> ((Glazing) owner).getLayers().get(2 * part.index());
      case GAP -> ((Glazing) owner).getLayers().get(2 * part.index() + 1);
    };
  }

  public static Input number(Object name, double number, String unit) {
    Input input = FACTORY.createInput();
    ResultText.INPUT_NAME.set(input, Text.of(name));
    input.setNumber(number);
    input.setUnit(unit);
    return input;
  }

  public static Input millimetres(Object name, double metres) {
    return number(name, 1000 * metres, "mm");
  }

  /** The name and the text are taken as by {@link Text#of}. A mere group has the text null. */
  public static Input text(Object name, Object text, Input... parts) {
    Input input = FACTORY.createInput();
    ResultText.INPUT_NAME.set(input, Text.of(name));
    if (text != null) {
      ResultText.INPUT_TEXT.set(input, Text.of(text));
    }
    input.getParts().addAll(Arrays.asList(parts));
    return input;
  }
}
